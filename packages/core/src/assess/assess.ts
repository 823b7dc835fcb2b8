import type { Sonde } from "../column/sonde.js";
import { DEFAULTS } from "../defaults.js";
import { modelOfFit } from "../fit/fit-model.js";
import type { TmModel } from "../models/tm-model.js";
import { valueAt } from "../records/value-at.js";
import type { GnssStation } from "../retrieve/gnss-station.js";
import { type RetrievalOptions, retrieverOf } from "../retrieve/retrieve.js";
import { stationNotices } from "../retrieve/station-notices.js";
import type { Period } from "../stations/period.js";
import { isInPeriod, PERIODS } from "../stations/period.js";
import { ErrorTally } from "../statistics/error-tally.js";
import type { Assessment, IwvScore, PairedResults } from "./assessment.js";
import { type Candidates, fitsAt, givenModelsAt, periodsOf } from "./candidates.js";
import { columnAtHeight } from "./column-at-height.js";
import { inSampleTest } from "./in-sample.js";
import type { Match } from "./match.js";
import { type Pairing, type PairingOptions, pairWithSonde } from "./pairing.js";
import type { ReferenceSeries } from "./reference.js";
import { pairWithReference, type ReferencePairingOptions } from "./reference-pairing.js";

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

function answeredShare({ iwvKgm2, fails }: ModelResults): number {
  const answered = iwvKgm2.filter(Number.isFinite).length;
  return answered / (answered + fails.filter(Boolean).length) || 0;
}

/** The matches at which every model has a result, with the reference's column at the antenna's height. */
function pairsOf({ sonde, matches, correctionM }: Pairing, kept: readonly ModelResults[]): Pair[] {
  return matches
    .map((match, index): Pair => {
      const at = (column: Float64Array): number => valueAt(column, match.sounding);
      const column = { iwvKgm2: at(sonde.iwvKgm2), tmK: at(sonde.tmK), tsK: at(sonde.tsK), esHpa: at(sonde.esHpa) };
      return { ...match, index, timeMs: at(sonde.timeMs), ...columnAtHeight(column, correctionM) };
    })
    .filter(({ index }) => kept.length > 0 && kept.every(({ fails }) => !fails[index]));
}

function assessPairing(
  pairing: Pairing,
  reference: string,
  candidates: Candidates,
  options: AssessOptions,
): Assessment | undefined {
  const { station, sonde, correctionM } = pairing;
  const { sondeSigmaPct = DEFAULTS.sondeSigmaPct } = options;
  const notices = stationNotices(station.site.id, options);
  const [moment, moments] = reference === "sonde" ? ["launch", "launches"] : ["time", "times"];
  const models = [
    ...fitsAt(candidates, sonde).map((fit) => modelOfFit(fit)),
    ...givenModelsAt(candidates, station.site),
  ];
  // The user is warned only of a model that they chose.
  const isChosen = (model: TmModel): boolean => candidates.models?.includes(model) === true;
  const all = models.map((model) =>
    resultsOf(model, pairing, isChosen(model) ? options : { ...options, onNotice: undefined }),
  );

  const fullestShare = Math.max(...all.map(answeredShare));
  const kept = all.filter((results) => answeredShare(results) > 0 && answeredShare(results) >= fullestShare / 2);
  for (const { model, failure } of kept.length > 0 ? all.filter((results) => !kept.includes(results)) : []) {
    const message = `${model.id} is not assessed, as it has no result at most ${moments} (${failure})`;
    if (failure)
      notices[isChosen(model) ? "warn" : "note"](
        `model not assessed: ${isChosen(model) ? model.id : failure}`,
        message,
      );
  }
  const pairs = pairsOf(pairing, kept);
  if (pairs.length === 0) {
    const failure = all.find((results) => results.failure)?.failure ?? "no model applies";
    notices.warn(
      `not assessed: ${failure}`,
      `not assessed, as no ${moment} at ${sonde.site.id} has a GNSS result (${failure})`,
    );
    return undefined;
  }

  const atPairs = (values: Float64Array): Float64Array =>
    new Float64Array(pairs.map(({ index }) => valueAt(values, index)));
  return {
    gnss: station.site,
    sonde: sonde.site,
    reference,
    borrowed: pairing.borrowed,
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

/**
 * Sets a GNSS station's IWV against the nearest sonde's, at launch, for every candidate model on the same pairs.
 * A model that answers at under half as many pairs as another is left out, so that it does not cost the others theirs.
 * A station without a barometer or a thermometer is assessed with the sonde's surface weather.
 * Undefined, after a warning that says why, where there is no sonde or no pair.
 */
export function assessStation(
  station: GnssStation,
  sondes: readonly Sonde[],
  candidates: Candidates,
  options: AssessOptions = {},
): Assessment | undefined {
  const pairing = pairWithSonde(station, sondes, options);
  return pairing && assessPairing(pairing, "sonde", candidates, options);
}

/**
 * As {@link assessStation}, against any series of IWV: that of the station's own name, or else the nearest. Each value
 * is matched at its own time, and each epoch counts once. `sondeSigmaPct` is then the reference's uncertainty.
 *
 * @example
 * assessAgainstReference(station, referenceSeries(columns, "radiometer.csv"), { models: [model] })?.scores;
 */
export function assessAgainstReference(
  station: GnssStation,
  references: readonly ReferenceSeries[],
  candidates: Candidates,
  options: AssessOptions & ReferencePairingOptions = {},
): Assessment | undefined {
  const pairing = pairWithReference(station, references, options);
  return pairing && assessPairing(pairing, pairing.reference, candidates, options);
}
