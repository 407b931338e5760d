import { element } from "@etalon/field";

/** Long enough that nothing is drawn for half-typed text. */
const PAUSE = 150;

export interface Drawer {
  readonly dom: HTMLDetailsElement;
  /** Draws the contents again soon, if they can be seen. */
  readonly refresh: () => void;
}

/** A part of the page that costs nothing while it is closed. */
export function drawer(title: string, controls: readonly Node[], render: () => readonly Node[]): Drawer {
  const contents = element("div", { class: "contents", role: "group", "aria-label": title, tabindex: "0" });
  const dom = element("details", { class: "drawer" }, element("summary", {}, title), ...controls, contents);
  let timeout: number | undefined;
  const draw = (): void => {
    if (dom.open) contents.replaceChildren(...render());
  };
  const refresh = (): void => {
    clearTimeout(timeout);
    timeout = setTimeout(draw, PAUSE);
  };
  dom.addEventListener("toggle", draw);
  return { dom, refresh };
}

export function textInput(label: string, placeholder: string): HTMLInputElement {
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  return element("input", { type: "text", "aria-label": label, placeholder, ...plain });
}

/** The first cell of each row is its heading. */
export function table(rows: readonly (readonly (string | Node)[])[]): HTMLElement {
  const row = ([head, ...cells]: readonly (string | Node)[]): HTMLElement =>
    element(
      "tr",
      {},
      head === "" ? element("td") : element("th", { scope: "row" }, head),
      ...cells.map((cell) => element("td", {}, cell)),
    );
  return element("table", {}, ...rows.map(row));
}
