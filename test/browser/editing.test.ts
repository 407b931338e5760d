import { expect, test } from "vitest";
import { eventually, inBrowser, retype, submitted } from "./browser.ts";

const form = (attributes = 'unit="kN"') =>
  `<form><etalon-field id="f" name="x" variables='{"mass": "2 t"}' ${attributes}></etalon-field></form>`;
const text = (page) => page.evaluate(() => f.value);
const options = (page) => page.locator(".cm-completionLabel").allTextContents();
const colourOf = (page, kind) =>
  page
    .locator(`.etalon-${kind}`)
    .first()
    .evaluate((span) => getComputedStyle(span).color);

inBrowser("editing in the field", (site) => {
  test("units, variables and numbers differ in colour, which a page can set", async () => {
    const page = await site.open(form('value="mass * 9.81 m/s²"'));
    const colours = () => Promise.all(["unit", "variable", "number"].map((kind) => colourOf(page, kind)));
    const light = await colours();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(new Set([...light, ...(await colours())]).size).toBe(6);
    await page.evaluate(() => f.style.setProperty("--etalon-unit", "rgb(1, 2, 3)"));
    expect(await colourOf(page, "unit")).toBe("rgb(1, 2, 3)");
  });

  test("an error is underlined with its clause, and one click fixes it", async () => {
    const page = await site.open(form('unit="m" profile="oiml"'));
    await retype(page, "#f", "5 mµm ");
    await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["mµm"]);
    expect(await page.textContent("#messages")).toMatch(/more than one prefix.*OIML D 2/);
    await page.getByRole("button", { name: "Use nm" }).click();
    expect([await text(page), await submitted(page)]).toEqual(["5 nm ", { x: "5e-9" }]);
    await eventually(() => page.locator(".cm-lintRange-error, .etalon-diagnostic").count()).toBe(0);
  });

  test("the keyboard reaches a fix by Tab and by its shortcut, and can undo it", async () => {
    const page = await site.open(form('unit="kg" value="5 Kg"'));
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    expect(await text(page)).toBe("5 kg");
    await page.keyboard.press("Control+z");
    expect(await text(page)).toBe("5 Kg");
    await page.keyboard.press("Control+.");
    expect(await text(page)).toBe("5 kg");
  });

  test("completion puts the expected dimension first, and Enter or Tab takes it", async () => {
    const page = await site.open(form());
    for (const [typed, key, whole] of [
      ["5 k", "Enter", "5 kN"],
      ["mas", "Tab", "mass"],
      ["sqr", "Enter", "sqrt("],
    ]) {
      await retype(page, "#f", typed);
      await page.waitForSelector("[role=option][aria-selected]");
      await page.keyboard.press(key);
      expect(await text(page)).toBe(whole);
    }
    await retype(page, "#f", "mass * 9.81 ");
    await page.keyboard.press("Control+Space");
    await eventually(() => options(page)).toContain("m/s²");
  });

  test("Enter never completes a word that already means something", async () => {
    const page = await site.open(form());
    await retype(page, "#f", "5 m");
    await eventually(async () => (await options(page))[0]).toMatch(/^[mM]N$/);
    await page.keyboard.press("Enter");
    expect(await text(page)).toBe("5 m");
  });

  test("Tab leaves the field when nothing in the list is chosen", async () => {
    const page = await site.open(`${form('unit="Ω"')}<input id="next">`);
    await retype(page, "#f", "5 ohm");
    await eventually(() => options(page)).toEqual(["Ω"]);
    await page.keyboard.press("Tab");
    expect([await text(page), await page.evaluate(() => document.activeElement.id)]).toEqual(["5 ohm", "next"]);
  });

  test("a selection made before the focus arrives is the one that is replaced", async () => {
    const page = await site.open(form('unit="kN" value="1 N + 2 N"'));
    await page.getByRole("textbox").fill("3 kN");
    expect(await text(page)).toBe("3 kN");
  });

  test("completion knows a field that came later", async () => {
    const page = await site.open(form());
    await page.evaluate(() =>
      f.insertAdjacentHTML("afterend", '<etalon-field name="mast" value="2 N"></etalon-field>'),
    );
    await retype(page, "#f", "mas");
    await eventually(() => options(page)).toEqual(["mast", "mass"]);
  });

  test("symbols come from a backslash or a button", async () => {
    const page = await site.open(form(""));
    await page.focus("#f");
    for (const typed of ["5 \\mu", "\\ohm", "*m\\2", " * 3\\deg"]) {
      await page.keyboard.type(typed);
      await page.waitForSelector("[role=option][aria-selected]");
      await page.keyboard.press("Tab");
    }
    expect(await text(page)).toBe("5 µΩ*m² * 3°");
    await retype(page, "#f", "4 ");
    await page.getByRole("button", { name: "Insert micro" }).click();
    await page.keyboard.type("m");
    await page.getByRole("button", { name: "Insert squared" }).click();
    expect(await submitted(page)).toEqual({ x: "4 µm²" });
  });

  test("the pointer and the keyboard explain a sub-expression", async () => {
    const page = await site.open(form('value="mass * 9.81 m/s^2 + 1 kN"'));
    await page.hover(".etalon-variable");
    await eventually(() => page.textContent(".etalon-hover")).toContain("mass: 2 t");
    await page.mouse.move(0, 0);
    await page.focus("#f");
    await page.keyboard.press("Home");
    for (let i = 0; i < 7; i++) await page.keyboard.press("Shift+ArrowRight");
    await page.keyboard.press("Control+i");
    await eventually(() => page.locator(".etalon-hover div").allTextContents()).toEqual(["force: 19.62 kN"]);
  });

  test("half-typed input keeps the last result and shows no error until the typing pauses", async () => {
    const page = await site.open(form());
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await retype(page, "#f", "2 kN");
    const shown = async () => [
      await page.textContent("#result"),
      await page.locator(".etalon-diagnostic, .cm-lintRange").count(),
    ];
    for (const key of " * (1 + 2") {
      await page.keyboard.type(key);
      await page.clock.runFor(200);
      expect(await shown()).toEqual(["= 2 kN", 0]);
    }
    await page.clock.runFor(1000);
    expect(await page.textContent("#result")).toBe("kN");
    expect(await page.locator("#messages .etalon-error").count()).toBe(1);
  });

  test("a field that uses a half-typed one waits as well", async () => {
    const page = await site.open(
      `${form()}<etalon-field id="twice" form="g" value="2 * x"></etalon-field>`.replace("<form", '<form id="g"'),
    );
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await retype(page, "#f", "2 kN *");
    expect([await page.textContent("#twice #result"), await page.textContent("#twice #messages")]).toEqual([
      "= 4 kN",
      "",
    ]);
    expect(await page.evaluate(() => twice.validity.valid)).toBe(false);
    await page.clock.runFor(1000);
    expect(await page.textContent("#twice #messages")).toBe("x has an error");
  });

  test("a list goes away when it is ignored, and does not open once the focus has left", async () => {
    const page = await site.open(`${form()}<input id="next">`);
    await retype(page, "#f", "5 m");
    await page.waitForSelector("[role=listbox]");
    await page.waitForSelector("[role=listbox]", { state: "detached" });
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await retype(page, "#f", "5 k");
    await page.focus("#next");
    await page.clock.runFor(1000);
    expect(await options(page)).toEqual([]);
  });

  test("pasted markup stays text", async () => {
    const page = await site.open(form());
    const markup = "<img src=x onerror=alert(1)><b>`<i>5</i>`</b>";
    await page.locator(".cm-content").evaluate((content, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", `${pasted}\r\n`);
      clipboardData.setData("text/html", pasted);
      content.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      f.setCustomValidity(pasted);
    }, markup);
    expect([await text(page), await page.textContent(".cm-content")]).toEqual([markup, markup]);
    expect(await page.locator("#f img[src], #f b, #f i").count()).toBe(0);
  });
});
