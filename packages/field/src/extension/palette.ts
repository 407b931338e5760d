/** For a light and a dark page. Each has a contrast of at least 4.5 on the background and on the highlight. */
const DEFAULTS = {
  text: ["#1c2128", "#e6edf3"],
  muted: ["#59636e", "#a3adb8"],
  background: ["#ffffff", "#14181f"],
  highlight: ["#e8f0fe", "#22304a"],
  border: ["#848d97", "#6b7480"],
  accent: ["#0b5cd5", "#79b1ff"],
  number: ["#0550ae", "#8cc2ff"],
  unit: ["#0a7048", "#6fdca4"],
  variable: ["#9a4208", "#ffb77a"],
  function: ["#7438c9", "#d2b0ff"],
  keyword: ["#b0236c", "#ff9ccb"],
  error: ["#c4202c", "#ff8f8a"],
  warning: ["#8a5c00", "#e8bd55"],
} as const;

/** A colour that a page can set as `--etalon-NAME`. Its default follows the page's `color-scheme`. */
export function colour(name: keyof typeof DEFAULTS): string {
  return `var(--etalon-${name}, light-dark(${DEFAULTS[name].join(", ")}))`;
}

export const MONOSPACE =
  'var(--etalon-font, ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace)';
export const RADIUS = "var(--etalon-radius, 6px)";
