import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { checkWorkbook } from "etalon/sheets";
import { heading, judge, race, row } from "./measure.ts";

type Row = readonly (string | number | { readonly t: "n"; readonly v: number; readonly f: string })[];

interface SheetJS {
  read(bytes: Uint8Array, options: object): unknown;
  write(book: unknown, options: object): Buffer;
  readonly utils: { aoa_to_sheet(rows: readonly Row[]): unknown; book_new(sheet: unknown, name: string): unknown };
}

const sheetjs: SheetJS = createRequire(resolve("packages/sheets/package.json"))("@e965/xlsx");
/** Real workbooks are no part of the project; they are measured too if a folder of them is at hand. */
const REAL = process.env.WORKBOOKS ?? "../shared/workbooks";

const formula = (f: string): Row[number] => ({ t: "n", v: 1, f });
const rows = (count: number, rowAt: (row: number) => Row): Row[] =>
  Array.from({ length: count }, (_, i) => rowAt(i + 2));

/** Each makes a sheet with the given number of formulas. */
const SHEETS: Readonly<Record<string, (formulas: number) => Row[]>> = {
  "A labelled table": (count) => [
    ["Force (kN)", "Width (mm)", "Depth (mm)", "Area (mm²)", "Stress (MPa)", "Use", "Margin (MPa)"],
    ...rows(count / 4, (r) => [
      r,
      20,
      30,
      ...[`B${r}*C${r}`, `A${r}*1000/D${r}`, `E${r}/235`, `MAX(0,235-E${r})`].map(formula),
    ]),
  ],
  "A chain of dependent cells": (count) => [
    ["Step (m)", "Position"],
    ...rows(count, (r) => [r, formula(r === 2 ? "A2" : `B${r - 1}+A${r}`)]),
  ],
  "A chain that refers downwards": (count) => [["Level (m)"], ...rows(count, (r) => [formula(`A${r + 1}*1.001`)]), [1]],
  "A chain with no labels": (count) => [
    ["a", "b"],
    ...rows(count, (r) => [r, formula(r === 2 ? "A2" : `B${r - 1}+A${r}`)]),
  ],
  "Running totals and whole columns": (count) => [
    ["Mass (kg)", "Total (t)", "Share"],
    ...rows(count / 2, (r) => [r, formula(`SUM(A$2:A${r})/1000`), formula(`A${r}/SUM(A:A)`)]),
  ],
  "No two formulas alike": (count) => [
    ["Mass (kg)", "Dose (kg)"],
    ...rows(count, (r) => [r, formula(`A${r}*${(1 + r / 1e6).toFixed(6)}`)]),
  ],
  "A label in every row": (count) => [
    ["Start (m)", 1],
    ...rows(count, (r) => [`Step ${r} (m)`, formula(`B${r - 1}+$B$1`)]),
  ],
  "A mistake in every row": (count) => [["Length (m)", "Length (mm)"], ...rows(count, (r) => [r, formula(`A${r}`)])],
};

function fileOf(sheet: readonly Row[]): Buffer {
  const book = sheetjs.utils.book_new(sheetjs.utils.aoa_to_sheet(sheet), "Data");
  return sheetjs.write(book, { type: "buffer", bookType: "xlsx", compression: true });
}

/** The peer reads with its defaults, and with the one option without which it drops formulas. */
const read = (bytes: Buffer): unknown => sheetjs.read(bytes, { sheetStubs: true });

/** The megabytes that a report holds on to: the cells, and all that was inferred of them. */
function memoryOf(bytes: Buffer): number {
  const used = (): number => {
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  };
  const before = used();
  const report = checkWorkbook(bytes);
  const after = used();
  if (report.formulas === 0) throw new Error("The workbook has no formulas");
  return (after - before) / 1e6;
}

const ms = (time: number): string => `${time.toFixed(0)} ms`;
const times = (ratio: number): string => `${ratio.toFixed(2)}×`;
const worst = { ratio: 0, time: 0, memory: 0 };

heading("Workbooks of 100,000 formulas; growth is per formula, from 10,000");
row("", "SheetJS reads", "Etalon checks", "ratio", "time grows", "memory grows");
for (const [name, make] of Object.entries(SHEETS)) {
  const [small, large] = [fileOf(make(10_000)), fileOf(make(100_000))];
  const rivals = {
    read: () => read(large),
    check: () => checkWorkbook(large),
    tenSmall: () => Array.from({ length: 10 }, () => checkWorkbook(small).checked),
  };
  const many = race(rivals, 3, 0);
  const figures = {
    ratio: many.check / many.read,
    time: many.check / many.tenSmall,
    memory: memoryOf(large) / memoryOf(small) / 10,
  };
  for (const key of ["ratio", "time", "memory"] as const) worst[key] = Math.max(worst[key], figures[key]);
  row(name, ms(many.read), ms(many.check), times(figures.ratio), times(figures.time), times(figures.memory));
}
judge("The check over the read, at worst", worst.ratio, "at most", 2);
judge("Growth of time per formula, at worst", worst.time, "at most", 1.5);
judge("Growth of memory per formula, at worst", worst.memory, "at most", 1.5);

if (existsSync(REAL)) {
  heading("Real workbooks");
  row("", "SheetJS reads", "Etalon checks", "ratio");
  const ratios = readdirSync(REAL)
    .filter((name) => /\.(?:xls[xm]?|ods)$/.test(name))
    .map((name) => {
      const bytes = readFileSync(`${REAL}/${name}`);
      const taken = race({ read: () => read(bytes), check: () => checkWorkbook(bytes) }, 15, 15);
      row(name, ms(taken.read), ms(taken.check), times(taken.check / taken.read));
      return taken.check / taken.read;
    });
  judge("The check over the read, at worst", Math.max(...ratios), "at most", 2);
}
