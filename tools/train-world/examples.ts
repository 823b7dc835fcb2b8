// Samples as a GNSS station would give them: with noise, and with some inputs withheld.
import { type Conditions, DAY_MS } from "@wetdelay/core";
import type { ClimateSource } from "../../packages/models-world/src/climate.js";
import { INPUT, type InputName, Inputs } from "../../packages/models-world/src/inputs.js";
import { normal } from "./descent.js";
import { type Form, NOISE } from "./forms.js";
import type { Sample } from "./samples.js";

/** A form's inputs for several copies of the samples: example i is of sample i modulo their count. */
export interface Examples {
  readonly names: readonly InputName[];
  /** Example after example; NaN is missing. */
  readonly values: Float32Array;
}

/** A sample with noise on its wet delay, and without what this form is sometimes denied. */
export function observed(sample: Sample, { withheld }: Form, random: () => number): Conditions {
  const kept = (share = 0): number => (random() < share ? NaN : 0);
  const place = kept(withheld.place);
  return {
    tsK: sample.tsK,
    psHpa: sample.psHpa + kept(withheld.pressure),
    esHpa: sample.esHpa + kept(withheld.humidity),
    zwdMm: sample.zwdMm + NOISE.zwdMm * normal(random) + kept(withheld.zwd),
    timeMs: sample.timeMs + kept(withheld.time),
    latDeg: sample.latDeg + place,
    lonDeg: sample.lonDeg + place + kept(withheld.longitude),
    heightM: sample.heightM + kept(withheld.height),
  };
}

/** The same, moved a little in pressure and, unless GPT3 is asked there, in season and longitude at the same solar hour. */
export function blurred(sample: Sample, form: Form, random: () => number): Conditions {
  const eastDeg = form.partner ? 0 : NOISE.lonDeg * normal(random);
  const laterDays = form.partner ? 0 : Math.round(NOISE.days * normal(random)) - eastDeg / 360;
  const psHpa = sample.psHpa + NOISE.pressureHpa * normal(random);
  return observed(
    { ...sample, psHpa, lonDeg: sample.lonDeg + eastDeg, timeMs: sample.timeMs + laterDays * DAY_MS },
    form,
    random,
  );
}

export function examplesOf(
  form: Form,
  count: number,
  conditionsAt: (example: number) => Conditions,
  climate: ClimateSource | undefined,
): Examples {
  const inputs = new Inputs(form.partner && climate);
  const indices = form.inputs.map((name) => INPUT[name]);
  const values = new Float32Array(count * indices.length);
  for (let example = 0, at = 0; example < count; example++) {
    inputs.read(conditionsAt(example));
    for (const index of indices) values[at++] = inputs.values[index] as number;
  }
  return { names: form.inputs, values };
}
