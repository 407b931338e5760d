// Each table follows one text row by row. The values are written down here from the texts, not from the catalogue.
import { check, evaluate } from "@etalon/api";
import { describe, expect, test } from "vitest";

const rowsOf = (table) =>
  table
    .trim()
    .split(/\s*[;\n]\s*/)
    .map((row) => row.split(/\s*\|\s*/));
const codes = (source, options) =>
  check(source, options)
    .diagnostics.filter(({ severity }) => severity !== "hint")
    .map(({ code }) => code);

/** Rows are: symbol or name | value in base units | the text's own name for it. */
function covers(clause, options, table, { expected = [], prefixes } = {}) {
  test.each(rowsOf(table))(`${clause}: %s is %s`, (symbol, value, name) => {
    const local = (text) => (options.locale ? text.replaceAll(".", ",") : text);
    const own = evaluate(`1 ${symbol}`, options);
    expect(codes(`1 ${symbol}`, options)).toEqual(expected);
    expect(own.si).toEqual(evaluate(value).si);
    if (name) expect(evaluate(local(`1 ${name}`), options).si).toEqual(own.si);
    if (prefixes === undefined || symbol === "kg") return;
    const multiple = evaluate(`1 ${/^[a-z ]{7,}$/.test(symbol) ? "giga" : "G"}${symbol}`, options);
    expect(multiple.ok).toBe(prefixes);
  });
}

const base = (names) => {
  const symbols = ["s", "m", "kg", "A", "K", "mol", "cd"];
  return symbols.map((symbol, i) => `${symbol} | 1 ${symbol} | ${names.split(" ")[i]}`).join(";");
};

const special = (names = {}) =>
  rowsOf(`rad | 1; sr | 1; Hz | 1 s^-1; N | 1 m kg s^-2; Pa | 1 m^-1 kg s^-2; J | 1 m^2 kg s^-2; W | 1 m^2 kg s^-3; C | 1 s A
    V | 1 m^2 kg s^-3 A^-1; Ω | 1 m^2 kg s^-3 A^-2; S | 1 m^-2 kg^-1 s^3 A^2; F | 1 m^-2 kg^-1 s^4 A^2; Wb | 1 m^2 kg s^-2 A^-1
    T | 1 kg s^-2 A^-1; H | 1 m^2 kg s^-2 A^-2; lm | 1 cd; lx | 1 m^-2 cd; Bq | 1 s^-1; Gy | 1 m^2 s^-2; Sv | 1 m^2 s^-2; kat | 1 mol s^-1`)
    .map(([symbol, value]) => `${symbol} | ${value} | ${names[symbol] ?? ""}`)
    .join(";");

function coversPrefixes(options, metre, names) {
  const exponents = [24, 21, 18, 15, 12, 9, 6, 3, 2, 1, -1, -2, -3, -6, -9, -12, -15, -18, -21, -24];
  const rows = "Y Z E P T G M k h da d c m µ n p f a z y"
    .split(" ")
    .map((symbol, i) => `${symbol}m | 1e${exponents[i]} m | ${names.split(" ")[i]}${metre}`);
  covers("prefixes", options, rows.join(";"));
  test.each(["Q", "R", "r", "q"])("no prefix %s", (prefix) =>
    expect(codes(`1 ${prefix}m`, options)).toEqual(["prefix-not-allowed"]),
  );
}

function restricted(clause, options, field, table, more = {}) {
  covers(`${clause}, ${field}`, { ...options, field }, table, more);
  test.each(rowsOf(table))(`${clause}: %s outside its field`, (symbol) => {
    const other = field === "optics" ? "land" : "optics";
    expect(check(`1 ${symbol}`, options).diagnostics).toMatchObject([{ code: "restricted-unit", severity: "warning" }]);
    expect(check(`1 ${symbol}`, { ...options, field: other }).diagnostics).toMatchObject([
      { code: "restricted-unit", severity: "error" },
    ]);
  });
}

const EV = "1.602176634e-19 m^2 kg s^-2";
const U = "1.66053906892e-27 kg";
const MMHG = "133.322387415 m^-1 kg s^-2";

describe("the SI Brochure", () => {
  const si = { profile: "si" };
  covers("§2.3", si, `${base("second metre kilogram ampere kelvin mole candela")}; ${special()}`, { prefixes: true });
  covers("§3", si, "Qm | 1e30 m; Rm | 1e27 m; rm | 1e-27 m; qm | 1e-30 m; °C | 274.15 K");
  covers("Table 8", si, `L | 0.001 m^3; l | 0.001 m^3; t | 1000 kg; Da | ${U}; u | ${U}; eV | ${EV}`, {
    prefixes: true,
  });
  covers(
    "Table 8",
    si,
    `min | 60 s; h | 3600 s; d | 86400 s; au | 149597870700 m; ° | pi/180; ′ | pi/10800; ″ | pi/648000; ha | 1e4 m^2
    B | ln(10)/2; dB | ln(10)/20; Np | 1`,
  );
});

describe("the Annex to Directive 80/181/EEC, in Turkish", () => {
  const eu = { profile: "eu", locale: "tr" };
  covers("§1.1", eu, base("saniye metre kilogram amper kelvin mol kandela"), { prefixes: true });
  covers("§1.1.1", eu, "°C | 274.15 K | derece Celsius");
  covers(
    "§1.2.2",
    eu,
    `${special({ rad: "radyan", sr: "steradyan", lm: "lümen", lx: "lüks", Bq: "bekerel" })}; VA | 1 W; var | 1 W`,
    { prefixes: true },
  );
  coversPrefixes(
    eu,
    "metre",
    "yotta zetta ekza peta tera giga mega kilo hekto deka desi santi mili mikro nano piko femto atto zepto yokto",
  );
  covers("§1.4", eu, "l | 0.001 m^3 | litre; L | 0.001 m^3; t | 1000 kg | ton; bar | 1e5 Pa", { prefixes: true });
  covers("§2", eu, "gon | pi/200", { prefixes: true });
  covers(
    "§2",
    eu,
    `revolution | 2 pi | devir; ° | pi/180 | derece; ' | pi/10800 | açısal dakika; " | pi/648000 | açısal saniye
    min | 60 s | dakika; h | 3600 s | saat; d | 86400 s | gün`,
    { prefixes: false },
  );
  covers("§3", eu, `eV | ${EV} | elektronvolt; u | ${U} | birleşik atomik kütle birimi`, { prefixes: true });
  restricted("§4", eu, "optics", "dioptre | 1 m^-1 | diyoptri", { prefixes: true });
  restricted("§4", eu, "gemstones", "metric carat | 2e-4 kg | metrik karat", { prefixes: true });
  restricted("§4", eu, "land", "a | 100 m^2 | ar", { prefixes: true });
  restricted("§4", eu, "land", "ha | 1e4 m^2 | hektar");
  restricted("§4", eu, "textiles", "tex | 1e-6 kg/m | teks", { prefixes: true });
  restricted("§4", eu, "medicine", `mmHg | ${MMHG} | milimetre cıva`, { prefixes: false });
  restricted("§4", eu, "nuclear", "b | 1e-28 m^2 | barn", { prefixes: true });

  const on = (date) => ({ profile: "eu-1973", locale: "tr", date });
  const LENGTHS = "mile | 1609.344 m | mil; yd | 0.9144 m | yard; ft | 0.3048 m | ayak; in | 0.0254 m | inç";
  const [PINT, FLUID_OUNCE, GILL] = [
    "pt | 4.54609e-3 m^3 / 8 | pint",
    "fl oz | 4.54609e-3 m^3 / 160 | sıvı ons",
    "gill | 4.54609e-3 m^3 / 32 | gil",
  ];
  const [MASSES, TROY, THERM] = [
    "oz | 0.45359237 kg / 16 | ons; lb | 0.45359237 kg | pound",
    "oz tr | 0.0311034768 kg | troy ons",
    "therm | 105506000 J | termi",
  ];
  const ONLY_III = `ac | 4046.8564224 m^2 | akre; qt | 4.54609e-3 m^3 / 4 | çeyrek galon; gal | 4.54609e-3 m^3 | galon`;
  restricted("Chapter II", on("2030-01-01"), "road", LENGTHS, { prefixes: false });
  restricted("Chapter II", on("2030-01-01"), "drinks", PINT);
  restricted("Chapter II", on("2030-01-01"), "precious-metals", TROY);
  const AREAS = "sq ft | 0.09290304 m^2 | ayak kare; sq yd | 0.83612736 m^2 | yard kare";
  covers(
    "Chapter III",
    on("1994-12-31"),
    [LENGTHS, AREAS, ONLY_III, PINT, FLUID_OUNCE, GILL, MASSES, TROY, THERM].join(";"),
  );
  const CHAPTER_IV = {
    marine: "fathom | 1.8288 m | kulaç",
    "soft-drinks": `${PINT}; ${FLUID_OUNCE}`,
    spirits: GILL,
    "loose-goods": MASSES,
    gas: THERM,
  };
  for (const [field, table] of Object.entries(CHAPTER_IV)) restricted("Chapter IV", on("1999-12-31"), field, table);
  test.each([
    ...rowsOf(ONLY_III).map(([symbol]) => [symbol, "1995-01-01"]),
    ...["fathom", "fl oz", "gill", "oz", "lb", "therm"].map((symbol) => [symbol, "2000-01-01"]),
  ])("%s has expired on %s", (symbol, date) => {
    expect(codes(`1 ${symbol}`, on(date))).toEqual(["unit-expired"]);
    expect(codes(`1 ${symbol}`, eu)).toEqual(["unit-not-legal"]);
  });
});

describe("OIML D 2, in Hungarian", () => {
  const oiml = { profile: "oiml", locale: "hu" };
  covers(
    "§2",
    oiml,
    `${base("másodperc méter kilogramm amper kelvin mól kandela")}; ${special({ rad: "radián", sr: "szteradián" })}`,
    { prefixes: true },
  );
  covers(
    "§2",
    oiml,
    `°C | 274.15 K | Celsius fok; m² | 1 m^2 | négyzetméter; m³ | 1 m^3 | köbméter; rad/s | 1 s^-1 | radián per másodperc
    rad/s² | 1 s^-2; m/s | 1 m s^-1; m/s² | 1 m s^-2 | méter per másodperc a négyzeten; kg/m | 1 kg m^-1; kg/m² | 1 kg m^-2
    kg/m³ | 1 kg m^-3; N·m | 1 J; Pa·s | 1 kg m^-1 s^-1; m²/s | 1 m^2 s^-1; m³/s | 1 m^3 s^-1; kg/s | 1 kg s^-1; J/K | 1 J K^-1
    J/(kg·K) | 1 m^2 s^-2 K^-1; W/(m·K) | 1 m kg s^-3 K^-1; V/m | 1 N/C; A/m | 1 A m^-1; W/sr | 1 W; cd/m² | 1 cd m^-2; C/kg | 1 A s kg^-1`,
  );
  coversPrefixes(
    oiml,
    "méter",
    "yotta zetta exa peta tera giga mega kilo hekto deka deci centi milli mikro nano piko femto atto zepto yocto",
  );
  covers(
    "§4",
    oiml,
    `min | 60 s | perc; h | 3600 s | óra; d | 86400 s | nap; ° | pi/180 | fok; ′ | pi/10800; ″ | pi/648000; gon | pi/200
    Np | 1 | neper`,
    { prefixes: false },
  );
  covers(
    "§4",
    oiml,
    `l | 0.001 m^3 | liter; L | 0.001 m^3; t | 1000 kg | tonna; W·h | 3600 J | wattóra; eV | ${EV} | elektronvolt`,
    { prefixes: true },
  );
  covers("§4.6", oiml, "B | ln(10)/2 | bel; dB | ln(10)/20 | decibel");
  restricted("§4.4.2", oiml, "chemistry", `u | ${U} | egységes atomi tömegegység`, { prefixes: false });

  const temporary = { expected: ["unit-temporary"] };
  restricted("A.1", oiml, "nuclear", "b | 1e-28 m^2", { ...temporary, prefixes: false });
  restricted("A.11", oiml, "gemstones", "ct | 2e-4 kg | metrikus karát", { ...temporary, prefixes: false });
  covers("Annex A", oiml, "Ci | 3.7e10 Bq | curie; rad_dose | 0.01 Gy; R | 2.58e-4 C/kg | röntgen; bar | 1e5 Pa", {
    ...temporary,
    prefixes: true,
  });
  covers(
    "Annex A",
    oiml,
    `P | 0.1 Pa s | poise; cP | 0.001 Pa s; St | 1e-4 m^2/s | stokes; cSt | 1e-6 m^2/s; mmHg | ${MMHG} | higanyoszlop milliméter
    r | 2 pi | fordulat; dioptre | 1 m^-1 | dioptria; a | 100 m^2 | ár; ha | 1e4 m^2 | hektár`,
    { ...temporary, prefixes: false },
  );
  const deprecated = { expected: ["unit-deprecated"] };
  covers(
    "Annex B",
    oiml,
    `Å | 1e-10 m | ångström; in | 0.0254 m | hüvelyk; st | 1 m^3 | stere; q | 100 kg | mázsa; lb | 0.45359237 kg | font
    atm | 101325 Pa | normál atmoszféra; at | 98066.5 Pa | technikai atmoszféra; Torr | 101325 Pa / 760; mH₂O | 9806.65 Pa | vízoszlop méter
    metric horsepower | 735.49875 W | metrikus lóerő; sb | 1e4 cd/m^2 | stilb`,
    { ...deprecated, prefixes: false },
  );
  covers(
    "Annex B",
    oiml,
    "kgf | 9.80665 N | kilogramm erő; kp | 9.80665 N | kilopond; Mp | 9806.65 N; kgf·m | 9.80665 J; kp·m | 9.80665 J",
    deprecated,
  );
  covers("Annex B", oiml, "cal | 4.1868 J | kalória", { ...deprecated, prefixes: true });
  test.each(["VA", "var", "tex", "au", "Da", "ft", "mmH₂O", "cal_th"])("%s is not in it", (symbol) => {
    expect(codes(`1 ${symbol}`, oiml)).toEqual(["unit-not-legal"]);
  });
});

describe("Romania's legal units", () => {
  const ro = { profile: "ro", locale: "ro" };
  covers("SI", ro, `${base("secundă metru kilogram amper kelvin mol candelă")}; ${special()}`, { prefixes: true });
  covers(
    "SI",
    ro,
    `°C | 274.15 K | grad Celsius; m² | 1 m^2 | metru pătrat; m³ | 1 m^3 | metru cub; m/s | 1 m s^-1 | metru pe secundă
    rad/s | 1 s^-1; m/s² | 1 m s^-2 | metru pe secundă la pătrat; rad/s² | 1 s^-2; kg/m³ | 1 kg m^-3 | kilogram pe metru cub; m³/kg | 1 m^3 kg^-1
    N·m | 1 J; N/m | 1 J/m^2; Pa·s | 1 N s m^-2; V/m | 1 m kg s^-3 A^-1; F/m | 1 m^-3 kg^-1 s^4 A^2; A/m | 1 m^-1 A; J/K | 1 m^2 kg s^-2 K^-1
    J/(kg·K) | 1 m^2 s^-2 K^-1; J/kg | 1 m^2 s^-2; W/(m·K) | 1 m kg s^-3 K^-1; kat/m³ | 1 m^-3 s^-1 mol; J/(mol·K) | 1 m^2 kg s^-2 K^-1 mol^-1
    mol/m³ | 1 m^-3 mol; cd/m² | 1 m^-2 cd; W/sr | 1 m^2 kg s^-3; W/(m²·sr) | 1 kg s^-3; Gy/s | 1 m^2 s^-3; C/kg | 1 kg^-1 s A`,
  );
  coversPrefixes(
    ro,
    "metru",
    "yotta zetta exa peta tera giga mega kilo hecto deca deci centi mili micro nano pico femto atto zepto yocto",
  );
  covers(
    "outside the SI",
    ro,
    `rot | 2 pi | rotație; ° | pi/180 | grad sexagesimal; ' | pi/10800 | minut sexagesimal; " | pi/648000 | secundă sexagesimală
    min | 60 s | minut; h | 3600 s | oră; d | 86400 s | zi; u | ${U} | unitate de masă atomică`,
    { prefixes: false },
  );
  covers(
    "outside the SI",
    ro,
    `gon | pi/200 | grad centesimal; eV | ${EV}; L | 0.001 m^3 | litru; t | 1000 kg | tonă; bar | 1e5 Pa`,
    { prefixes: true },
  );
  restricted("special fields", ro, "optics", "dioptre | 1 m^-1 | dioptrie", { prefixes: true });
  restricted("special fields", ro, "land", "a | 100 m^2 | ar", { prefixes: true });
  restricted("special fields", ro, "gemstones", "metric carat | 2e-4 kg | carat metric", { prefixes: true });
  restricted("special fields", ro, "textiles", "tex | 1e-6 kg/m", { prefixes: true });
  restricted("special fields", ro, "medicine", `mm Hg | ${MMHG} | milimetru coloană de mercur`, { prefixes: false });
  restricted("special fields", ro, "nuclear", "b | 1e-28 m^2", { prefixes: true });
});

describe("the Finnish SI guide", () => {
  covers(
    "units",
    { locale: "fi" },
    `${base("sekunti metri kilogramma ampeeri kelvin mooli kandela")}; t | 1000 kg | tonni; Da | ${U} | dalton
    u | ${U} | atomimassayksikkö; ct | 200 mg | karaatti; lb | 0.45359237 kg | naula; oz | 0.45359237 kg / 16 | unssi
    ton_UK | 2240 * 0.45359237 kg; ton_US | 2000 * 0.45359237 kg; kg/dm³ | 1000 kg/m^3; g/cm³ | 1000 kg/m^3; kg/l | 1000 kg/m^3
    t/m³ | 1000 kg/m^3; lb/in³ | 0.45359237 kg / (0.0254 m)^3; lb/ft³ | 0.45359237 kg / (0.3048 m)^3; tex | 1 mg/m`,
  );
});

describe("the Estonian base units", () => {
  covers("units", { locale: "et" }, base("sekund meeter kilogramm amper kelvin mool kandela"));
  test.each(
    rowsOf(`planck | 6.62607015e-34 J s; c | 299792458 m/s; delta_nu_Cs | 9192631770 Hz; q_e | 1.602176634e-19 C
    k_B | 1.380649e-23 J/K; N_A | 6.02214076e23 mol^-1; K_cd | 683 cd sr kg^-1 m^-2 s^3`),
  )("%s is exactly %s", (name, value) => {
    expect(evaluate(name).si).toEqual(evaluate(value).si);
  });
});
