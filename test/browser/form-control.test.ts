import { expect, test } from "vitest";
import { accessibilityViolations, eventually, inBrowser, retype, submitted } from "./browser.ts";

const form = (attributes = "") =>
  `<form><label for="f">Load</label><etalon-field id="f" name="load" unit="kN" ${attributes}></etalon-field>
  <button id="send">Send</button></form>`;
const isValid = (page) => page.evaluate(() => document.forms[0].checkValidity());
const set = (page, properties) => page.evaluate((given) => void Object.assign(f, given), properties);
const record = (page, ...types) =>
  page.evaluate((all) => {
    window.heard = [];
    for (const type of all) document.addEventListener(type, ({ target }) => heard.push(`${type} ${target.value}`));
  }, types);

inBrowser("the field as a form control", (site) => {
  test("typing a formula and Enter submits its value in the wanted unit", async () => {
    const page = await site.open(form());
    await page.click("etalon-field");
    await page.keyboard.type("2 t * 9.81 m/s^2");
    expect(await page.textContent("#result")).toBe("= 19.62 kN");
    expect(await page.evaluate(() => [f.value, f.valueAsNumber, f.result.si.exact])).toEqual([
      "2 t * 9.81 m/s^2",
      19.62,
      "19620",
    ]);
    await page.keyboard.press("Enter");
    await page.waitForURL(/\?load=19\.62$/);
  });

  test("an error makes the form invalid at once, and blocks it", async () => {
    const page = await site.open(form());
    await retype(page, "#f", "2 kg + 1");
    expect(await page.evaluate(() => [f.validity.badInput, f.matches(":invalid"), f.valueAsNumber])).toEqual([
      true,
      true,
      NaN,
    ]);
    expect(await page.evaluate(() => f.validationMessage)).toMatch(/cannot add/);
    expect(await submitted(page)).toEqual({ load: "" });
    await page.click("#send");
    expect(await page.evaluate(() => [location.search, document.activeElement.id])).toEqual(["", "f"]);
  });

  test("required, a custom error, readonly, disabled and reset", async () => {
    const page = await site.open(`${form('value="500 N" required')}`);
    await retype(page, "#f", "");
    expect(await page.evaluate(() => f.validity.valueMissing)).toBe(true);
    await page.evaluate(() => f.form.reset());
    expect([await submitted(page), await page.textContent(".cm-content")]).toEqual([{ load: "0.5" }, "500 N"]);
    await page.evaluate(() => f.setCustomValidity("Too light"));
    expect([await isValid(page), await page.textContent("#messages")]).toEqual([false, "Too light"]);
    await page.evaluate(() => f.setCustomValidity(""));
    await set(page, { readOnly: true });
    await retype(page, "#f", "7");
    expect(await submitted(page)).toEqual({ load: "0.5" });
    await set(page, { readOnly: false, value: "1 kg", disabled: true });
    expect([await isValid(page), await submitted(page)]).toEqual([true, {}]);
    expect(await page.getAttribute(".cm-content", "contenteditable")).toBe("false");
  });

  test("a disabled fieldset disables it, and gives it back", async () => {
    const page = await site.open(`<fieldset id="s" disabled><etalon-field id="f"></etalon-field></fieldset>`);
    expect(await page.getAttribute(".cm-content", "contenteditable")).toBe("false");
    await page.evaluate(() => s.removeAttribute("disabled"));
    expect(await page.getAttribute(".cm-content", "contenteditable")).toBe("true");
  });

  test("input fires once for each edit, change on leaving, and neither for a script", async () => {
    const page = await site.open(form());
    await record(page, "input", "change");
    await set(page, { value: "1" });
    await page.click("label");
    await page.keyboard.type("23");
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("send");
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => heard)).toEqual(["input 12", "input 123", "change 123"]);
  });

  test("every option can change at any time", async () => {
    const page = await site.open(form('value="100 lbf"'));
    const after = async (properties) => set(page, properties).then(async () => (await submitted(page)).load);
    expect(await after({ unit: "lbf" })).toBe("100");
    expect(await after({ unit: "N", profile: "si" })).toBe("");
    expect(await after({ profile: undefined, value: "1,5 kN" })).toBe("");
    expect(await after({ locale: "de" })).toBe("1500");
    expect(await after({ value: "2 * w", variables: { w: "0.25 kN" } })).toBe("500");
    await page.evaluate(() => f.setAttribute("variables", '{"w": "4 N"}'));
    expect(await submitted(page)).toEqual({ load: "8" });
    expect(
      await after({ unit: undefined, quantity: "pressure", value: "1 mmHg", profile: "eu", field: "medicine" }),
    ).toMatch(/^133\.32/);
    expect(await after({ field: "navigation" })).toBe("");
    expect(await after({ profile: "", field: "", options: { units: { puff: "3 Pa" } }, value: "2 puff" })).toBe("6");
  });

  test("an attribute that is set again takes over from the property", async () => {
    const page = await site.open(form(`value="w * 1 lbf" profile="si" variables='{"w": 1}'`));
    await set(page, {
      unit: "lbf",
      profile: { formatVersion: 1, name: "own", source: "Own", extends: "general" },
      variables: { w: 2 },
    });
    expect(await submitted(page)).toEqual({ load: "2" });
    await page.evaluate(() => f.setAttribute("variables", '{"w": 1}'));
    expect(await submitted(page)).toEqual({ load: "1" });
    await page.evaluate(() => f.setAttribute("profile", "si"));
    expect(await submitted(page)).toEqual({ load: "" });
  });

  test.each(['locale="xx"', 'profile="nope"', 'variables="{oops"', 'quantity="length"', 'digits="many"'])(
    "a wrong %s is shown, and the text is kept",
    async (attribute) => {
      const page = await site.open(form(`value="5 kN" ${attribute}`));
      expect(await isValid(page)).toBe(false);
      expect(await page.textContent("#messages")).not.toBe("");
      expect(await page.textContent(".cm-content")).toBe("5 kN");
    },
  );

  test("it works when made by a script, before it is in a page, and after it is moved", async () => {
    const page = await site.open("<form></form><form></form>");
    const early = await page.evaluate(() => {
      const made = Object.assign(document.createElement("etalon-field"), {
        id: "f",
        name: "x",
        unit: "m",
        value: "1 km",
      });
      const before = made.valueAsNumber;
      // In a template's document it is not yet upgraded, as before its module has loaded.
      const plain = document.createElement("template").content.ownerDocument.createElement("etalon-field");
      document.forms[1].append(made);
      document.forms[0].append(made, Object.assign(plain, { name: "y", unit: "km", value: "2 * x" }));
      return before;
    });
    expect([early, await submitted(page)]).toEqual([1000, { x: "1000", y: "2" }]);
    await retype(page, "#f", "3 km");
    expect(await submitted(page)).toEqual({ x: "3000", y: "6" });
  });

  test("fields use each other, and a cycle names them", async () => {
    const page = await site.open(`<form>
      <etalon-field id="area" name="area" unit="m^2" value="width * depth"></etalon-field>
      <etalon-field id="width" name="width" unit="m" value="1 m / 3"></etalon-field>
      <etalon-field id="depth" name="depth" unit="m" value="9 * width"></etalon-field></form>
      <form><etalon-field id="other" value="width"></etalon-field></form>`);
    expect((await submitted(page)).area).toBe("1");
    expect(await page.evaluate(() => other.validationMessage)).toMatch(/not defined/);
    await retype(page, "#width", "area / depth");
    for (const id of ["area", "width"])
      await eventually(() => page.textContent(`#${id} #messages`)).toMatch(
        /part of a cycle: (area → width → area|width → area → width)/,
      );
    await retype(page, "#width", "2");
    expect([await submitted(page), await isValid(page)]).toEqual([{ area: "36", width: "2", depth: "18" }, true]);
    await page.evaluate(() => width.remove());
    expect(await submitted(page)).toEqual({ area: "", depth: "" });
  });

  test("a field follows one whose name it spells with a look-alike", async () => {
    const page = await site.open(`<form><etalon-field id="f" name="&#x394;x" value="1"></etalon-field>
      <etalon-field name="twice" value="2 * &#x2206;x"></etalon-field></form>`);
    await retype(page, "#f", "4");
    expect((await submitted(page)).twice).toBe("8");
  });

  test("a renamed field is known by its new name alone", async () => {
    const page = await site.open(`<form><etalon-field id="f" name="old" value="3"></etalon-field>
      <etalon-field name="before" value="old"></etalon-field><etalon-field name="after" value="fresh"></etalon-field></form>`);
    await set(page, { name: "fresh" });
    expect(await submitted(page)).toEqual({ fresh: "3", before: "", after: "3" });
  });

  test("a change works each field of a chain out a fixed number of times", async () => {
    const fields = Array.from(
      { length: 40 },
      (_, i) => `<etalon-field id="x${i + 1}" name="x${i + 1}" value="next(x${i})"></etalon-field>`,
    );
    const page = await site.open(
      `<form><etalon-field id="f" name="x0" value="0"></etalon-field>${fields.join("")}</form>`,
    );
    const [last, calls] = await page.evaluate(() => {
      const given = [];
      const next = { parameters: ["1"], result: "1", call: (x) => given.push(x) && x + 1 };
      for (const field of f.form.elements) field.options = { functions: { next } };
      given.length = 0;
      f.value = "2";
      return [x40.valueAsNumber, given.length];
    });
    expect(last).toBe(42);
    expect(calls).toBeLessThanOrEqual(3 * fields.length);
  });

  test.each(["light", "dark"])("axe finds nothing in %s, whatever it shows", async (colorScheme) => {
    const page = await site.open(
      `${form('placeholder="5 kN" required')}
      <label>Wrong <etalon-field value="5 Kg + sqrt(x) # c" profile="eu"></etalon-field></label>
      <label>Off <etalon-field value="3 gal to L" disabled></etalon-field></label>`,
      { colorScheme },
    );
    expect(await accessibilityViolations(page)).toEqual([]);
    await retype(page, "#f", "5 k");
    await page.waitForSelector("[role=option][aria-selected]");
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  test("a screen reader gets the label, the state and the result", async () => {
    const page = await site.open(form());
    await page.evaluate(() => f.labels[0].replaceChildren("Weight"));
    const box = page.getByRole("textbox", { name: "Weight" });
    await box.pressSequentially("5 N");
    await eventually(() => page.textContent(".spoken")).toBe("Result: 0.005 kN");
    await box.pressSequentially(" +");
    await eventually(() => box.getAttribute("aria-invalid")).toBe("true");
  });
});
