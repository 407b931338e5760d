import { beforeAll, expect, test } from "vitest";
import { buildSite } from "../../scripts/playground.mjs";
import { accessibilityViolations, eventually, inBrowser, retype, submitted } from "./browser.ts";

const results = (page) => page.locator(".line-result").allTextContents();

inBrowser("the playground and the examples", (site) => {
  beforeAll(() => buildSite(site.folder), 120_000);

  test("each line has its result, and an error spoils only what depends on it", async () => {
    const page = await site.visit("/");
    await retype(page, ".notebook", "x = 2 m\nx * 3\ny = 5 Kg \ny * 2\n1 km to m");
    await eventually(() => results(page)).toEqual(["2 m", "6 m", "1000 m"]);
    await page.locator(".line-panel").getByRole("button", { name: "Use kg" }).first().click();
    expect(await results(page)).toEqual(["2 m", "6 m", "5 kg", "10 kg", "1000 m"]);
  });

  test("the text and the profile survive a reload, a fresh visit, and a link", async () => {
    const page = await site.visit("/", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.getByLabel("Profile").selectOption("si");
    await retype(page, ".notebook", "2 µm + 1 nm # 100% & <b>\n3 psi ");
    await page.reload();
    const check = async (shown) => {
      expect(await results(shown)).toEqual(["2.001 µm"]);
      expect(await shown.textContent(".etalon-comment")).toBe("# 100% & <b>");
      expect(await shown.textContent(".line-panel")).toMatch(/SI Brochure/);
    };
    await check(page);
    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByText("Copied").waitFor();
    await check(await site.visit(await page.evaluate(() => navigator.clipboard.readText())));
    const tab = await page.context().newPage();
    await tab.goto(new URL("/", page.url()).href);
    await check(tab);
    await tab.getByLabel("Profile").selectOption("general");
    expect(await results(tab)).toEqual(["2.001 µm", "3 psi"]);
  });

  test("an example or a link does not lose the user's own text", async () => {
    const page = await site.visit("/");
    await retype(page, ".notebook", "6 * 7");
    await page.getByLabel("Example").selectOption("A steel beam");
    expect(await results(page)).toContain("true");
    await page.getByLabel("Example").selectOption("Your earlier text");
    expect(await results(page)).toEqual(["42"]);
    const tab = await page.context().newPage();
    await tab.goto(new URL("/#text=1%2B1", page.url()).href);
    expect(await results(tab)).toEqual(["2"]);
    await tab.getByLabel("Example").selectOption("Your earlier text");
    expect(await results(tab)).toEqual(["42"]);
  });

  test("a second text that is set aside does not take the place of the first", async () => {
    const page = await site.visit("/");
    for (const text of ["6 * 7", "2 + 3"]) {
      await retype(page, ".notebook", text);
      await page.getByLabel("Example").selectOption("A steel beam");
    }
    await page.reload();
    await page.getByLabel("Example").selectOption("Your earlier text");
    expect(await results(page)).toEqual(["5"]);
    await page.getByLabel("Example").selectOption("Before that: 6 * 7");
    expect(await results(page)).toEqual(["42"]);
  });

  test("a draft and earlier texts open as the first release stored them", async () => {
    const page = await site.visit("/");
    await page.evaluate(() => {
      localStorage.setItem("etalon.draft", "#profile=si&text=2+km%0A3+psi");
      localStorage.setItem("etalon.earlier", "#text=6+*+7\n#text=2+%2B+3");
    });
    await page.reload();
    expect(await results(page)).toEqual(["2 km"]);
    await page.getByLabel("Example").selectOption("Before that: 2 + 3");
    expect(await results(page)).toEqual(["5"]);
  });

  test("a damaged link shows its text and what is wrong", async () => {
    const page = await site.visit("/#profile=nope&text=5+m%E0");
    expect(await page.textContent(".line-panel")).toMatch(/unknown profile/);
    expect(await page.textContent(".cm-line")).toMatch(/^5 m/);
  });

  test("the beam calculator's fields follow each other", async () => {
    const page = await site.visit("/examples/beam-calculator/");
    await eventually(() => page.textContent("#verdict")).toMatch(/within/);
    await retype(page, "#span", "9 m");
    await retype(page, "#load", "40 kN/m");
    expect(await submitted(page)).toMatchObject({ depth: "450", M: "405" });
    await eventually(() => page.textContent("#verdict")).toMatch(/over.*30\.0 mm/);
    await page.getByRole("button", { name: "Submit" }).click();
    expect(JSON.parse(await page.textContent("#submitted")).width).toBe("101.6");
  });

  test("React controls the field", async () => {
    const page = await site.visit("/examples/react-form/");
    await retype(page, "#load", "crate * 9.81 m/s^2");
    await page.getByLabel("Unit to save in").selectOption("N");
    await page.getByRole("button", { name: "Save" }).click();
    await eventually(() => page.textContent("#saved")).toBe("Saved 19620 N, from crate * 9.81 m/s^2");
  });

  test.each([
    ["/#text=x+%3D+5+Kg%0A2+m+to+ft", "light", 1100],
    ["/", "dark", 360],
    ["/examples/beam-calculator/", "dark", 360],
    ["/examples/react-form/", "light", 360],
  ])("%s in %s at %i px passes axe, and fits", async (path, colorScheme, width) => {
    const page = await site.visit(path, { colorScheme, viewport: { width, height: 800 } });
    await page.waitForSelector(".cm-content");
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
});
