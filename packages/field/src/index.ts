/** What the playground uses beyond the public extension. None of it is published. */
export { symbolBar } from "./element/symbol-bar.ts";
export { diagnosticView } from "./extension/diagnostic-view.ts";
export { element } from "./extension/dom.ts";
export * from "./extension/public.ts";
export { settledAnalysis } from "./extension/settle.ts";
export { appearance } from "./extension/theme.ts";
