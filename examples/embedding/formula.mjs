// A user's formula is checked once, then run exactly, as a function in floats, and over columns.
import { compile } from "etalon";

const energy = compile("0.5 * m * v^2", { inputs: { m: "kg", v: "km/h" }, output: "kJ" });

console.log(energy.evaluate({ m: 1200, v: "25 m/s" }).text);
console.log(energy.toFunction()({ m: 1200, v: 90 }));
console.log(
  energy
    .toColumns()({ m: Float64Array.of(1200, 900), v: Float64Array.of(90, 72) })
    .join(" "),
);

const mistaken = compile("0.5 * m * v", { inputs: { m: "kg", v: "km/h" }, output: "kJ" });
console.log(mistaken.diagnostics[0].message);
