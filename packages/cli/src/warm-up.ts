import { evaluateScript } from "@etalon/api";

const SAMPLES = [
  "1 ft to in",
  "0.5 * 1200 kg * (90 km/h)² to kJ",
  "x = 2 metres; sqrt(x / g_n) + 1 s",
  "460 W / 230 V",
  "20 °C to °F",
];

export function warmUp(): void {
  for (const source of SAMPLES) evaluateScript(source);
}
