import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { UsageError } from "@etalon/api";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Decoded {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasMark: boolean;
}

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Node 20's own decoder gets these wrong. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The Unicode encoding that the first bytes show. UTF-16 without a mark shows in the zeros beside ASCII. */
function sniff(bytes: Buffer, name: string): Exclude<Encoding, "windows-1252"> {
  const head = bytes.subarray(0, 512);
  const start = head.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") throw new UsageError(`${name} is in UTF-32; save it as UTF-8`);
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = head.includes(0) ? [zeros(0), zeros(1)] : [0, 0];
  if (Math.max(even, odd) * 4 > head.length && Math.min(even, odd) * 10 <= Math.max(even, odd))
    return odd > even ? "utf-16le" : "utf-16be";
  if (start === "504b0304" || start === "d0cf11e0")
    throw new UsageError(`${name} is a workbook or an archive, not text`);
  return "utf-8";
}

function fromWindows(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_EXTRAS[character.charCodeAt(0) - 0x80] as string);
}

/** Decodes a file as people save them: UTF-8, UTF-16, or failing those, Windows-1252. */
export function decodeText(bytes: Buffer, name: string): Decoded {
  const sniffed = sniff(bytes, name);
  if (sniffed === "utf-8" && !isUtf8(bytes))
    return { text: fromWindows(bytes), encoding: "windows-1252", hasMark: false };
  const text = sniffed === "utf-8" ? bytes.toString() : new TextDecoder(sniffed, { ignoreBOM: true }).decode(bytes);
  const hasMark = text.startsWith("\ufeff");
  return { text: hasMark ? text.slice(1) : text, encoding: sniffed, hasMark };
}

/** Decodes a stream by the same rules. Bytes are judged in whole lines, so that no character is cut in two. */
export async function* decodeStream(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<string> {
  let wide: TextDecoder | false | undefined;
  let held: Buffer[] = [];
  let isFirst = true;
  const narrow = (bytes: Buffer): string => {
    const text = isUtf8(bytes) ? bytes.toString() : fromWindows(bytes);
    const start = isFirst && text.startsWith("\ufeff") ? 1 : 0;
    isFirst = false;
    return text.slice(start);
  };
  for await (const chunk of chunks) {
    if (wide === undefined) {
      const encoding = sniff(chunk, name);
      wide = encoding !== "utf-8" && new TextDecoder(encoding);
    }
    const end = wide ? 0 : Math.max(chunk.lastIndexOf(10), chunk.lastIndexOf(13)) + 1;
    if (wide) yield wide.decode(chunk, { stream: true });
    else if (end === 0) held.push(chunk);
    else {
      yield narrow(Buffer.concat([...held, chunk.subarray(0, end)]));
      held = [chunk.subarray(end)];
    }
  }
  yield wide ? wide.decode() : narrow(Buffer.concat(held));
}
