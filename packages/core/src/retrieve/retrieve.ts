import { DEFAULTS } from "../defaults.js";
import { coverageCheck } from "../models/coverage.js";
import { UNSTATED_TM_SIGMA_K } from "../models/linear-model.js";
import { missingPredictor } from "../models/missing-predictor.js";
import type { Predictor, TmModel } from "../models/tm-model.js";
import { standardHeightM } from "../physics/barometry.js";
import { hydrostaticDelayMm, iwvOfWetDelayKgm2 } from "../physics/delay.js";
import { isWithin, PLAUSIBLE } from "../physics/plausible.js";
import { BEVIS_1994, type Refractivity } from "../physics/refractivity.js";
import type { NoticeOptions } from "../records/notice.js";
import { MINUTE_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import type { WeatherModel } from "../records/weather-model.js";
import { type EpochWeather, fillFromModels, measuredWeather } from "./epoch-weather.js";
import type { GnssStation } from "./gnss-station.js";
import { type IwvUncertainty, iwvUncertainty } from "./uncertainty.js";
import type { WaterVapour } from "./water-vapour.js";

/** How delays become water vapour. */
export interface RetrievalOptions extends NoticeOptions {
  /** Bevis et al. (1994) by default. */
  readonly refractivity?: Refractivity;
  /** Weather is interpolated between readings at most this far apart. */
  readonly maxGapMinutes?: number;
  /** The least uncertainty of a total delay. Formal errors, often 1 mm, leave out orbits, antennas and multipath. */
  readonly ztdSigmaFloorMm?: number;
  /** The uncertainty of a barometer, with that of its height. */
  readonly pressureSigmaHpa?: number;
  /** Sources of weather for epochs that have none measured, the preferred one first. */
  readonly weatherModels?: readonly WeatherModel[];
}

/** A file's wet delay rests on a weather model's pressure, often taken from a coarse grid. */
const FILE_ZHD_SIGMA_HPA = 1.5;
/** Beside a barometer, a wet delay below this is eight times the noise: the pressure is wrong. */
const MIN_MEASURED_ZWD_MM = -35;
/** Published slopes run from 0.4 to 1.1. */
const TM_PER_TS = 0.72;
/** For the uncertainty of k₁, where a file gives the wet delay alone. */
const TYPICAL_ZHD_MM = 2300;

function isPossibleDelay(ztdMm: number, zwdMm: number, hasBarometer: boolean): boolean {
  const isPossibleTotal = Number.isNaN(ztdMm) || isWithin(ztdMm, PLAUSIBLE.ztdMm);
  return isPossibleTotal && isWithin(zwdMm, PLAUSIBLE.zwdMm) && !(hasBarometer && zwdMm < MIN_MEASURED_ZWD_MM);
}

function statusWithout(missing: Predictor, weather: EpochWeather): string {
  if (missing === "tsK") return weather.temperatureStatus;
  if (missing === "psHpa") return weather.pressureStatus;
  return missing === "latDeg" || missing === "lonDeg" || missing === "heightM" ? "no-position" : "no-tm";
}

/** Makes the function that gives the result at one of a station's epochs. */
export function retrieverOf(
  station: GnssStation,
  model: TmModel,
  options: RetrievalOptions,
): (epoch: number) => WaterVapour {
  const { refractivity = BEVIS_1994, weatherModels = [], onNotice } = options;
  const { ztdSigmaFloorMm = DEFAULTS.ztdSigmaFloorMm, pressureSigmaHpa = DEFAULTS.pressureSigmaHpa } = options;
  const maxGapMs = (options.maxGapMinutes ?? DEFAULTS.maxGapMinutes) * MINUTE_MS;
  const { site } = station;
  const { latDeg = NaN, lonDeg = NaN, heightM = NaN } = site;
  const place = Number.isNaN(latDeg + lonDeg + heightM) ? undefined : { latDeg, lonDeg, heightM };
  const usesTs = model.needs.includes("tsK");
  const outsideCoverage = coverageCheck(model, site);
  let hasWarned = false;

  return (epoch) => {
    const timeMs = valueAt(station.timeMs, epoch);
    const ztdMm = valueAt(station.ztdMm, epoch);
    const fileZwdMm = valueAt(station.zwdMm, epoch);
    const weather = measuredWeather(station.weather, timeMs, maxGapMs, pressureSigmaHpa);
    // A barometer at the station beats the file's own split of the delay, and that beats any other pressure.
    const hasBarometer =
      weather.pressureStatus === "ok" && weather.pressureSource === "measured" && !Number.isNaN(ztdMm + latDeg);
    const usesFileZwd = !hasBarometer && !Number.isNaN(fileZwdMm);
    const measuredHpa = weather.pressureHpa;
    if (place) fillFromModels(weather, weatherModels, place, timeMs);
    const psHpa = usesFileZwd ? measuredHpa : weather.pressureHpa;
    // A kilometre of height is 0.6 mm of ZHD, so where none is known the pressure tells it well enough.
    const zhdMm = usesFileZwd
      ? ztdMm - fileZwdMm
      : hydrostaticDelayMm(
          psHpa,
          latDeg,
          site.heightM ?? site.ellipsoidHeightM ?? standardHeightM(psHpa),
          refractivity,
        );
    const zwdMm = usesFileZwd ? fileZwdMm : ztdMm - zhdMm;
    const tsK = weather.temperatureK;
    const fileTmK = valueAt(station.tmK, epoch);
    const conditions = {
      tsK,
      psHpa,
      esHpa: weather.vapourPressureHpa,
      zwdMm,
      timeMs,
      latDeg,
      lonDeg,
      heightM,
      fileTmK,
    };

    const missing = missingPredictor(model.needs, conditions);
    const estimate = missing ? undefined : model.predict(conditions);
    let status = "ok";
    if (!usesFileZwd && Number.isNaN(ztdMm)) status = "no-delay";
    else if (!usesFileZwd && weather.pressureStatus !== "ok") status = weather.pressureStatus;
    else if (Number.isNaN(zwdMm)) status = "no-position";
    else if (!isPossibleDelay(ztdMm, zwdMm, hasBarometer)) status = "impossible-delay";
    else if (missing) status = statusWithout(missing, weather);
    else if (!isWithin(estimate?.tmK ?? NaN, PLAUSIBLE.tmK)) status = "no-tm";
    if (!place && weatherModels.length > 0 && (status === "no-pressure" || status === "no-temperature"))
      status = "no-position";

    let tmK = NaN;
    let uncertainty: IwvUncertainty | undefined;
    if (estimate && status === "ok") {
      const warning = outsideCoverage(conditions);
      if (warning && !hasWarned) onNotice?.({ severity: "warning", message: warning });
      hasWarned ||= warning !== undefined;
      tmK = estimate.tmK;
      const fromTsK = usesTs ? TM_PER_TS * weather.temperatureSigmaK : 0;
      const inputs = {
        zwdMm,
        zhdMm: zhdMm || TYPICAL_ZHD_MM,
        tmK,
        ztdSigmaMm: Math.max(valueAt(station.ztdSigmaMm, epoch) || 0, ztdSigmaFloorMm),
        pressureSigmaHpa: usesFileZwd ? FILE_ZHD_SIGMA_HPA : weather.pressureSigmaHpa,
        tmSigmaK: Math.sqrt(estimate.sigmaK ** 2 + fromTsK ** 2 + (warning ? UNSTATED_TM_SIGMA_K ** 2 : 0)),
      };
      uncertainty = iwvUncertainty(inputs, refractivity);
    }
    const zhdSource = usesFileZwd ? "file" : weather.pressureSource;
    const hasOwnTsSource = usesTs && status === "ok" && weather.temperatureSource !== zhdSource;
    return {
      site,
      timeMs,
      ztdMm,
      zhdMm,
      zwdMm,
      psHpa,
      tsK,
      tmK,
      iwvKgm2: iwvOfWetDelayKgm2(zwdMm, tmK, refractivity),
      uncertainty,
      model: model.id,
      weatherSource: hasOwnTsSource ? `${zhdSource}+${weather.temperatureSource}` : zhdSource,
      heightCorrectionM: weather.riseM,
      status,
      note: status === "ok" || Number.isNaN(estimate?.tmK) ? (estimate?.note ?? "") : "",
    };
  };
}

/**
 * Water vapour at each of a station's epochs: ZWD = ZTD − ZHD(P), and IWV = ZWD · Π(Tm).
 * An epoch without a result has a status, and is still given.
 *
 * @example
 * for (const { timeMs, iwvKgm2, status } of retrieve(station, registry.get("bevis-1992"))) console.log(iwvKgm2);
 */
export function* retrieve(
  station: GnssStation,
  model: TmModel,
  options: RetrievalOptions = {},
): Generator<WaterVapour> {
  const resultAt = retrieverOf(station, model, options);
  for (let epoch = 0; epoch < station.timeMs.length; epoch++) yield resultAt(epoch);
}
