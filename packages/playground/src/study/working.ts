import { analysisOf, element } from "@etalon/field";
import { budgetOf, type Context, latexOf, stepsOf } from "@etalon/study";
import type { Notebook } from "../notebook.ts";
import { answer, contextAt, note } from "./context.ts";
import { drawer, table } from "./drawer.ts";

/** The steps to the result of the line that the cursor is in. */
export function working(notebook: Notebook): HTMLElement {
  const { dom, refresh } = drawer("Working", [], () => {
    const { state } = notebook.view;
    const cursor = state.doc.lineAt(state.selection.main.head);
    const { source, lines } = analysisOf(state);
    const line = lines.findLast(({ from, to }) => from <= cursor.to && to >= cursor.from);
    if (line?.text === undefined) return [note("Put the cursor in a line that has a result.")];
    const [context, text] = [contextAt(notebook.page, line.from), source.slice(line.from, line.to)];
    const isUncertain = line.text.includes("±");
    return answer(() => [steps(context, text), ...(isUncertain ? budget(context, text) : []), latex(context, text)]);
  });
  notebook.onChange(refresh);
  notebook.onMove(refresh);
  return dom;
}

function steps(context: Context, text: string): HTMLElement {
  return table(
    stepsOf(context, text).map(({ stage, text }, i, all) => [stage === all[i - 1]?.stage ? "" : stage, text]),
  );
}

function budget(context: Context, text: string): HTMLElement[] {
  const rows = budgetOf(context, text).shares.map(({ input, contribution, share }) => [
    input,
    `± ${contribution}`,
    `${(100 * share).toFixed(1)} %`,
    element("meter", { value: String(share), "aria-label": `Share of ${input}` }),
  ]);
  return [element("h2", {}, "Uncertainty budget"), table(rows)];
}

function latex(context: Context, text: string): HTMLElement {
  return element("details", {}, element("summary", {}, "LaTeX"), element("pre", {}, latexOf(context, text)));
}
