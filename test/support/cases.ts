import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "./cli.ts";

const FOLDER = join(ROOT, "test/cases");
export const CASE_FILES = readdirSync(FOLDER).filter((file) => file.endsWith(".tsv"));

/** The library's options for the command's flags. */
export function optionsOf(flags = "") {
  const pairs = [...flags.matchAll(/--(\w+) (\S+)/g)];
  return Object.fromEntries(pairs.map(([, name, value]) => [name, name === "digits" ? Number(value) : value]));
}

/** Rows of options, input, SI value, dimension, diagnostics and text; see test/cases/README.md. */
export function readCases(file) {
  const lines = readFileSync(join(FOLDER, file), "utf8").split("\n").slice(1);
  return lines
    .filter((line) => line && !line.startsWith("#"))
    .map((line) => {
      const [options, input, value, dimension = "", diagnostics = "", text = ""] = line.split("\t");
      return { options, input, value, dimension, diagnostics, text };
    });
}

export function applyFix(source, { from, to, insert }) {
  return source.slice(0, from) + insert + source.slice(to);
}

/** A decimal or `p/q` as a pair of BigInts. */
export function ratioOf(text) {
  const [top, bottom = "1"] = text.split("/");
  const [mantissa, exponent = "0"] = top.split("e");
  const shift = Number(exponent) - (mantissa.split(".")[1]?.length ?? 0);
  const digits = BigInt(mantissa.replace(".", ""));
  return [digits * 10n ** BigInt(Math.max(shift, 0)), BigInt(bottom) * 10n ** BigInt(Math.max(-shift, 0))];
}

export function sameRatio(a, b) {
  const [[p, q], [r, s]] = [ratioOf(a), ratioOf(b)];
  return p * s === r * q;
}

export function expectNear(got, want, tolerance) {
  expect(Math.abs(Number(got) - Number(want)), `${got} against ${want}`).toBeLessThanOrEqual(
    tolerance * Math.abs(Number(want)),
  );
}

function expectValue(want, result) {
  if (want === "true" || want === "false") return expect(String(result.boolean)).toBe(want);
  if (want.startsWith("~")) {
    const [value, uncertainty] = want.slice(1).split("±");
    if (uncertainty) expectNear(result.si.uncertainty, uncertainty, 5e-3);
    return expectNear(result.si.value, value, 1e-6);
  }
  const [ratio, pi] = want.split("*pi");
  expect(result.si.exact && sameRatio(ratio, result.si.exact), `exact is ${result.si.exact}`).toBe(true);
  return expect(result.si.pi).toBe(pi === undefined ? 0 : Number(pi.slice(1) || 1));
}

export function expectCase({ options, input, value, dimension, diagnostics, text }, result) {
  const tagOf = ({ severity, code }) => `${severity[0].toUpperCase()}:${code}`;
  const wanted = diagnostics ? diagnostics.split(/ (?=[EWH]:)/).map((entry) => entry.split(/>(.*)/)) : [];
  const judged = `E${value === "-" ? "" : "W"}${diagnostics.includes("H:") ? "H" : ""}`;
  const found = result.diagnostics.filter((diagnostic) => judged.includes(tagOf(diagnostic)[0]));
  if (diagnostics !== "E:*") expect(found.map(tagOf).sort()).toEqual(wanted.map(([tag]) => tag).sort());
  for (const { from, to, code, source } of found) {
    expect(from >= 0 && from <= to && to <= input.length).toBe(true);
    if (options.includes("--profile") && /unit-|restricted|combination|compound-prefix|prefix-not/.test(code))
      expect(source).toBeTruthy();
  }
  for (const [tag, fixed] of wanted.filter((entry) => entry.length > 1)) {
    expect(applyFix(input, found.find((diagnostic) => tagOf(diagnostic) === tag).fixes[0])).toBe(fixed);
  }
  expect(result.ok).toBe(value !== "-");
  if (text) expect(result.text).toBe(text);
  if (value === "-" || value === "ok") return;
  expectValue(value, result);
  const factors = Object.entries(result.si?.dimension ?? {}).map(([unit, n]) => (n === "1" ? unit : `${unit}^${n}`));
  expect(factors.sort()).toEqual(dimension.split(" ").filter(Boolean).sort());
}
