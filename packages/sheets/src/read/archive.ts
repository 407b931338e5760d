/*
 * SheetJS unpacks without a bound, checks no checksum and can loop for ever on a damaged stream, so zipped workbooks
 * are unpacked here.
 */
import { Inflate, inflateSync } from "fflate/browser";
import type { Source } from "./source.ts";

export type Parts = ReadonlyMap<string, Uint8Array>;

interface Entry {
  readonly path: string;
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
  readonly offset: number;
}

const [DIRECTORY_END, DIRECTORY_END_64, DIRECTORY_ENTRY, LOCAL_HEADER] = [0x6054b50, 0x6064b50, 0x2014b50, 0x4034b50];
const [STORED, DEFLATED] = [0, 8];
const UTF8 = new TextDecoder();
const IN_ZIP64 = 0xffffffff;
/** Deflate grows a thousandfold at most, so a lie about a size shows before it costs much. */
const STEP = 1 << 17;
const FOLDERS_WITHOUT_CELLS =
  /(?:^|\/)(?:media|drawings|charts|embeddings|printerSettings|pivotCache|model|theme|docProps|customXml|Pictures|Thumbnails|Configurations2|Object[ \w]+)\//;
const FILES_WITHOUT_CELLS = /vbaProject|calcChain|^xl\/comments|^(?:settings\.xml|meta\.xml|manifest\.rdf)$|\/$/;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let rest = byte;
  for (let bit = 0; bit < 8; bit++) rest = rest & 1 ? 0xedb88320 ^ (rest >>> 1) : rest >>> 1;
  return rest;
});

function checksumOf(bytes: Uint8Array): number {
  let rest = -1;
  for (let i = 0; i < bytes.length; i++)
    rest = (CRC_TABLE[(rest ^ (bytes[i] as number)) & 255] as number) ^ (rest >>> 8);
  return ~rest >>> 0;
}

function entryAt(view: DataView, start: number): [Entry, number] {
  const short = (at: number): number => view.getUint16(at, true);
  const extras = start + 46 + short(start + 28);
  const extrasEnd = extras + short(start + 30);
  let wide = extras;
  while (wide < extrasEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
  const long = (at: number): number => {
    if (view.getUint32(at, true) !== IN_ZIP64) return view.getUint32(at, true);
    wide += 8;
    return Number(view.getBigUint64(wide - 4, true));
  };
  const [size, packedSize, offset] = [long(start + 24), long(start + 20), long(start + 42)];
  const name = new Uint8Array(view.buffer, view.byteOffset + start + 46, short(start + 28));
  const path = UTF8.decode(name).replaceAll("\\", "/");
  const [flags, method, checksum] = [short(start + 8), short(start + 10), view.getUint32(start + 16, true)];
  return [{ path, flags, method, checksum, packedSize, size, offset }, extrasEnd + short(start + 32)];
}

function directoryOf(view: DataView, source: Source): Entry[] {
  const earliest = Math.max(0, view.byteLength - 22 - 0xffff);
  let end = view.byteLength - 22;
  while (end >= earliest && view.getUint32(end, true) !== DIRECTORY_END) end--;
  if (end < earliest) throw source.damaged("its end is missing, as after a download that broke off");
  let [count, position] = [view.getUint16(end + 10, true), view.getUint32(end + 16, true)];
  if (position === IN_ZIP64 && view.getUint32(end - 76, true) === DIRECTORY_END_64)
    [count, position] = [view.getUint32(end - 44, true), view.getUint32(end - 28, true)];
  return Array.from({ length: count }, () => {
    if (view.getUint32(position, true) !== DIRECTORY_ENTRY) throw new RangeError();
    const [entry, next] = entryAt(view, position);
    position = next;
    return entry;
  });
}

function inflated(packed: Uint8Array, size: number): Uint8Array {
  // The spare byte shows a part that is longer than it said.
  if (packed.length <= STEP) return inflateSync(packed, { out: new Uint8Array(size + 1) });
  const content = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    // This throws if the part is longer than it said.
    content.set(chunk, filled);
    filled += chunk.length;
  });
  for (let start = 0; start < packed.length; start += STEP)
    stream.push(packed.subarray(start, start + STEP), start + STEP >= packed.length);
  return content;
}

function contentOf(bytes: Uint8Array, view: DataView, entry: Entry): Uint8Array | undefined {
  try {
    if (view.getUint32(entry.offset, true) !== LOCAL_HEADER) return undefined;
    const start = entry.offset + 30 + view.getUint16(entry.offset + 26, true) + view.getUint16(entry.offset + 28, true);
    const packed = bytes.subarray(start, start + entry.packedSize);
    const content = entry.method === STORED ? packed : inflated(packed, entry.size);
    return content.length === entry.size && checksumOf(content) === entry.checksum ? content : undefined;
  } catch {
    return undefined;
  }
}

/** The parts that may hold cells, by path. Pictures, macros and the like are left packed. */
export function unpack(bytes: Uint8Array, source: Source): Parts {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let entries: Entry[];
  try {
    entries = directoryOf(view, source).filter(
      ({ path }) => !FOLDERS_WITHOUT_CELLS.test(path) && !FILES_WITHOUT_CELLS.test(path),
    );
  } catch (thrown) {
    throw thrown instanceof RangeError ? source.damaged("its list of parts cannot be read") : thrown;
  }
  if (entries.some(({ flags, path }) => flags & 1 || path === "encrypted-package")) throw source.encrypted();
  if (entries.some(({ method }) => method !== STORED && method !== DEFLATED))
    throw source.unsupported("packed by a method that workbooks do not use");
  source.limit(
    "unpackedBytes",
    entries.reduce((all, { size, packedSize }) => all + Math.max(size, packedSize), 0),
  );
  return new Map(
    entries.map((entry) => {
      const content = contentOf(bytes, view, entry);
      if (content === undefined) throw source.damaged(`its part ${entry.path} cannot be unpacked`);
      return [entry.path, content];
    }),
  );
}

export function textOf(parts: Parts, path: string): string {
  return UTF8.decode(parts.get(path));
}
