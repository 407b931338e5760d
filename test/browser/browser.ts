import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";
import { serve } from "../../scripts/playground.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM || onPath.find((path) => existsSync(path));

export interface Site {
  /** The folder that is served, with the built package under `dist`. */
  folder: string;
  /** Opens a path of the site, or a whole address. */
  visit(path: string, options?: BrowserContextOptions): Promise<Page>;
  /** Opens a page with this body, which loads the built field as it is, with no bundler. */
  open(body: string, options?: BrowserContextOptions): Promise<Page>;
}

/** A suite that runs in Chromium under `script-src 'self'`. Any error in a page fails its test. */
export function inBrowser(title: string, suite: (site: Site) => void): void {
  if (executablePath === undefined) {
    process.stderr.write(`Skipped the browser tests of ${title}: install Chromium, or set CHROMIUM to its path.\n`);
  }
  describe.skipIf(executablePath === undefined)(title, () => {
    let browser: Browser;
    let server: Awaited<ReturnType<typeof serve>>;
    const errors: string[] = [];
    const site: Site = {
      folder: "",
      async visit(path, options) {
        const page = await (await browser.newContext(options)).newPage();
        page.setDefaultTimeout(20_000);
        page.on("pageerror", (error) => errors.push(String(error.stack)));
        page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
        await page.goto(new URL(path, server.url).href);
        return page;
      },
      open(body, options) {
        const head = `<title>Test</title><link rel="icon" href="data:,"><meta name="color-scheme" content="light dark">
          <script type="module" src="dist/field.js"></script>`;
        writeFileSync(
          join(site.folder, "page.html"),
          `<!doctype html><html lang="en">${head}<main><h1>Test</h1>${body}</main>`,
        );
        return site.visit("page.html", options);
      },
    };
    beforeAll(async () => {
      site.folder = mkdtempSync(join(tmpdir(), "etalon-site-"));
      cpSync("dist", join(site.folder, "dist"), { recursive: true });
      cpSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), join(site.folder, "axe.js"));
      server = await serve(site.folder, 0);
      browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    }, 120_000);
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(errors.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      await browser?.close();
      server?.close();
      rmSync(site.folder, { recursive: true, force: true });
    }, 120_000);
    suite(site);
  });
}

/** Waits for what a page shows a little later. */
export function eventually<T>(read: () => Promise<T>) {
  return expect.poll(read, { timeout: 20_000, interval: 25 });
}

export async function accessibilityViolations(page: Page): Promise<string[]> {
  await page.addScriptTag({ url: "/axe.js" });
  const { violations } = await page.evaluate(() => axe.run());
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

export function submitted(page: Page): Promise<Record<string, string>> {
  return page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));
}

/** Replaces the text of a field or a notebook, key by key. */
export async function retype(page: Page, selector: string, text: string): Promise<void> {
  await page.locator(`${selector} .cm-content`).focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Delete");
  await page.keyboard.type(text);
}
