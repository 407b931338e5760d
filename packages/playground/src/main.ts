import { Notebook } from "./notebook.ts";
import { editor } from "./sections/editor.ts";
import { help } from "./sections/help.ts";
import { toolbar } from "./sections/toolbar.ts";
import { workbook } from "./sections/workbook.ts";
import { keepSaved, openingPage } from "./storage.ts";
import { constants } from "./study/constants.ts";
import { plot } from "./study/plot.ts";
import { working } from "./study/working.ts";

/** The parts of the page, from top to bottom. */
const SECTIONS: readonly ((notebook: Notebook) => HTMLElement)[] = [
  toolbar,
  editor,
  help,
  working,
  plot,
  constants,
  workbook,
];

const notebook = new Notebook(openingPage());
document.querySelector("main")?.append(...SECTIONS.map((section) => section(notebook)));
keepSaved(notebook);
