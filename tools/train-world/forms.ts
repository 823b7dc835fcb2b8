// What is trained. Every number here was chosen on held-out blocks; docs/world-model.md says how.
import type { InputName } from "../../packages/models-world/src/inputs.js";
import type { FormName } from "../../packages/models-world/src/trained.js";

export interface Form {
  /** In the order of `INPUT`. */
  readonly inputs: readonly InputName[];
  /** The share of training examples from which each thing is withheld. */
  readonly withheld: Readonly<
    Partial<Record<"zwd" | "humidity" | "time" | "place" | "longitude" | "height" | "pressure", number>>
  >;
  /** Whether it draws on GPT3. If so it is told neither the longitude nor the season, and is averaged with this form. */
  readonly partner?: FormName;
}

const WHERE = ["pressure", "sun", "seasonCos", "seasonSin", "height", "x", "y", "z", "polar"] as const;
const GPT3_WHERE = ["gptPressure", "height", "polar", "gptRise", "noPressure"] as const;

export const FORMS: Readonly<Record<FormName, Form>> = {
  humid: { inputs: ["ts", "humidity", "lnHumidity", "depth", ...WHERE, "noPressure"], withheld: { pressure: 0.1 } },
  dry: { inputs: ["ts", "saturatedDepth", ...WHERE, "noPressure"], withheld: { humidity: 1, pressure: 0.2 } },
  sparse: {
    inputs: [
      "ts",
      "lnHumidity",
      "depth",
      "saturatedDepth",
      ...WHERE,
      "noHumidity",
      "noZwd",
      "noSun",
      "noPlace",
      "noHeight",
      "noPressure",
    ],
    withheld: { zwd: 0.5, humidity: 0.4, time: 0.4, place: 0.3, longitude: 0.1, height: 0.3, pressure: 0.4 },
  },
  gpt3Humid: {
    inputs: [
      "ts",
      "humidity",
      "lnHumidity",
      "depth",
      "sun",
      "gptTm",
      "gptDecrease",
      "gptTs",
      "gptVapour",
      ...GPT3_WHERE,
    ],
    withheld: { pressure: 0.1 },
    partner: "humid",
  },
  gpt3Dry: {
    inputs: ["ts", "saturatedDepth", "sun", "gptTm", "gptDecrease", "gptTs", ...GPT3_WHERE],
    withheld: { humidity: 1, pressure: 0.2 },
    partner: "dry",
  },
};

/** A station counts as this many soundings at most, and a modelled column as this share of one. */
export const MOST_PER_STATION = 6;
export const MODELLED_WEIGHT = 0.1;

/** The noise added to training examples: that of a GNSS delay, and enough of the rest to blur single days. */
export const NOISE = { zwdMm: 4, pressureHpa: 2, days: 10, lonDeg: 5 } as const;

export const TM_DESCENT = { units: 16, draws: 600_000, decay: 3e-4 } as const;
export const SIGMA_DESCENT = { units: 2, draws: 100_000, decay: 1e-3 } as const;

/** With these, a sigma would learn where the storms were on the few days that most stations were sounded. */
const SIGMA_IGNORES: readonly InputName[] = [
  "seasonCos",
  "seasonSin",
  "x",
  "y",
  "z",
  "sun",
  "pressure",
  "gptPressure",
  "humidity",
];

/** A form with the inputs of its sigma alone. */
export const sigmaFormOf = (form: Form): Form => ({
  ...form,
  inputs: form.inputs.filter((name) => !SIGMA_IGNORES.includes(name)),
});
