// What the model is worth on soundings that it was not trained on.
import { fitLine, groupBy, seededRandom, type TmModel } from "@wetdelay/core";
import { bevisK } from "../../packages/models-world/src/inputs.js";
import { normal } from "./descent.js";
import { rmseK, stationMean } from "./scores.js";
import type { Case, Trainer } from "./trainer.js";

export const TEST_NOISE_MM = 6;
const MIN_LONG_RECORD = 100;

export const bevisOf = ({ tsK }: Case): number => bevisK(tsK);

/** The soundings with the noise of a poor GNSS delay on their own. */
export function withNoise(soundings: readonly Case[]): (Case & { readonly trueZwdMm: number })[] {
  const random = seededRandom(4);
  return soundings.map((each) => ({
    ...each,
    trueZwdMm: each.zwdMm,
    zwdMm: each.zwdMm + TEST_NOISE_MM * normal(random),
  }));
}

/** The share of held-out errors that are within two sigma, in per cent. */
export function withinTwoSigmaPct(
  soundings: readonly Case[],
  predict: (sounding: Case) => { tmK: number; sigmaK: number },
): number {
  return stationMean(soundings, (sounding) => {
    const { tmK, sigmaK } = predict(sounding);
    return Math.abs(tmK - sounding.tmK) <= 2 * sigmaK ? 100 : 0;
  });
}

/** Each 30° band of latitude, from the north, and the stations above 1,000 m. */
export function regionsOf(soundings: readonly Case[]): [name: string, soundings: Case[]][] {
  const named = (latDeg: number): string => `${Math.abs(latDeg)}°${latDeg > 0 ? "N" : latDeg < 0 ? "S" : ""}`;
  const regions = [60, 30, 0, -30, -60, -90].map((southDeg): [string, Case[]] => [
    `${named(southDeg + 30)} to ${named(southDeg)}`,
    soundings.filter(({ latDeg }) => Math.min(60, 30 * Math.floor(latDeg / 30)) === southDeg),
  ]);
  regions.push(["Above 1,000 m", soundings.filter(({ heightM }) => heightM > 1000)]);
  return regions.filter(([, own]) => own.length > 0);
}

export function longRecordsOf(soundings: readonly Case[]): [Case, ...Case[]][] {
  return [...groupBy(soundings, ({ station }) => station).values()].filter((own) => own.length >= MIN_LONG_RECORD);
}

/** The RMS errors at one station, for a model that was trained without it. Its own line is scored on its own soundings. */
export function leftOutScores(
  trainer: Trainer,
  own: readonly [Case, ...Case[]],
  gpt3?: TmModel,
): Record<"bevisK" | "gpt3K" | "lineK" | "worldK" | "biasK", number> {
  const world = trainer.predictor(["humid"], own[0].station);
  const { slope, interceptK } = fitLine(
    own.map(({ tsK }) => tsK),
    own.map(({ tmK }) => tmK),
  );
  return {
    bevisK: rmseK(own, bevisOf),
    gpt3K: rmseK(own, (each) => gpt3?.predict(each).tmK ?? NaN),
    lineK: rmseK(own, ({ tsK }) => slope * tsK + interceptK),
    worldK: rmseK(own, (each) => world(each).tmK),
    biasK: stationMean(own, (each) => world(each).tmK - each.tmK),
  };
}
