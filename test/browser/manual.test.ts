import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { eventually, inBrowser, submitted } from "./browser.ts";

const manual = readFileSync("docs/field.md", "utf8");
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`\`\`\`${language}\\n([^\`]*)\`\`\``, "g"))].map(([, code]) => code);

/** A line that ends with a comment claims that its expression gives that JSON. */
const CLAIM = /^(.+); \/\/ (.+)$/gm;

inBrowser("the manual of the field", (site) => {
  async function run(code, body = "") {
    const contents = `window.claims = [];\n${code.replace(CLAIM, "claims.push($1);")}`;
    buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, outfile: join(site.folder, "example.js") });
    const head = '<!doctype html><link rel="icon" href="data:,"><script defer src="example.js"></script>';
    writeFileSync(join(site.folder, "example.html"), `${head}<body>${body}`);
    const page = await site.visit("example.html");
    expect(await page.evaluate(() => claims)).toEqual([...code.matchAll(CLAIM)].map(([, , json]) => JSON.parse(json)));
    return page;
  }
  const [importing, extension, services, ...others] = blocks("js");

  test("the form submits what it says", async () => {
    const page = await run(importing, blocks("html")[0]);
    expect(manual).toContain(`submits \`${new URLSearchParams(await submitted(page))}\``);
  });

  test("the extension works in a host's own CodeMirror, beside the element", async () => {
    const page = await run(importing + extension);
    await page.click(".cm-content");
    await page.keyboard.type(" + 5 k");
    await page.waitForSelector("[role=option][aria-selected]");
    await page.keyboard.press("Enter");
    expect(await page.locator(".etalon-unit").allTextContents()).toEqual(["t", "m", "s", "kN"]);
    await page.keyboard.type(" + 1 Kg ");
    await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["Kg"]);
    await page.hover(".cm-lintRange-error");
    await page.getByRole("button", { name: "Use kg" }).click();
    expect(await page.textContent(".cm-content")).toMatch(/1 kg $/);
  });

  test("it names every export, attribute and property", async () => {
    const page = await site.open("");
    const members = await page.evaluate(() => {
      const field = customElements.get("etalon-field");
      const names = [...field.observedAttributes];
      for (let own = field.prototype; own !== HTMLElement.prototype; own = Object.getPrototypeOf(own))
        names.push(...Object.keys(Object.getOwnPropertyDescriptors(own)));
      return names;
    });
    const internal = /^(constructor|\w+Callback|reconfigured|reflect|forgetProperty|ownOptions)$/;
    const exported = readFileSync("test/surface.txt", "utf8").match(/(?<=^export \.\/(field|editor|codemirror) )\w+/gm);
    const names = [...members.filter((name) => !internal.test(name)), ...exported];
    expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(manual))).toEqual([]);
  });

  test("the services give what it says, and no example is left out", async () => {
    await run(services);
    expect([others, blocks("html").length]).toEqual([[], 1]);
  });
});
