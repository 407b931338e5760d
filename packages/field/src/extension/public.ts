/** What `import "etalon/codemirror"` gives. Every name here is a promise to users. */
export { analysisOf } from "./analysis.ts";
export { etalon } from "./etalon.ts";
