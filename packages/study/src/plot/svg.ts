import { printable } from "@etalon/diagnostics";
import { runsOf, xAxisOf, yAxisOf } from "./axes.ts";
import type { Curve } from "./curve.ts";

const [WIDTH, HEIGHT] = [640, 400];
const [TOP, RIGHT, BOTTOM] = [16, 28, 52];

function escaped(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A curve as a self-contained SVG image. */
export function svgPlot(curve: Curve): string {
  const [x, y] = [xAxisOf(curve, 8), yAxisOf(curve, 6)];
  const left = 44 + 8 * Math.max(...y.ticks.map(({ text }) => text.length));
  const [right, bottom] = [WIDTH - RIGHT, HEIGHT - BOTTOM];
  const across = (share: number): string => (left + share * (right - left)).toFixed(1);
  const up = (share: number): string => (bottom - share * (bottom - TOP)).toFixed(1);
  const xTicks = x.ticks.map(({ value, text }) => [across((value - x.low) / (x.high - x.low)), text]);
  const yTicks = y.ticks.map(({ value, text }) => [up((value - y.low) / (y.high - y.low)), text]);
  const grid = [...xTicks.map(([at]) => `M${at} ${TOP}V${bottom}`), ...yTicks.map(([at]) => `M${left} ${at}H${right}`)];
  const path = runsOf(curve, x, y).map((run) => `M${run.map(([a, b]) => `${across(a)} ${up(b)}`).join("L")}h0`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${escaped(`${curve.yLabel} against ${curve.xLabel}`)}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    `<path d="${grid.join("")}" stroke="#e2e2e2"/>`,
    `<path d="M${left} ${TOP}V${bottom}H${right}" fill="none" stroke="#222"/>`,
    ...xTicks.map(([at, text]) => `<text x="${at}" y="${bottom + 18}" text-anchor="middle">${text}</text>`),
    ...yTicks.map(([at, text]) => `<text x="${left - 8}" y="${at}" dy="4" text-anchor="end">${text}</text>`),
    `<text x="${across(0.5)}" y="${HEIGHT - 10}" text-anchor="middle" font-size="14">${escaped(curve.xLabel)}</text>`,
    `<text transform="translate(20 ${up(0.5)}) rotate(-90)" text-anchor="middle" font-size="14">${escaped(curve.yLabel)}</text>`,
    `<path d="${path.join("")}" fill="none" stroke="#1760b8" stroke-width="2" stroke-linejoin="round" stroke-linecap="round"/>`,
    "</svg>",
    "",
  ].join("\n");
}
