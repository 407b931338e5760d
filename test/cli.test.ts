import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BIN, etalon, ROOT, scratchFile } from "./support/cli.ts";

const fine = (stdout) => ({ status: 0, stdout, stderr: "" });

describe("eval", () => {
  test.each([
    [["0.5 * 1200 kg * (90 km/h)² to kJ"], "375 kJ\n"],
    [["eval", "1 ft to in"], "12 in\n"],
    [["1", "ft", "to", "in"], "12 in\n"],
    [["pi"], "≈ 3.141592654\n"],
    [["-40 °C to °F"], "-40 °F\n"],
    [["eval", "-2^2"], "-4\n"],
    [["-pi", "--digits", "3"], "≈ -3.14\n"],
    [["--locale=de", "eval", "1,5 m * 3"], "4,5 m\n"],
    [["f(x) = x"], ""],
  ])("%j", (args, stdout) => {
    expect(etalon(args)).toEqual(fine(stdout));
  });

  test("--json has the documented fields", () => {
    expect(JSON.parse(etalon(["eval", "--json", "1500 rpm to rad/s"]).stdout)).toEqual({
      ok: true,
      text: "≈ 157.0796327 rad/s",
      si: { value: "157.079632679489661923132169164", exact: "50", pi: 1, dimension: { s: "-1" } },
      diagnostics: [],
    });
  });

  test("--each answers every line, and no line sees another's definitions", () => {
    const { status, stdout, stderr } = etalon(["eval", "--each"], { input: "x = 2 m\r\n\nx\n1 < 2" });
    expect([status, stdout]).toEqual([1, "2 m\n\nerror\ntrue\n"]);
    expect(stderr).toContain("--> 3:1");
  });

  test("an error goes to standard error, with status 1 and no colour in a pipe", () => {
    const { status, stdout, stderr } = etalon(["3 m + 2 s"]);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/^error\[dimension-mismatch\]: cannot add a time to a length\n/);
    expect(stderr).not.toContain("\x1b");
  });

  test("a warning leaves the status at 0", () => {
    expect(etalon(["1 gal to L"])).toMatchObject({
      status: 0,
      stdout: "3.785411784 L\n",
      stderr: expect.stringContaining("ambiguous-unit"),
    });
  });
});

describe("scripts", () => {
  const SCRIPT = "d = 250 µm # a wire\nA = pi * d² / 4\nA to mm²\n20 °C to K\n";
  const PRINTED = "≈ 0.04908738521 mm²\n293.15 K\n";

  test.each([
    ["UTF-8", Buffer.from(SCRIPT)],
    ["a byte-order mark and CRLF", Buffer.from(`\ufeff${SCRIPT.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\ufeff${SCRIPT}`, "utf16le")],
    ["UTF-16, big-endian and unmarked", Buffer.from(SCRIPT, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(SCRIPT, "latin1")],
    ["tabs and no-break spaces", Buffer.from(SCRIPT.replaceAll(" = ", "\t=\u00a0"))],
  ])("run reads %s", (_, bytes) => {
    expect(etalon(["run", scratchFile("wire.etalon", bytes)])).toEqual(fine(PRINTED));
  });

  test("every error is reported before anything is evaluated", () => {
    const { status, stdout, stderr } = etalon(["run", scratchFile("a.etalon", "1 m\n1 / 0\n1 m + 1 s\n2 +\n5 Kg")]);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr.match(/^error\[.*?\]|a\.etalon:.*/gm)).toEqual([
      ...["error[dimension-mismatch]", "a.etalon:3:1", "error[syntax]", "a.etalon:4:3"],
      ...["error[unknown-name]", "a.etalon:5:3"],
    ]);
  });

  test("check does not evaluate, and takes inputs", () => {
    const file = scratchFile("a.etalon", "v: m/s\nv / 0");
    expect(etalon(["check", file])).toEqual(fine(""));
    expect(etalon(["check", "--json", file])).toEqual(fine('{"ok":true,"diagnostics":[]}\n'));
  });
});

describe("usage", () => {
  test.each([
    [["run", "no-such-file"], "cannot read no-such-file: there is no such file"],
    [["check", "test"], "it is a folder"],
    [["run"], "missing required argument"],
    [["eval"], "needs an expression"],
    [["--frobnicate", "1"], "unknown option"],
    [["--digits", "0", "1"], "from 1 to 30"],
    [["--locale", "xx", "1"], "the valid ones are"],
    [["eval", "--each", "1"], "standard input"],
  ])("%j is status 2", (args, message) => {
    const { status, stdout, stderr } = etalon(args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  test("--version and --help", () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(etalon(["--version"])).toEqual(fine(`${version}\n`));
    expect(etalon(["--help"])).toEqual(fine(expect.stringContaining("Exit status")));
  });
});

describe.skipIf(process.platform !== "linux")("with a shell's pipes and terminals", () => {
  const shell = (command, env) =>
    spawnSync("bash", ["-c", command], {
      encoding: "utf8",
      env: { ...process.env, NODE: process.execPath, BIN, ...env },
    });

  test("a closed pipe is no crash", () => {
    const { stdout, stderr } = shell('seq 200000 | "$NODE" "$BIN" eval --each | head -1');
    expect([stdout, stderr]).toEqual(["1\n", ""]);
  });

  test.each([
    ["", true],
    ["1", false],
  ])("on a terminal, NO_COLOR=%j gives colour: %s", (NO_COLOR, hasColour) => {
    const { stdout } = shell(`script -qec '"$NODE" "$BIN" "1 m + 1 s"' /dev/null`, { NO_COLOR, TERM: "xterm" });
    expect(stdout).toContain("cannot add");
    expect(stdout.includes("\x1b[")).toBe(hasColour);
  });
});
