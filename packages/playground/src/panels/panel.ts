import type { EditorState } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Analysis } from "@etalon/api/editor";

/** Something that stands under a line. */
export interface Panel {
  /** Any offset in that line. */
  readonly at: number;
  /** A panel is rendered again only when its key changes. */
  readonly key: string;
  render(view: EditorView): HTMLElement;
}

/** Asked again after each change of the text or the options, and after any state effect. */
export type PanelSource = (analysis: Analysis, state: EditorState) => Panel[];
