/** What the project's own front ends use beyond the public names. None of it is published. */

export * from "./public.ts";
export { evidenceText, placeOf, reasonsOf, summaryOf } from "./summary.ts";
