import fc from "fast-check";
import { expect, test } from "vitest";
import { decodePage, encodePage } from "../src/page.ts";

test("a link of the first release opens whole", () => {
  expect(decodePage("#profile=eu&field=medicine&plot=f+from+0+to+1&text=f%28x%29+%3D+x%C2%B2%0A1+%2B+2")).toEqual({
    text: "f(x) = x²\n1 + 2",
    profile: "eu",
    field: "medicine",
    plot: "f from 0 to 1",
  });
  expect(decodePage("#text=1&later=key")).toEqual({ text: "1", profile: "general", field: "", plot: "" });
});

test("any page is one line of an address, and comes back from it", () => {
  const text = fc.string({ unit: "binary" });
  fc.assert(
    fc.property(fc.record({ text, profile: text, field: text, plot: text }), (page) => {
      expect(decodePage(new URL(encodePage(page), "https://example.org").hash)).toEqual(page);
      expect(encodePage(page)).not.toContain("\n");
    }),
  );
});
