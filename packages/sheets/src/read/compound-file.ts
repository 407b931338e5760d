/*
 * An xls workbook is one stream of a compound file. SheetJS follows a damaged file's chains of sectors round in circles,
 * so the stream is taken out here.
 */
import type { Source } from "./source.ts";

const [HEADER_ENTRIES, ENTRY_SIZE, SMALL_SECTOR, SMALL_STREAM] = [109, 128, 64, 4096];
const [BEGIN, END, FORMULA, PASSWORD] = [0x809, 0x0a, 0x06, 0x2f];

interface Stream {
  readonly name: string;
  readonly start: number;
  readonly size: number;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

function numbersIn(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => view.getInt32(i * 4, true));
}

function joined(area: Uint8Array, size: number, sectors: readonly number[]): Uint8Array {
  if (sectors.length * size > area.length + size) throw new RangeError();
  const content = new Uint8Array(sectors.length * size);
  sectors.forEach((sector, i) => {
    if (sector < 0 || sector * size >= area.length) throw new RangeError();
    content.set(area.subarray(sector * size, (sector + 1) * size), i * size);
  });
  return content;
}

/** A negative number ends a chain. */
function chain(start: number, table: readonly number[]): number[] {
  const sectors: number[] = [];
  for (let sector: number | undefined = start; sector === undefined || sector >= 0; sector = table[sector])
    if (sector === undefined || sectors.push(sector) > table.length) throw new RangeError();
  return sectors;
}

function streamsIn(directory: Uint8Array): Stream[] {
  const view = viewOf(directory);
  return Array.from({ length: directory.length / ENTRY_SIZE }, (_, i) => {
    const at = i * ENTRY_SIZE;
    const letters = Array.from({ length: 32 }, (_, j) => view.getUint16(at + j * 2, true));
    const [name = ""] = view.getUint8(at + 66) === 0 ? [] : String.fromCharCode(...letters).split("\0");
    return { name: name.toLowerCase(), start: view.getInt32(at + 116, true), size: view.getUint32(at + 120, true) };
  });
}

function extract(bytes: Uint8Array, source: Source): Uint8Array {
  const header = viewOf(bytes);
  const size = 2 ** header.getUint16(30, true);
  if (size !== 512 && size !== 4096) throw new RangeError();
  const area = bytes.subarray(size);
  const tableSectors = numbersIn(bytes.subarray(76, 76 + HEADER_ENTRIES * 4));
  for (let next = header.getInt32(68, true); next >= 0; next = tableSectors.pop() as number) {
    if (tableSectors.length * size > area.length * 2) throw new RangeError();
    tableSectors.push(...numbersIn(joined(area, size, [next])));
  }
  const table = numbersIn(joined(area, size, tableSectors.slice(0, header.getUint32(44, true))));
  const from = (start: number): Uint8Array => joined(area, size, chain(start, table));

  const streams = streamsIn(from(header.getInt32(48, true)));
  if (streams.some(({ name }) => name === "encryptedpackage")) throw source.encrypted();
  const book = streams.find(({ name }) => name === "workbook") ?? streams.find(({ name }) => name === "book");
  if (book === undefined) throw source.unsupported("an Office file, but no workbook");
  const small = (): Uint8Array =>
    joined(from(streams[0]?.start ?? -1), SMALL_SECTOR, chain(book.start, numbersIn(from(header.getInt32(60, true)))));
  const content = book.size < SMALL_STREAM ? small() : from(book.start);
  if (content.length < book.size || content[0] !== 0x09) throw new RangeError();
  return content.subarray(0, book.size);
}

/** SheetJS never comes to the end of a formula that is longer than its record. */
function checkRecords(stream: Uint8Array, source: Source): Uint8Array {
  const view = viewOf(stream);
  for (let [at, depth] = [0, 0]; depth > 0 || (at + 4 <= stream.length && view.getUint16(at, true) === BEGIN); ) {
    const [type, length] = [view.getUint16(at, true), view.getUint16(at + 2, true)];
    if (type === PASSWORD) throw source.encrypted();
    if (type === FORMULA && 22 + view.getUint16(at + 24, true) > length) throw new RangeError();
    depth += type === BEGIN ? 1 : type === END ? -1 : 0;
    at += 4 + length;
  }
  return stream;
}

export function workbookStream(bytes: Uint8Array, source: Source): Uint8Array {
  try {
    return checkRecords(extract(bytes, source), source);
  } catch (thrown) {
    throw thrown instanceof RangeError ? source.damaged("some of its records are missing or out of order") : thrown;
  }
}
