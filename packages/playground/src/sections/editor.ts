import { element, symbolBar } from "@etalon/field";
import type { Notebook } from "../notebook.ts";

export function editor({ view }: Notebook): HTMLElement {
  return element("div", { class: "notebook" }, view.dom, symbolBar(view));
}
