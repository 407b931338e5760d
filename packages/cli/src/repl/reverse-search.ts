import type { Interface, Key } from "node:readline";

/** Ctrl-R, which Node's line editor lacks. While it is open, keys edit the query and the line shows the match. */
export class ReverseSearch {
  readonly #editor: Interface;
  readonly #history: readonly string[];
  readonly #prompt: string;
  readonly #original: string;
  #query = "";
  #index = -1;

  /** `history` is newest first. */
  constructor(editor: Interface, history: readonly string[]) {
    this.#editor = editor;
    this.#history = [...new Set(history)];
    this.#prompt = editor.getPrompt();
    this.#original = editor.line;
    this.#show(true);
  }

  /** `open` while the search goes on; `pass` if it has ended and the editor should have the key too. */
  press(text: string | undefined, key: Key): "open" | "closed" | "pass" {
    if (key.ctrl && key.name === "r") return this.#find(this.#index + 1);
    if (key.name === "backspace") {
      this.#query = [...this.#query].slice(0, -1).join("");
      return this.#find(0);
    }
    if (text && !key.ctrl && !key.meta && !/\p{Cc}/u.test(text)) {
      this.#query += text;
      return this.#find(Math.max(this.#index, 0));
    }
    const cancels = key.name === "escape" || (key.ctrl && (key.name === "g" || key.name === "c"));
    this.#draw(this.#prompt, cancels ? this.#original : this.#editor.line);
    return cancels ? "closed" : "pass";
  }

  #find(start: number): "open" {
    const found = this.#history.findIndex((line, i) => i >= start && line.includes(this.#query));
    if (found >= 0) this.#index = found;
    this.#show(found >= 0);
    return "open";
  }

  #show(isFound: boolean): void {
    this.#draw(
      `(${isFound ? "" : "failed "}reverse search) ${this.#query}: `,
      this.#history[this.#index] ?? this.#original,
    );
  }

  #draw(prompt: string, line: string): void {
    this.#editor.setPrompt(prompt);
    replaceLine(this.#editor, line);
  }
}

export function replaceLine(editor: Interface, line: string): void {
  editor.write(null, { ctrl: true, name: "e" });
  editor.write(null, { ctrl: true, name: "u" });
  editor.write(line);
}
