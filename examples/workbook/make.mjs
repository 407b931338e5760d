// Makes pump-station.xlsx, a small design calculation with five planted mistakes: node examples/workbook/make.mjs [FILE]
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const { utils, write } = createRequire(new URL("../../packages/sheets/", import.meta.url))("@e965/xlsx");

/** A formula, with the result that a spreadsheet would store. */
const formula = (text, result, format = "0.00") => ({ t: "n", f: text, v: result, z: format });

const [flow, bore, length, friction, lift, density, efficiency, hours, price] = [
  180, 200, 850, 0.018, 24, 998, 0.74, 3200, 0.21,
];
const area = (Math.PI * (bore / 1000) ** 2) / 4;
const speed = flow / 3600 / area;
const loss = (((friction * length) / bore) * speed ** 2) / (2 * 9.81);
const pressure = (density * 9.81 * (lift + loss)) / 1e5;
const power = (pressure * 1e5 * flow) / 3600 / efficiency;

const pump = [
  ["Pump station: duty point"],
  [],
  ["Flow", flow, "m3/h"],
  ["Pipe bore", bore, "mm"],
  ["Pipe length", length, "m"],
  ["Friction factor [-]", friction],
  ["Static lift", lift, "m"],
  ["Density", density, "Kg/m^3"],
  ["Efficiency", { t: "n", v: efficiency, z: "0%" }],
  ["Running time", hours, "h/a"],
  ["Electricity", price, "Eur/kWh"],
  [],
  ["Flow area", formula("PI()*(B4/1000)^2/4", area, "0.0000"), "m2"],
  ["Velocity", formula("B3/3600/B13", speed), "m/s"],
  // Planted: metres over millimetres.
  ["Friction loss", formula("B6*B5/B4*B14^2/(2*9.81)", loss), "m"],
  ["Pump pressure", formula("B8*9.81*(B7+B15)/100000", pressure), "bar"],
  // Planted: this is in watts.
  ["Shaft power", formula("B16*100000*B3/3600/B9", power), "kW"],
  ["Energy cost", formula("B17*B10*B11", power * hours * price, "#,##0"), "Eur/a"],
  // Planted: a ratio with a unit.
  ["Length over lift", formula("B5/B7", length / lift), "m"],
];

const spans = [
  ["S1", 3.2, 0.62, 48],
  ["S2", 4.5, 0.62, 48],
  ["S3", 5.1, 0.85, 77],
];
const supports = [
  ["Pipe supports"],
  ["Support", "Span", "Line load", "Section modulus", "Reaction", "Moment", "Stress", "Design load"],
  [null, "m", "kN/m", "cm3", "kN", "kN.m", "MPa", "kN"],
  ...spans.map(([name, span, load, modulus], i) => {
    const [row, reaction, moment] = [i + 4, (load * span) / 2, (load * span ** 2) / 8];
    return [
      ...[name, span, load, modulus],
      formula(`C${row}*B${row}/2`, reaction),
      formula(`C${row}*B${row}^2/8`, moment),
      // Planted: 100 for 1000.
      formula(`F${row}*100/D${row}`, (moment * 100) / modulus),
      // Planted: a force and a load per metre.
      formula(`E${row}+C${row}`, reaction + load),
    ];
  }),
];

const book = utils.book_new();
for (const [name, rows] of Object.entries({ Pump: pump, Supports: supports })) {
  const sheet = { ...utils.aoa_to_sheet(rows), "!cols": Array.from({ length: 8 }, () => ({ wch: 17 })) };
  utils.book_append_sheet(book, sheet, name);
}
const path = process.argv[2] ?? new URL("pump-station.xlsx", import.meta.url);
writeFileSync(path, write(book, { type: "buffer", compression: true }));
