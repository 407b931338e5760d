import { type EditorState, type Extension, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { analysisOf, element, settledAnalysis } from "@etalon/field";
import { diagnosticPanels } from "./panels/diagnostics.ts";
import type { Panel, PanelSource } from "./panels/panel.ts";

/** What may stand under a line, in the order in which it stands. */
const SOURCES: readonly PanelSource[] = [diagnosticPanels];

class PanelWidget extends WidgetType {
  readonly panel: Panel;

  constructor(panel: Panel) {
    super();
    this.panel = panel;
  }

  override eq({ panel }: PanelWidget): boolean {
    return panel.key === this.panel.key;
  }

  toDOM(view: EditorView): HTMLElement {
    return element("div", { class: "line-panel" }, this.panel.render(view));
  }
}

function panelsOf(state: EditorState): DecorationSet {
  const panels = SOURCES.flatMap((source) => source(analysisOf(state), state));
  const place = (panel: Panel) =>
    Decoration.widget({ widget: new PanelWidget(panel), block: true, side: 2 }).range(
      state.doc.lineAt(Math.min(panel.at, state.doc.length)).to,
    );
  return Decoration.set(panels.map(place), true);
}

/** Panels move the lines below them, so while a line is half typed they stay as they were. */
export const linePanels: Extension = StateField.define<DecorationSet>({
  create: panelsOf,
  update(panels, { state, changes, docChanged, effects }) {
    const isSettled = settledAnalysis(state) === analysisOf(state);
    return isSettled && (docChanged || effects.length > 0) ? panelsOf(state) : panels.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
