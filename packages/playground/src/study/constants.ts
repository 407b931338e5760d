import { searchConstants } from "@etalon/api";
import { element } from "@etalon/field";
import type { Notebook } from "../notebook.ts";
import { note } from "./context.ts";
import { drawer, table, textInput } from "./drawer.ts";

const MOST_MATCHES = 12;

/** A search of CODATA's constants. A click puts one's name into the notebook. */
export function constants({ view }: Notebook): HTMLElement {
  const input = textInput("Search the constants", "electron mass");
  const inserter = (name: string): HTMLElement => {
    const button = element("button", { type: "button", "aria-label": `Insert ${name}` }, name);
    button.addEventListener("click", () => {
      view.dispatch(view.state.replaceSelection(name), { scrollIntoView: true });
      view.focus();
    });
    return button;
  };
  const { dom, refresh } = drawer("Constants", [input], () => {
    const found = searchConstants(input.value);
    if (found.length === 0) return [note("No constant's name has those words in it.")];
    const rows = found.slice(0, MOST_MATCHES).map(({ title, names, text }) => [title, inserter(names[0] ?? ""), text]);
    const more = found.length - rows.length;
    return more > 0 ? [table(rows), note(`And ${more} more.`)] : [table(rows)];
  });
  input.addEventListener("input", refresh);
  return dom;
}
