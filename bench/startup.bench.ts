import { execFileSync } from "node:child_process";
import { heading, judge, race, row } from "./measure.ts";

const node = (...args: string[]): Buffer => execFileSync(process.execPath, args);

heading("A whole process, ms");
const times = race(
  {
    empty: () => node("-e", ""),
    short: () => node("dist/etalon.cjs", "1 ft to in"),
    flags: () => node("dist/etalon.cjs", "eval", "--json", "1 ft to in"),
    profile: () => node("dist/etalon.cjs", "--profile", "eu", "1 km to m"),
  },
  41,
  3,
);
row('node -e ""', times.empty.toFixed(1));
row("etalon '1 ft to in'", times.short.toFixed(1));
row("etalon eval --json '1 ft to in'", times.flags.toFixed(1));
row("etalon --profile eu '1 km to m'", times.profile.toFixed(1));
judge("Against an empty Node", times.short / times.empty, "at most", 1.7);
judge("The same with flags", times.flags / times.empty, "at most", 1.7);
judge("The same under a profile", times.profile / times.empty, "at most", 1.7);
