import { parseFormula } from "../../packages/sheets/src/formula/parse.ts";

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
  parseFormula(text, { row: text.length % 3, column: 1 });
}
