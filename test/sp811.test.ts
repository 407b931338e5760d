import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "@etalon/api";
import { describe, expect, test } from "vitest";
import { sameRatio } from "./support/cases.ts";
import { SHARED } from "./support/cli.ts";

const TABLE = join(SHARED, "reference/sp811-b8.tsv");

/** Rows that are not compared, by the start of their first column. */
const LEFT_OUT = {
  electronvolt: "the table has the value measured before 2019; the eV is now exact",
  "faraday (": "the table has the value measured before 2019; the faraday is now exact",
};

/** Etalon's spelling where the table's wording is not one. The rest is read as it stands, without its remarks. */
const SPELLINGS = [
  [/ cal_\{th\} \/ .*/, ""],
  [/acceleration of free fall.*/, "g_n"],
  [/acre foot \(based.*/, "survey_acre survey_foot"],
  [/^(square )?(\w+) \((based on )?U\.S\. survey.*/, "$1survey_$2"],
  [/British thermal unit_\{(\w+)\}/g, "Btu_$1"],
  [/British thermal unit \((mean|\d+)( ºF)?\).*/, (_, which, degrees) => `Btu_${which}${degrees ? "F" : ""}`],
  [/calorie(?:_\{(\w+)\}| \((mean)\)), kilogram.*/, "kcal_$1$2"],
  [/^(k)?(?:ilo)?calorie.*\(mean\).*/, "$1cal_mean"],
  [/calorie \((\d+) ºC\).*/, "cal_$1"],
  [/(k)?(?:ilo)?calorie_\{(\w+)\}/, "$1cal_$2"],
  [/centimeter of mercury \(0.*/, "cmHg_0C"],
  [/centimeter of water \(4.*/, "cmH2O_4C"],
  [
    /^(inch|foot) of (mercury|water) \((\d+).*/,
    (_, length, liquid, degrees) =>
      `${length === "inch" ? "in" : "ft"}${liquid === "water" ? "H2O" : "Hg"}_${degrees}F`,
  ],
  [/^perm( inch)? \((\d+).*/, "perm_$2C$1"],
  [/degree (Celsius|centigrade)( ?\(.*)?$/, "Δ°C"],
  [/degree Fahrenheit ?\(temp.*/, "Δ°F"],
  [/^E[MS]U of .*\((\w+)\)/, "$1"],
  [/^(\w+) \((sidereal|tropical)\)/, "$2_$1"],
  [/year \(365.*/, "common_year"],
  [/^(minute|second) \(angle.*/, "arc$1"],
  [/mil \(angle\)/, "mil_angle"],
  [/^gal \(Gal\)/, "Gal"],
  [/rad \(absorbed.*/, "rad_dose"],
  [/ounce \[Canadian.*/, "floz_UK"],
  [/^(ounce \(U\.S\. fluid|fluid ounce).*/, "floz_US"],
  [/(gallon|gill) \[Canadian and U\.K\. \(Imperial\)\]/, "imperial_$1"],
  [/(gallon|gill) ?\(U\.S\.\)/, "US_$1"],
  [/^(pint|quart) \(U\.S\. (dry|liquid).*/, (_, unit, kind) => `${kind === "dry" ? "dry" : "US"}_${unit}`],
  [/^(ounce|pound) \(troy.*/, "troy_$1"],
  [/ \(avoirdupois\)/, ""],
  [/^pound per square inch.*/, "lb/in^2"],
  [/^horsepower \((boiler|electric|metric|water)\)/, "hp_$1"],
  [/horsepower \(U\.K\.\)/, "hp_UK"],
  [/^hundredweight \((\w+).*/, "$1_hundredweight"],
  [/^(pica|point) \(printer.*/, "printers_$1"],
  [/therm \(U\.S\.\)/, "therm_US"],
  [/^(\w+), conventional|, conventional/, "$1"],
  [/^(\w+), (\w+),?/, "$2_$1"],
  [/^reciprocal (.*?) \(.*/, "($1)^-1"],
  [/(\w+) to the fourth power/, "$1^4"],
  [/circular-mil/, "cmil"],
  [/-force/g, "_force"],
];

function spelled(wording) {
  const plain = SPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), wording);
  const [above, ...below] = plain.replace(/(?<=.)[ ]?[([].*|\^\{.*/, "").split(" per ");
  return below.length > 0 ? `${above}/(${below.join(" ")})` : above;
}

describe.skipIf(!existsSync(TABLE))(
  "NIST SP 811, Appendix B.8 (skipped if the shared reference folder is absent)",
  () => {
    const lines = existsSync(TABLE) ? readFileSync(TABLE, "utf8").trim().split("\n").slice(1) : [];
    const rows = lines.map((line) => line.split("\t"));
    const isLeftOut = ([from]) => Object.keys(LEFT_OUT).some((start) => from.startsWith(start));

    test("all rows but those listed are compared", () => {
      expect(rows).toHaveLength(445);
      expect(rows.filter(isLeftOut)).toHaveLength(Object.keys(LEFT_OUT).length);
    });

    test.each(rows.filter((row) => !isLeftOut(row)))("%s to %s", (from, to, factor, boldface) => {
      // The conversion is divided by its unit to read the factor with all its digits.
      const source = `(1 ${spelled(from)} to ${spelled(to)}) / (${unitValue(to)})`;
      const { si, diagnostics } = evaluate(source);
      expect(
        diagnostics.filter(({ severity }) => severity === "error"),
        source,
      ).toEqual([]);
      expect(si.dimension).toEqual({});
      if (boldface === "yes") return expect(sameRatio(si.exact, factor), `${source} is ${si.value}`).toBe(true);
      // Within half a unit of the table's last digit.
      const [mantissa, exponent] = factor.split("e");
      const half = 0.5 * 10 ** (Number(exponent) - mantissa.split(".")[1].length);
      return expect(Math.abs(Number(si.value) - Number(factor)), `${source} is ${si.value}`).toBeLessThanOrEqual(
        half * 1.000001,
      );
    });
  },
);

function unitValue(wording) {
  const unit = spelled(wording);
  return unit.startsWith("(") ? `1/(1 ${unit.slice(1, -4)})` : `1 ${unit}`;
}
