import type { Page } from "./page.ts";

export interface Example extends Page {
  readonly title: string;
}

function example(title: string, lines: string, settings: Partial<Page> = {}): Example {
  return { title, text: lines.trimStart(), profile: "general", field: "", plot: "", ...settings };
}

export const EXAMPLES: readonly [Example, ...Example[]] = [
  example(
    "A first look",
    `
# Change any line, and the results follow.
speed = 90 km/h
mass = 1.4 t
E: energy = 0.5 * mass * speed^2 to kJ
E to kWh

# Results are exact for as long as they can be.
0.1 m + 0.2 m == 0.3 m
5 ft 11 in to cm
sin(30°)

# Functions work for any dimension.
period(l) = 2 pi sqrt(l / g_n)
period(1 m)
`,
  ),
  example(
    "A steel beam",
    `
# A simply supported IPE 300 under a uniform load
span = 6 m
load = 12 kN/m
E = 210 GPa
I = 8356 cm⁴
depth = 300 mm

M: torque = load * span^2 / 8
stress = M * (depth / 2) / I to MPa
sag = 5 * load * span^4 / (384 * E * I) to mm
sag < span / 250
`,
  ),
  example(
    "A circuit",
    `
# A low-pass filter
R = 4.7 kΩ
C = 100 nF
tau = R * C to µs
1 / (2 pi * tau) to Hz

# Levels and gains
sent = 20 dBm
received = sent - 0.2 dB/km * 50 km
received to mW
`,
  ),
  example(
    "Uncertainty",
    `
# Standard uncertainties, with their correlations
mass = (50.0 ± 0.2) g
side = (18.5 ± 0.1) mm
mass / side^3 to g/cm³

# A measurement agrees with itself.
side - side
`,
  ),
  example(
    "Constants and a plot",
    `
# Measured constants carry their uncertainty.
m_e * c^2 to keV

# The Sun as a black body
T = 5772 K
B(l) = 2 * planck * c^2 / l^5 / (exp(planck * c / (l * k_B * T)) - 1)
b_Wien / T to nm
`,
    { plot: "B(l) to kW/(m²·nm) for l from 100 nm to 2000 nm" },
  ),
  example(
    "Temperatures",
    `
# A reading and a difference are not the same thing.
inside = 21 °C
outside = 14 °F
drop = inside - outside
outside to °C
0.28 W/(m²·K) * 120 m² * drop to kW
`,
  ),
  example(
    "Mistakes",
    `
# Each of these has a likely meaning, and none is guessed.
80 Kg * g_n
3 m + 2 s
20 °C + 15 °C
50 Hz to rad/s
4.2 J/kg K

# The other lines are still worked out.
2 t * 9.81 m/s^2 to kN
`,
  ),
  example(
    "Legal units",
    `
# Switch the profile and the field of use.
2.2 bar to kPa
32 psi to bar
120 mmHg to kPa
500 kcal to kJ
`,
    { profile: "eu" },
  ),
];
