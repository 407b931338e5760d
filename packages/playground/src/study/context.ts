import { analyse, SessionState } from "@etalon/api";
import { element } from "@etalon/field";
import { type Context, StudyError } from "@etalon/study";
import { optionsOf, type Page } from "../page.ts";

/** The definitions that the page's text makes before an offset. A question must use none that has an error. */
export function contextAt(page: Page, offset: number): Context {
  const session = new SessionState(optionsOf(page));
  analyse(page.text.slice(0, offset), session.settings, session.scope);
  return session;
}

export function note(text: string): HTMLElement {
  return element("p", { class: "note" }, text);
}

/** The answer to a question, or why there is none. */
export function answer(render: () => readonly Node[]): readonly Node[] {
  try {
    return render();
  } catch (thrown) {
    if (thrown instanceof StudyError) return [note(thrown.message)];
    throw thrown;
  }
}
