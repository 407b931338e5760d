// A host offers its own constants, units and functions, and keeps its users' formulas within tight limits.
import { compile } from "etalon";

// Made-up figures: strength in MPa by grade, for plates up to 16 mm thick and for thicker ones.
const STRENGTHS = new Map([
  [1, [240, 225]],
  [2, [350, 335]],
]);

const host = {
  constants: { safety: 1.25 },
  units: { bolt: null },
  functions: {
    strength: {
      parameters: ["1", "mm"],
      result: "MPa",
      call: (grade, thickness) => STRENGTHS.get(grade)?.[thickness <= 16 ? 0 : 1],
    },
  },
  limits: { sourceLength: 2000, steps: 100_000 },
};

const share = compile("strength(grade, t) * width * t / safety / (4 bolt)", {
  ...host,
  inputs: { grade: "1", t: "mm", width: "mm" },
  output: "kN/bolt",
});

console.log(share.evaluate({ grade: 2, t: "3/4 in", width: 100 }).text);
console.log(share.evaluate({ grade: 3, t: 10, width: 100 }).diagnostics[0].message);
