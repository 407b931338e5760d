import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";

/**
 * Writes the declarations that the entry points reach into dist/types, with the workspace's names made relative.
 * @type {(entries: string[]) => void}
 */
export function buildDeclarations(entries) {
  const all = mkdtempSync(join(tmpdir(), "etalon-types-"));
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  try {
    execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json", "--outDir", all], { stdio: "inherit" });
    const reached = new Set(entries);
    for (const file of reached) {
      const text = readFileSync(join(all, file), "utf8").replace(/(?<=from "|import\(")[^"]+/g, (specifier) => {
        const [, name] = /^@etalon\/(.+)/.exec(specifier) ?? [];
        if (!name && !specifier.startsWith(".")) return specifier;
        const target = name ? `${name}/src/index` : posix.join(posix.dirname(file), specifier.replace(/\.ts$/, ""));
        reached.add(`${target}.d.ts`);
        return `${posix.relative(posix.dirname(file), target).replace(/^(?!\.)/, "./")}.js`;
      });
      mkdirSync(dirname(join("dist/types", file)), { recursive: true });
      writeFileSync(join("dist/types", file), text);
    }
  } finally {
    rmSync(all, { recursive: true, force: true });
  }
}
