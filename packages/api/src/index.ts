/** What the project's own front ends use beyond the public names. None of it is published. */

export { evaluateScript } from "./pipeline.ts";
export * from "./public.ts";
export { settingsOf } from "./settings.ts";
