/** What the project's own front ends use beyond the public names. None of it is published. */

export { type Decoded, decodeNarrow, decodeText, encodeText, sniffEncoding } from "./decode.ts";
export { evaluateScript } from "./pipeline.ts";
export * from "./public.ts";
export { applySafeFixes } from "./safe-fixes.ts";
export { settingsOf } from "./settings.ts";
