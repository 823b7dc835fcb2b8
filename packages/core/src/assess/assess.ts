import type { Sonde } from "../column/sonde.js";
import { DEFAULTS } from "../defaults.js";
import { modelOfFit } from "../fit/fit-model.js";
import type { TmModel } from "../models/tm-model.js";
import { valueAt } from "../records/value-at.js";
import type { GnssStation } from "../retrieve/gnss-station.js";
import { type RetrievalOptions, retrieverOf } from "../retrieve/retrieve.js";
import type { Period } from "../stations/period.js";
import { isInPeriod, PERIODS } from "../stations/period.js";
import { ErrorTally } from "../statistics/error-tally.js";
import type { Assessment, IwvScore, PairedResults } from "./assessment.js";
import { type Candidates, fitsAt, givenModelsAt, periodsOf } from "./candidates.js";
import { columnAtHeight } from "./column-at-height.js";
import { inSampleTest } from "./in-sample.js";
import type { Match } from "./match.js";
import { type Pairing, type PairingOptions, pairWithSonde } from "./pairing.js";

/** How GNSS IWV is set against a sonde's. */
export interface AssessOptions extends RetrievalOptions, PairingOptions {
  /** The sonde's own standard uncertainty, in per cent of its IWV. */
  readonly sondeSigmaPct?: number;
}

interface ModelResults extends PairedResults {
  readonly model: TmModel;
  readonly tmK: Float64Array;
  /** Whether it should have had a result at each match, and had none. */
  readonly fails: readonly boolean[];
  readonly failure: string | undefined;
}

function resultsOf(model: TmModel, { station, sonde, matches }: Pairing, options: AssessOptions): ModelResults {
  const resultAt = retrieverOf(station, model, options);
  const period = model.coverage?.period ?? "all";
  const results = matches.map(({ sounding, epoch }) =>
    isInPeriod(period, valueAt(sonde.timeMs, sounding), sonde.site.lonDeg) ? resultAt(epoch) : undefined,
  );
  const failed = results.find((result) => result && result.status !== "ok");
  return {
    model,
    iwvKgm2: new Float64Array(results.map((result) => result?.iwvKgm2 ?? NaN)),
    sigmaKgm2: new Float64Array(results.map((result) => result?.uncertainty?.totalKgm2 ?? NaN)),
    tmK: new Float64Array(results.map((result) => result?.tmK ?? NaN)),
    fails: results.map((result) => result !== undefined && result.status !== "ok"),
    failure: failed && (failed.note || failed.status),
  };
}

interface Pair extends Match {
  /** Its place among the matches. */
  readonly index: number;
  readonly timeMs: number;
  readonly iwvKgm2: number;
  readonly tmK: number;
}

function scoreOf(
  results: ModelResults,
  period: Period,
  pairs: readonly Pair[],
  sonde: Sonde,
  sondeSigmaPct: number,
): IwvScore {
  const iwv = new ErrorTally();
  const tm = new ErrorTally();
  const own = pairs.filter(({ timeMs }) => isInPeriod(period, timeMs, sonde.site.lonDeg));
  let within = 0;
  for (const pair of own) {
    const differenceKgm2 = valueAt(results.iwvKgm2, pair.index) - pair.iwvKgm2;
    iwv.add(differenceKgm2);
    tm.add(valueAt(results.tmK, pair.index) - pair.tmK);
    if (
      Math.abs(differenceKgm2) <=
      2 * Math.hypot(valueAt(results.sigmaKgm2, pair.index), (pair.iwvKgm2 * sondeSigmaPct) / 100)
    )
      within++;
  }
  const wasFitted = inSampleTest(results.model, sonde.site);
  return {
    model: results.model.id,
    period,
    n: iwv.n,
    biasKgm2: iwv.bias,
    rmseKgm2: iwv.rmse,
    withinTwoSigmaPct: (100 * within) / iwv.n,
    tmBiasK: tm.bias,
    tmRmseK: tm.rmse,
    inSample: own.some(({ timeMs }) => wasFitted(timeMs)),
  };
}

/**
 * Sets a GNSS station's IWV against the nearest sonde's, at launch, for every candidate model on the same pairs.
 * A model that answers at under half as many pairs as another is left out, so that it does not cost the others theirs.
 * Undefined, after a warning that says why, where there is no sonde or no pair.
 */
export function assessStation(
  station: GnssStation,
  sondes: readonly Sonde[],
  candidates: Candidates,
  options: AssessOptions = {},
): Assessment | undefined {
  const { sondeSigmaPct = DEFAULTS.sondeSigmaPct, onNotice } = options;
  const warn = (message: string): void =>
    onNotice?.({ severity: "warning", message: `${station.site.id}: ${message}` });
  const pairing = pairWithSonde(station, sondes, options);
  if (!pairing) return undefined;
  const { sonde, matches, correctionM } = pairing;
  const models = [
    ...fitsAt(candidates, sonde).map((fit) => modelOfFit(fit)),
    ...givenModelsAt(candidates, station.site),
  ];
  const all = models.map((model) => resultsOf(model, pairing, options));

  const answeredShare = ({ iwvKgm2, fails }: ModelResults): number => {
    const answered = iwvKgm2.filter(Number.isFinite).length;
    return answered / (answered + fails.filter(Boolean).length) || 0;
  };
  const fullestShare = Math.max(...all.map(answeredShare));
  const kept = all.filter((results) => answeredShare(results) > 0 && answeredShare(results) >= fullestShare / 2);
  for (const { model, failure } of kept.length > 0 ? all.filter((results) => !kept.includes(results)) : []) {
    if (failure) warn(`${model.id} is not assessed, as it has no result at most launches (${failure})`);
  }
  const pairs = matches
    .map((match, index): Pair => {
      const at = (column: Float64Array): number => valueAt(column, match.sounding);
      const column = { iwvKgm2: at(sonde.iwvKgm2), tmK: at(sonde.tmK), tsK: at(sonde.tsK), esHpa: at(sonde.esHpa) };
      return { ...match, index, timeMs: at(sonde.timeMs), ...columnAtHeight(column, correctionM) };
    })
    .filter(({ index }) => kept.length > 0 && kept.every(({ fails }) => !fails[index]));
  if (pairs.length === 0) {
    warn(
      `not assessed, as no launch at ${sonde.site.id} has a GNSS result (${all.find(({ failure }) => failure)?.failure ?? "no model applies"})`,
    );
    return undefined;
  }

  const atPairs = (values: Float64Array): Float64Array =>
    new Float64Array(pairs.map(({ index }) => valueAt(values, index)));
  return {
    gnss: station.site,
    sonde: sonde.site,
    distanceKm: pairing.distanceKm,
    heightDiffM: pairing.heightDiffM,
    isHeightCorrected: correctionM !== 0,
    sondeSigmaPct,
    scores: kept
      .flatMap((results) =>
        periodsOf(results.model).map((period) => scoreOf(results, period, pairs, sonde, sondeSigmaPct)),
      )
      .filter(({ n }) => n > 0)
      .sort((a, b) => PERIODS.indexOf(a.period) - PERIODS.indexOf(b.period) || a.rmseKgm2 - b.rmseKgm2),
    timeMs: new Float64Array(pairs.map(({ timeMs }) => timeMs)),
    sondeIwvKgm2: new Float64Array(pairs.map(({ iwvKgm2 }) => iwvKgm2)),
    results: new Map(
      kept.map(({ model, iwvKgm2, sigmaKgm2 }) => [
        model.id,
        { iwvKgm2: atPairs(iwvKgm2), sigmaKgm2: atPairs(sigmaKgm2) },
      ]),
    ),
  };
}
