/** Gives each mistake its cells and its words. */
import { addressOf } from "../address.ts";
import type { Shapes } from "../formula/shapes.ts";
import type { Inference } from "../infer/inference.ts";
import type { Finding } from "../report.ts";
import type { Cell } from "../workbook.ts";
import { evidenceOf } from "./grounds.ts";
import { blockOf, type Mistake, mistakesOf } from "./mistakes.ts";
import { isSure } from "./severity.ts";
import { nameFrom, wordingOf } from "./wording.ts";

const MOST_LABELS = 8;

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
    severity: isSure(mistake, inference.symbols, shapes) ? "error" : "warning",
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
