export const BATCH = 2000;
const ROUNDS = 20;

/** For each round, a batch of sources in which `#` has become a number that is never used twice. */
export function sourcesOf(template: string): string[][] {
  const numberAt = (i: number): string => `${1 + Math.floor(i / 100)}.${String(i % 100).padStart(2, "0")}`;
  return Array.from({ length: ROUNDS }, (_, round) =>
    Array.from({ length: BATCH }, (_, i) => template.replace("#", numberAt(round * BATCH + i))),
  );
}
