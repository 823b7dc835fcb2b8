import { type Conditions, PREDICTOR_NAMES, type Predictor, type TmEstimate } from "@wetdelay/core";
import type { ClimateSource } from "./climate.js";
import { bevisK, INPUT, Inputs } from "./inputs.js";
import { Network } from "./network.js";
import type { FormData, TrainedWorld } from "./trained.js";

/** The inputs beside Ts. */
export const USES: readonly Predictor[] = ["zwdMm", "esHpa", "timeMs", "latDeg", "lonDeg", "heightM", "psHpa"];

/** A bit for each of `USES` that is missing. */
function lackOf({
  zwdMm = NaN,
  esHpa = NaN,
  timeMs = NaN,
  latDeg = NaN,
  lonDeg = NaN,
  heightM = NaN,
  psHpa = NaN,
}: Conditions): number {
  return (
    bit(zwdMm, 1) |
    bit(esHpa, 2) |
    bit(timeMs, 4) |
    bit(latDeg, 8) |
    bit(lonDeg, 16) |
    bit(heightM, 32) |
    bit(psHpa, 64)
  );
}
const bit = (value: number, mask: number): number => (Number.isNaN(value) ? mask : 0);

/** How to answer where certain inputs are missing. */
interface Plan {
  readonly tm: Network;
  /** The network that draws on GPT3. */
  readonly second: Network | undefined;
  readonly sigma: Network;
  readonly note: string | undefined;
}

/** Makes a model's `predict`. With a source of climate it uses the `gpt3` forms too. */
export function predictorOf(
  id: string,
  forms: TrainedWorld["forms"],
  source?: ClimateSource,
): (conditions: Conditions) => TmEstimate {
  const inputs = new Inputs(source);
  const plans = new Array<Plan | undefined>(2 ** USES.length).fill(undefined);

  function planFor(lack: number): Plan {
    const missing = USES.filter((_, index) => (lack >> index) & 1);
    // Pressure stands in for the height, though not for GPT3, whose values are reduced to it.
    const lacksHeight = missing.includes("heightM");
    const isSparse = missing.some((name) => name !== "esHpa" && name !== (lacksHeight ? "heightM" : "psHpa"));
    const isDry = missing.includes("esHpa");
    const form = forms[isSparse ? "sparse" : isDry ? "dry" : "humid"] as FormData;
    const second = source && !isSparse && !lacksHeight ? forms[isDry ? "gpt3Dry" : "gpt3Humid"] : undefined;
    const wants = missing
      .map((name) => PREDICTOR_NAMES[name])
      .join(", ")
      .replace(/, (?!.*,)/, " and ");
    const plan = {
      tm: new Network(form.tm, inputs),
      second: second && new Network(second.tm, inputs),
      sigma: new Network((second ?? form).sigma, inputs),
      note: wants ? `${id} used a simpler form, for want of ${wants}` : undefined,
    };
    plans[lack] = plan;
    return plan;
  }

  return (conditions) => {
    const lack = lackOf(conditions);
    const { tm, second, sigma, note } = plans[lack] ?? planFor(lack);
    inputs.read(conditions);
    const tsK = inputs.values[INPUT.ts] as number;
    if (Number.isNaN(tsK)) return { tmK: NaN, sigmaK: NaN };
    const tmK = bevisK(tsK) + (second ? (tm.outputK() + second.outputK()) / 2 : tm.outputK());
    const sigmaK = sigma.outputK();
    return note ? { tmK, sigmaK, note } : { tmK, sigmaK };
  };
}
