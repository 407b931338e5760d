import { deepStrictEqual } from "node:assert";
import { parseFormula } from "../../packages/sheets/src/formula/parse.ts";
import { ShapeIndex } from "../../packages/sheets/src/formula/shapes.ts";

export const seeds = [
  "A1+$B$2*C3^2/-D4%",
  "SUM(A1:B9,C:C,3:4)",
  'IF(A1>=2,"a""b"&B1,#N/A)',
  "'My sheet'!A1+Sheet1:Sheet3!B2+[1]Other!C3",
  "Table1[[#This Row],[Load (kN)]]*Table1[@Span]+[@x]",
  "SUMPRODUCT({1,2;3,4},A1:B2 B1:C3)",
  "VLOOKUP(x,INDEX(A1:C3,,1):D4,2,FALSE)",
  "_xlfn.LET(_xlpm.a,1.5E-3,@A1#)",
];
export const pieces =
  `A1 $XFD$1048577 R1C1 : , ; ! ' " ( ) [ ] { } @ # #REF! % ^ & <> - + 1e999 .5 TRUE SUM( [#All]`.split(" ");

export function run(text) {
  const origin = { row: text.length % 3, column: 1 };
  const index = new ShapeIndex();
  // The second takes its tree from the first, if they differ only in their numerals.
  for (const formula of [text, text.replace(/(?<![\w$])\d+/g, (digits) => `${(Number(digits[0]) + 1) % 10}`)])
    deepStrictEqual(index.shapeOf(formula, origin).tree, parseFormula(formula, origin));
}
