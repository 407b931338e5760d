import { colour, MONOSPACE, RADIUS } from "../extension/palette.ts";
import { DIAGNOSTIC_RULES } from "../extension/theme.ts";

const diagnosticRules = Object.entries(DIAGNOSTIC_RULES).map(
  ([selector, rule]) =>
    `${selector}{${Object.entries(rule)
      .map((declaration) => declaration.join(":"))
      .join(";")}}`,
);

const CSS = `
:host { display: inline-block; width: 24em; max-width: 100%; vertical-align: top; text-align: start }
:host([hidden]) { display: none }
.box {
  display: flex; flex-wrap: wrap; align-items: baseline; justify-content: end; cursor: text;
  color: ${colour("text")}; background: ${colour("background")};
  border: 1px solid ${colour("border")}; border-radius: ${RADIUS};
}
.box:focus-within { outline: 2px solid ${colour("accent")}; outline-offset: -1px }
.box.invalid { border-color: ${colour("error")}; outline-color: ${colour("error")} }
:host(:disabled) .box { cursor: not-allowed; border-style: dashed }
:host(:disabled) .box, :host(:disabled) .box .cm-line, :host(:disabled) .box span { color: ${colour("muted")} }
.box .cm-editor { flex: 1 1 9em; min-width: 0 }
.box .cm-editor .cm-content { padding: var(--etalon-padding, 0.4em) 0 }
.box .cm-editor .cm-line { padding: 0 0.6em }
.result {
  padding: 0 0.6em; font-family: ${MONOSPACE}; font-size: 0.9em; line-height: 1.65; overflow-wrap: anywhere;
}
.result.faint { color: ${colour("muted")} }
.below { display: flow-root; min-height: 28px; padding: 1px 0 3px; font-size: 0.85em }
.below .etalon-diagnostic { margin-top: 2px }
.symbols { float: right; display: flex; visibility: hidden; margin: 0 0 -4px 0.5em }
.box:focus-within + .below .symbols { visibility: visible }
.symbols[hidden] { display: none }
.symbols button {
  width: 26px; height: 26px; padding: 0; font: inherit; font-size: 1.1em; color: inherit; cursor: pointer;
  background: none; border: none; border-radius: ${RADIUS};
}
.symbols button:hover { color: ${colour("text")}; background: ${colour("highlight")} }
.spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
${diagnosticRules.join("\n")}`;

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet, which a content security policy allows where it forbids a style element. */
export function styleSheet(): CSSStyleSheet {
  if (sheet === undefined) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(CSS);
  }
  return sheet;
}
