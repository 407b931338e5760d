// A coverage-guided fuzzer on V8's own block counters: inputs that reach new code are kept, and mutated further.
import { Session } from "node:inspector";

const BATCH = 200;
const LONGEST = 400;
const SLOW_MS = 3000;

function randomFrom(seed) {
  let state = seed || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

function mutator(corpus, pieces, below) {
  const pick = (items) => items[below(items.length)];
  const tokensOf = (text) => text.match(/\p{L}+|\d+|[\s\S]/gu) ?? [];
  const part = (tokens) => tokens.slice(below(tokens.length + 1)).slice(0, 1 + below(12));
  const insertions = [
    () => [],
    () => [pick(pieces)],
    () => [" ", pick(pieces), " "],
    () => [String.fromCharCode(below(pick([128, 128, 0x400, 0x10000])))],
    () => part(tokensOf(pick(corpus))),
    () => ["(", pick(corpus), ")"],
    () => [pick(corpus), "; "],
    (tokens) => Array(2 + below(20)).fill(part(tokens).join("")),
  ];
  return () => {
    const tokens = tokensOf(pick(corpus));
    for (let edits = 1 + below(2) * below(4); edits > 0; edits--)
      tokens.splice(below(tokens.length + 1), below(3), ...pick(insertions)(tokens));
    return tokens.join("").slice(0, LONGEST);
  };
}

/** Gives a function that counts the blocks first reached since it was last called. */
function watchCoverage(seen) {
  const session = new Session();
  session.connect();
  session.post("Profiler.enable");
  session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  return (remember) => {
    const fresh = new Set();
    session.post("Profiler.takePreciseCoverage", (_, { result }) => {
      for (const { ranges } of result.flatMap(({ url, functions }) => (url.startsWith("file:") ? functions : [])))
        for (const { startOffset, endOffset, count } of ranges) {
          const block = startOffset * 2 ** 24 + endOffset;
          if (count > 0 && !seen.has(block)) fresh.add(block);
        }
    });
    if (remember) for (const block of fresh) seen.add(block);
    return fresh;
  };
}

/** Runs a target for a time. `report` is called once for each kind of failure, with the input that drew it. */
export async function fuzz(load, { minutes, seed, report }) {
  const seen = new Set();
  const newBlocks = watchCoverage(seen);
  // Loaded only now, since V8 counts blocks only in code that it compiles while it watches.
  const { seeds, pieces, run } = await load();
  const [corpus, failures] = [[...seeds], new Set()];
  const mutate = mutator(corpus, pieces, randomFrom(seed));
  const attempt = (input) => {
    const start = process.cpuUsage();
    try {
      run(input);
      if (process.cpuUsage(start).user / 1000 > SLOW_MS) throw new Error("too slow");
    } catch (error) {
      const kind = `${error.name}${error.stack?.match(/\n\s+at .*/)}`;
      if (!failures.has(kind)) report(input, error);
      failures.add(kind);
    }
  };
  /** Halves a batch until it has found the inputs that reach new blocks. */
  const sift = (inputs) => {
    inputs.forEach(attempt);
    const isSingle = inputs.length === 1;
    const fresh = newBlocks(isSingle);
    if (fresh.size === 0) return;
    if (isSingle) return void corpus.push(inputs[0]);
    sift(inputs.slice(0, inputs.length >> 1));
    sift(inputs.slice(inputs.length >> 1));
    for (const block of fresh) seen.add(block);
  };
  seeds.forEach(attempt);
  newBlocks(true);
  let runs = 0;
  for (const end = Date.now() + minutes * 60_000; Date.now() < end; runs += BATCH)
    sift(Array.from({ length: BATCH }, mutate));
  return { runs, blocks: seen.size, corpus: corpus.length, failures: failures.size };
}
