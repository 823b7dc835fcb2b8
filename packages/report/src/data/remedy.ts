import { DEFAULTS, type UncertaintyBudget } from "@wetdelay/core";

/** About what a weather model's profiles give, and a good fit to local soundings. */
const GOOD_TM_SIGMA_K = 2;
/** A smaller fall is not worth anyone's trouble. */
const LEAST_GAIN_SHARE = 0.05;

/** One way to lower the uncertainty of IWV. */
interface Remedy {
  /** As the subject of a sentence. */
  readonly what: string;
  /** The uncertainty of an epoch that would be left. */
  readonly leftKgm2: number;
}

/** The one change that would lower the uncertainty most; undefined where none would lower it by a twentieth. */
function bestRemedy(budget: UncertaintyBudget): Remedy | undefined {
  const remedy = (what: string, partKgm2: number, share: number): Remedy => ({
    what,
    leftKgm2: Math.sqrt(budget.totalKgm2 ** 2 - partKgm2 ** 2 * (1 - share ** 2)),
  });
  const { pressureSigmaHpa, ztdSigmaFloorMm } = DEFAULTS;
  return [
    remedy(
      `A barometer at the antenna, good to ${pressureSigmaHpa} hPa,`,
      budget.pressureKgm2,
      pressureSigmaHpa / budget.pressureSigmaHpa,
    ),
    remedy(
      `A Tm good to ${GOOD_TM_SIGMA_K} K, as from a good local fit,`,
      budget.tmKgm2,
      GOOD_TM_SIGMA_K / budget.tmSigmaK,
    ),
    remedy(
      `Delays good to ${ztdSigmaFloorMm} mm, like the best final ones,`,
      budget.ztdKgm2,
      ztdSigmaFloorMm / budget.ztdSigmaMm,
    ),
  ]
    .filter(({ leftKgm2 }) => leftKgm2 < (1 - LEAST_GAIN_SHARE) * budget.totalKgm2)
    .sort((a, b) => a.leftKgm2 - b.leftKgm2)[0];
}

/** The parts of a budget, and their names as a label and in a sentence. */
export const PARTS = [
  ["ztdKgm2", "Total delay", "the total delay"],
  ["pressureKgm2", "Pressure", "pressure"],
  ["tmKgm2", "Tm", "Tm"],
  ["constantsKgm2", "Constants", "the constants"],
] as const;

/** What would lower a station's uncertainty most, in one sentence. */
export function remedyText(budget: UncertaintyBudget): string {
  const remedy = bestRemedy(budget);
  if (!remedy) {
    const [part, , source] = PARTS.reduce((largest, own) => (budget[own[0]] > budget[largest[0]] ? own : largest));
    return `Little would lower it: its largest part, ±${budget[part].toFixed(1)} kg/m² from ${source}, is already about as small as it can be.`;
  }
  const decimals = budget.totalKgm2 - remedy.leftKgm2 < 0.15 ? 2 : 1;
  return `${remedy.what} would take ±${budget.totalKgm2.toFixed(decimals)} to ±${remedy.leftKgm2.toFixed(decimals)} kg/m².`;
}
