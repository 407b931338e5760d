/** Gives each mistake its severity, its cells and its words. */
import { LENGTH } from "@etalon/units";
import { addressOf } from "../address.ts";
import type { Shapes } from "../formula/shapes.ts";
import type { Inference } from "../infer/inference.ts";
import { isSize } from "../infer/literals.ts";
import type { Label } from "../labels/label.ts";
import type { Finding } from "../report.ts";
import type { Cell } from "../workbook.ts";
import { evidenceOf } from "./grounds.ts";
import { blockOf, type Mistake, mistakesOf } from "./mistakes.ts";
import { measureIn } from "./unit-names.ts";
import { nameFrom, wordingOf } from "./wording.ts";

const MOST_LABELS = 8;

function isSure({ conflict, grounds }: Mistake, { symbols }: Inference): boolean {
  const { fault, isInferred, equation } = conflict;
  if (!fault.isSure || isInferred || equation.demand === "branches" || equation.demand === "lookup") return false;
  const isSound = ([cell, { isSure, origin, unit }]: [Cell, Label]): boolean => {
    // The coefficients of empirical formulas are often called dimensionless when they are not.
    if (fault.kind === "dimension" && unit?.factors.length === 0 && origin === "text" && cell !== equation.cell)
      return false;
    return isSure || (origin === "format" && cell !== equation.cell);
  };
  if (grounds.labelled.size === 0 || ![...grounds.labelled].every(isSound)) return false;
  if (fault.kind === "scale") return true;
  // Slabs and walls are calculated for a strip of unit width, which no label mentions.
  const { dimension, scale } = fault.excess;
  const isStrip = (dimension.equals(LENGTH) || dimension.times(LENGTH).isEmpty) && isSize(scale, 1, 1 / 0.3048);
  const isLoad = measureIn(equation.expected.unit, symbols)
    .dimension.components.map(({ axis }) => axis.symbol)
    .join("")
    .startsWith("kg");
  return !(isStrip && isLoad && equation.demand === "label");
}

function findingOf(mistake: Mistake, inference: Inference, shapes: Shapes): Finding {
  const { conflict, grounds, source, suspect } = mistake;
  const { cell } = conflict.equation;
  const { code, message, fix } = wordingOf(conflict, inference.symbols);
  const place = source ?? cell;
  const keepsSymptoms = source === undefined || (source.sheet === cell.sheet && mistake.shapes === 1);
  const inOrder = (cells: Iterable<Cell>): Cell[] => [...cells].sort((a, b) => a.id - b.id);
  const sources = source ? inOrder(blockOf(source, shapes)) : [];
  const cells = new Set([...sources, ...(keepsSymptoms ? inOrder(mistake.cells) : [])]);
  const [first = place] = cells;
  const factor = conflict.fault.kind === "scale" ? conflict.fault.needless?.value : undefined;
  return {
    sheet: place.sheet.name,
    cells: [...cells].map(addressOf),
    code,
    severity: isSure(mistake, inference) ? "error" : "warning",
    message: source
      ? `the factor ${factor} in ${addressOf(source)} converts nothing that is needed; in ${nameFrom(source, cell)}, ${message}`
      : message,
    formula: `=${first.formula}`,
    fix: suspect
      ? `check the label of ${nameFrom(cell, suspect)}, which all these formulas contradict; or ${fix}`
      : fix,
    labels: [...grounds.labelled].slice(0, MOST_LABELS).map(([value, label]) => evidenceOf(value, label)),
  };
}

export function conflictFindings(inference: Inference, shapes: Shapes): Finding[] {
  return mistakesOf(inference, shapes).map((mistake) => findingOf(mistake, inference, shapes));
}
