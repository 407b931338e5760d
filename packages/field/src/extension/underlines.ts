import { forceLinting, linter, type Diagnostic as Underline } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import { analysisField, analysisOf } from "./analysis.ts";
import { applyFix, diagnosticView } from "./diagnostic-view.ts";
import { PAUSE, settledAnalysis } from "./settle.ts";

function underlinesOf({ state }: EditorView): Underline[] {
  const { source, diagnostics } = analysisOf(state);
  return diagnostics.map((found) => ({
    from: Math.min(found.from, source.length),
    to: Math.min(found.to, source.length),
    severity: found.severity,
    message: found.message,
    renderMessage: (view) => diagnosticView(view, source, found),
  }));
}

function hasSettled({ startState, state }: ViewUpdate): boolean {
  // A host may add the extension to an editor that is already running.
  const before = startState.field(analysisField, false) && settledAnalysis(startState);
  return settledAnalysis(state) === analysisOf(state) && before !== settledAnalysis(state);
}

/** Applies the first fix of the diagnostic that is nearest to the cursor on its line. */
function fixNearest(view: EditorView): boolean {
  const { diagnostics } = analysisOf(view.state);
  const { head } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  const distance = ({ from, to }: { from: number; to: number }): number => Math.max(from - head, head - to, 0);
  const [nearest] = diagnostics
    .filter(({ from, to, fixes }) => fixes.length > 0 && from <= line.to && to >= line.from)
    .sort((a, b) => distance(a) - distance(b));
  return nearest !== undefined && applyFix(view, nearest, 0);
}

export const underlines: Extension = [
  linter(underlinesOf, { delay: PAUSE, needsRefresh: hasSettled }),
  EditorView.updateListener.of((update) => hasSettled(update) && forceLinting(update.view)),
  keymap.of([{ key: "Mod-.", run: fixNearest }]),
];
