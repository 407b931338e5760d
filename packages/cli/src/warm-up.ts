import { codata, evaluateScript } from "@etalon/api";
import { renderDiagnostics } from "@etalon/diagnostics";
import { runProgram } from "./program.ts";

const SAMPLES = [
  "1 ft to in",
  "0.5 * 1200 kg * (90 km/h)² to kJ",
  "x = 2 metres; sqrt(x / g_n) + 1 s",
  "460 W / 230 V",
  "20 °C to °F",
];

export async function warmUp(): Promise<void> {
  for (const profile of ["general", "eu", "oiml"])
    for (const source of [...SAMPLES, "2 km/h * 3 bar"]) {
      const { result } = evaluateScript(source, { profile, codata });
      JSON.stringify([result, renderDiagnostics(source, result.diagnostics)]);
    }
  // A definition prints nothing.
  await runProgram(["eval", "--profile", "eu", "f(x) = x"]);
}
