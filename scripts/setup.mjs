// Installs and builds, each only if what it depends on has changed. It needs nothing but Node and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// pnpm 11 does not run on Node 20.
const PNPM = "pnpm@10.34.9";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @type {(folder: string) => string[]} */
function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)],
  );
}

/**
 * Runs a step unless its stamp says that it has run on these files.
 * @type {(label: string, stamp: string, files: string[], command: string, args: string[]) => void}
 */
function step(label, stamp, files, command, args) {
  const hash = createHash("sha256").update(process.version);
  for (const file of files) hash.update(file).update(readFileSync(join(ROOT, file)));
  const [path, digest] = [join(ROOT, stamp), hash.digest("hex")];
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  console.error(`${label}…`);
  // On Windows, npx is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npx";
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd: ROOT, encoding: "utf8", shell });
  if (status !== 0) {
    console.error(`${label} failed.\n${error?.message ?? stdout + stderr}`);
    process.exit(1);
  }
  writeFileSync(path, digest);
}

const packages = readdirSync(join(ROOT, "packages")).map((name) => join("packages", name));
const manifests = ["package.json", "pnpm-lock.yaml", ...packages.map((folder) => join(folder, "package.json"))];
const sources = ["scripts", ...packages.map((folder) => join(folder, "src"))].flatMap(filesIn);

const install = [
  "install",
  "--frozen-lockfile",
  "--ignore-scripts",
  "--prod=false",
  "--config.confirmModulesPurge=false",
];
step("Installing", "node_modules/.installed", manifests, "npx", ["--yes", PNPM, ...install]);
step("Building", "dist/.built", [...manifests, ...sources], process.execPath, ["scripts/build.mjs"]);
