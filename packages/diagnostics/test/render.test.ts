import { expect, test } from "vitest";
import { diagnostic, label, renderDiagnostics, replace } from "../src/index.ts";

test("both sides are underlined, and the fix is shown applied", () => {
  const source = "x = 1\r\ny = 3 m + 2 s";
  const [left, right] = [
    { from: 11, to: 14 },
    { from: 17, to: 20 },
  ];
  const found = diagnostic("error", "dimension-mismatch", { from: 11, to: 20 }, "no", {
    labels: [label(left, "a length"), label(right, "a time")],
    fixes: [replace(right, "2 m", "why not")],
    source: "Book §1",
  });
  expect(renderDiagnostics(source, [found], { file: "a.etalon" })[0].split("\n")).toEqual([
    "error[dimension-mismatch]: no",
    " --> a.etalon:2:5",
    "  |",
    "2 | y = 3 m + 2 s",
    "  |     ^^^ a length",
    "  |           ^^^ a time",
    "  = source: Book §1",
    "  = fix: y = 3 m + 2 m   (why not)",
  ]);
});

test("a long line is shown as a window around the place", () => {
  const source = `${"1 + ".repeat(1000)}$${" + 1".repeat(1000)}`;
  const lines = renderDiagnostics(source, [diagnostic("error", "syntax", { from: 4000, to: 4001 }, "no")])[0].split(
    "\n",
  );
  expect(lines[3].length).toBeLessThan(110);
  expect(lines[3][lines[4].indexOf("^")]).toBe("$");
});

test("wide and combining characters keep the underline in place", () => {
  const lines = renderDiagnostics("長さe\u0301 $", [diagnostic("error", "syntax", { from: 5, to: 6 }, "no")])[0].split(
    "\n",
  );
  expect(lines[4]).toBe("  |       ^");
});

test("control characters in the source never reach the terminal", () => {
  const [block] = renderDiagnostics("\x1b[2J\u202e", [diagnostic("error", "syntax", { from: 0, to: 1 }, "\x07")], {
    file: "\x1b",
  });
  expect(block).not.toMatch(/[^\n\P{C}]/u);
});
