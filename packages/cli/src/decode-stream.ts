import { TextDecoder } from "node:util";
import { decodeNarrow, sniffEncoding } from "@etalon/api";

/** Decodes a stream by the rules for files. Bytes are judged in whole lines, so that no character is cut in two. */
export async function* decodeStream(
  chunks: AsyncIterable<Buffer>,
  name: string,
  longestLine: number,
): AsyncGenerator<string> {
  let wide: TextDecoder | false | undefined;
  let held: Buffer[] = [];
  let isFirst = true;
  const narrow = (bytes: Buffer): string => {
    const { text } = decodeNarrow(bytes);
    const start = isFirst && text.startsWith("\ufeff") ? 1 : 0;
    isFirst = false;
    return text.slice(start);
  };
  for await (const chunk of chunks) {
    if (wide === undefined) {
      const encoding = sniffEncoding(chunk, name);
      wide = encoding !== "utf-8" && new TextDecoder(encoding);
    }
    const end = wide ? 0 : Math.max(chunk.lastIndexOf(10), chunk.lastIndexOf(13)) + 1;
    if (wide) yield wide.decode(chunk, { stream: true });
    else if (end === 0 && held.reduce((sum, { length }) => sum + length, 0) <= longestLine) held.push(chunk);
    else {
      yield narrow(Buffer.concat([...held, chunk.subarray(0, end || undefined)]));
      held = end === 0 ? [] : [chunk.subarray(end)];
    }
  }
  yield wide ? wide.decode() : narrow(Buffer.concat(held));
}
