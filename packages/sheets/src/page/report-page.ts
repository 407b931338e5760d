import type { Finding, WorkbookReport } from "../report.ts";
import { evidenceText, placeOf, reasonsOf, summaryOf } from "../summary.ts";
import { gridOf, type Mark } from "./grid.ts";
import { type Html, html } from "./html.ts";
import { STYLE } from "./style.ts";

/** Successive hues this far apart stay distinct the longest. */
const GOLDEN_ANGLE = 137.5;

function findingOf(finding: Finding, id: string): Html {
  const { severity, message, formula, fix, source, labels } = finding;
  return html`<li class="finding ${severity}" id="${id}"><p><b>${severity}</b> <a href="#${id}-cell">${placeOf(finding)}</a>: ${message}</p>
${formula && html`<p><code>${formula}</code></p>`}<ul>${labels.map((label) => html`<li>${evidenceText(label, finding)}</li>`)}</ul>
${fix && html`<p>Fix: ${fix}</p>`}${source && html`<p class="faint">${source}</p>`}</li>\n`;
}

function sectionOf(report: WorkbookReport, number: number): Html {
  const idOf = (i: number): string => `finding-${number}-${i}`;
  const marks = new Map<string, Map<string, Mark>>();
  report.findings.forEach(({ sheet, cells, severity, message }, i) => {
    const inSheet = marks.get(sheet) ?? new Map<string, Mark>();
    marks.set(sheet, inSheet);
    cells.forEach((address, place) => {
      if (!inSheet.get(address)?.isFirst)
        inSheet.set(address, { id: idOf(i), severity, message, isFirst: place === 0 });
    });
  });
  const hues = new Map<string, number>();
  const hueOf = (unit: string): number => {
    if (!hues.has(unit)) hues.set(unit, Math.round(200 + hues.size * GOLDEN_ANGLE) % 360);
    return hues.get(unit) as number;
  };
  const reasons = reasonsOf(report);
  const sheets = report.sheets().filter(({ cells }) => cells.length > 0);
  return html`<section><h1>${report.file}</h1><p>${summaryOf(report)}.</p>
${reasons.length > 0 && html`<p class="faint">Not checked: ${reasons.join("; ")}.</p>`}
<ol class="findings">${report.findings.map((finding, i) => findingOf(finding, idOf(i)))}</ol>
<p class="faint">Cells are coloured by unit. Pale italics are inferred, and a dotted line is under a formula that was not checked. Point at a cell to see its formula.</p>
${sheets.map((sheet) => gridOf(sheet, marks.get(sheet.name) ?? new Map(), hueOf))}</section>\n`;
}

/**
 * A whole web page that lists the findings, and draws each sheet with its cells coloured by unit. It has no script
 * and loads nothing.
 */
export function reportPage(reports: WorkbookReport | readonly WorkbookReport[]): string {
  const all = [reports].flat();
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Units in ${all.map(({ file }) => file).join(", ")}</title><style>${STYLE}</style></head>
<body><main>${all.map(sectionOf)}</main></body></html>
`.text;
}
