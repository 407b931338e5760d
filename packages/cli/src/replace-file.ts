import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { fileError } from "./input.ts";

/** Writes a file whole or not at all. An existing file keeps its permissions, and a link to it stays a link. */
export function replaceFile(path: string, content: Uint8Array | string): void {
  const exists = existsSync(path);
  const real = exists ? realpathSync(path) : path;
  const temporary = `${real}.${process.pid}.tmp`;
  try {
    if (exists) accessSync(real, constants.W_OK);
    const descriptor = openSync(temporary, "w", exists ? 0o600 : 0o666);
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (exists) chmodSync(temporary, statSync(real).mode);
    renameSync(temporary, real);
  } catch (thrown) {
    if (existsSync(temporary)) rmSync(temporary);
    throw fileError("write", path, thrown);
  }
}
