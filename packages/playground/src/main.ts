import { Notebook } from "./notebook.ts";
import { help } from "./sections/help.ts";
import { sheet } from "./sections/sheet.ts";
import { toolbar } from "./sections/toolbar.ts";
import { keepSaved, openingPage } from "./storage.ts";

/** The parts of the page, from top to bottom. */
const SECTIONS: readonly ((notebook: Notebook) => HTMLElement)[] = [toolbar, sheet, help];

const notebook = new Notebook(openingPage());
document.querySelector("main")?.append(...SECTIONS.map((section) => section(notebook)));
keepSaved(notebook);
