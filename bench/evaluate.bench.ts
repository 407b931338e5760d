import { evaluate } from "etalon";
import * as math from "mathjs";
import { BATCH, sourcesOf } from "./everyday.ts";
import { heading, judge, race, row } from "./measure.ts";

/** Each is valid in both languages. */
const EXPRESSIONS = [
  "# km + 250 m",
  "# km/h to m/s",
  "# ft to m",
  "0.5 * # kg * (90 km/h)^2 to kJ",
  "# kg * 9.81 m/s^2",
  "# W / (230 V)",
  "# kW * 3 h to MJ",
  "# degF to degC",
];

function etalon(source: string): string {
  const { text } = evaluate(source);
  if (text === undefined) throw new Error(`No result for ${source}`);
  return text;
}

const mathjs = (source: string): string => math.format(math.evaluate(source), { precision: 10 });

// Both have seen every kind of expression before any is timed, as in a running application.
for (const template of EXPRESSIONS)
  for (const source of sourcesOf(template.replace("#", "9#"))[0] ?? []) [etalon, mathjs].map((run) => run(source));

heading("Source to printed result, µs");
row("", "Etalon", "mathjs (floats)", "ratio");
const totals = { etalon: 0, mathjs: 0 };
for (const template of EXPRESSIONS) {
  const sources = sourcesOf(template);
  const times = race({
    etalon: (round) => sources[round]?.map(etalon),
    mathjs: (round) => sources[round]?.map(mathjs),
  });
  totals.etalon += times.etalon;
  totals.mathjs += times.mathjs;
  const micros = (ms: number): string => ((ms * 1000) / BATCH).toFixed(1);
  row(template, micros(times.etalon), micros(times.mathjs), `${(times.mathjs / times.etalon).toFixed(1)}×`);
}
judge("Faster than mathjs, over all", totals.mathjs / totals.etalon, "at least", 3);
