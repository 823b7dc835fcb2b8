import { DEFAULTS } from "../defaults.js";
import { coverageCheck } from "../models/coverage.js";
import { UNSTATED_TM_SIGMA_K } from "../models/linear-model.js";
import { missingPredictor } from "../models/missing-predictor.js";
import type { Conditions, Predictor, TmEstimate, TmModel } from "../models/tm-model.js";
import { iwvOfWetDelayKgm2 } from "../physics/delay.js";
import { isWithin, PLAUSIBLE } from "../physics/plausible.js";
import { BEVIS_1994, type Refractivity } from "../physics/refractivity.js";
import { DELAY_STATUSES } from "../quality/delay-checks.js";
import type { NoticeOptions } from "../records/notice.js";
import type { Place, Site } from "../records/site.js";
import { MINUTE_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import type { WeatherModel } from "../records/weather-model.js";
import { DelaySplit } from "./delay-split.js";
import { type EpochWeather, fillFromModels, measuredWeather } from "./epoch-weather.js";
import type { GnssStation } from "./gnss-station.js";
import { blankUncertainty, fillUncertainty, type IwvUncertainty, type Refilled } from "./uncertainty.js";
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

/** Published slopes run from 0.4 to 1.1. */
const TM_PER_TS = 0.72;
/** For the uncertainty of k₁, where a file gives the wet delay alone. */
const TYPICAL_ZHD_MM = 2300;
const NO_MODELS: readonly WeatherModel[] = [];

function statusWithout(missing: Predictor, weather: EpochWeather): string {
  if (missing === "tsK") return weather.temperatureStatus;
  if (missing === "psHpa") return weather.pressureStatus;
  return missing === "latDeg" || missing === "lonDeg" || missing === "heightM" ? "no-position" : "no-tm";
}

function blankResult(site: Site, model: string): Refilled<WaterVapour> {
  return {
    site,
    timeMs: NaN,
    ztdMm: NaN,
    zhdMm: NaN,
    zwdMm: NaN,
    psHpa: NaN,
    tsK: NaN,
    tmK: NaN,
    iwvKgm2: NaN,
    uncertainty: undefined,
    model,
    weatherSource: "",
    heightCorrectionM: NaN,
    status: "",
    note: "",
  };
}

/** The steps from one station's delays to water vapour, with one model. */
export class Retriever {
  private readonly refractivity: Refractivity;
  private readonly weatherModels: readonly WeatherModel[];
  private readonly place: Place | undefined;
  private readonly usesTs: boolean;
  private readonly outsideCoverage: (conditions: Conditions) => string | undefined;
  private readonly split: DelaySplit;
  private readonly result: Refilled<WaterVapour>;
  private readonly uncertainty = blankUncertainty();
  private readonly budget = { zwdMm: NaN, zhdMm: NaN, tmK: NaN, ztdSigmaMm: NaN, pressureSigmaHpa: NaN, tmSigmaK: NaN };
  private hasWarned = false;

  constructor(
    private readonly station: GnssStation,
    private readonly model: TmModel,
    private readonly options: RetrievalOptions,
  ) {
    const { latDeg = NaN, lonDeg = NaN, heightM = NaN } = station.site;
    this.refractivity = options.refractivity ?? BEVIS_1994;
    this.weatherModels = options.weatherModels ?? NO_MODELS;
    this.place = Number.isNaN(latDeg + lonDeg + heightM) ? undefined : { latDeg, lonDeg, heightM };
    this.usesTs = model.needs.includes("tsK");
    this.outsideCoverage = coverageCheck(model, station.site);
    this.split = new DelaySplit(station.site, this.refractivity);
    this.result = blankResult(station.site, model.id);
  }

  /**
   * ZWD = ZTD − ZHD(P), Tm from the model, and IWV = ZWD · Π(Tm). The result is valid until the next call: each number
   * in a new object is an allocation of its own, and those cost more than the arithmetic.
   */
  resultAt(epoch: number): WaterVapour {
    const { station, model, split, result } = this;
    const timeMs = valueAt(station.timeMs, epoch);
    const weather = this.splitDelay(epoch, timeMs);

    const conditions = this.conditionsAt(epoch, timeMs, weather);
    const missing = missingPredictor(model.needs, conditions);
    const estimate = missing ? undefined : model.predict(conditions);
    const status = this.statusOf(epoch, weather, missing, estimate);
    const accepted = status === "ok" ? estimate : undefined;
    const tmK = accepted ? accepted.tmK : NaN;

    result.timeMs = timeMs;
    result.ztdMm = split.ztdMm;
    result.zhdMm = split.zhdMm;
    result.zwdMm = split.zwdMm;
    result.psHpa = split.psHpa;
    result.tsK = weather.temperatureK;
    result.tmK = tmK;
    result.iwvKgm2 = iwvOfWetDelayKgm2(split.zwdMm, tmK, this.refractivity);
    result.uncertainty = accepted && this.uncertaintyAt(epoch, weather, accepted, conditions);
    result.weatherSource = accepted && this.usesTs ? this.sourcesOf(weather) : split.source;
    result.heightCorrectionM = weather.riseM;
    result.status = status;
    result.note = accepted || Number.isNaN(estimate?.tmK) ? (estimate?.note ?? "") : "";
    return result;
  }

  /** Fills `split`, and gives the weather. A barometer beats the file's own wet delay, and that beats any other pressure. */
  private splitDelay(epoch: number, timeMs: number): EpochWeather {
    const { station, options } = this;
    const ztdMm = valueAt(station.ztdMm, epoch);
    const fileZwdMm = valueAt(station.zwdMm, epoch);
    const maxGapMs = (options.maxGapMinutes ?? DEFAULTS.maxGapMinutes) * MINUTE_MS;
    const barometerSigmaHpa = options.pressureSigmaHpa ?? DEFAULTS.pressureSigmaHpa;
    const weather = measuredWeather(station.weather, timeMs, maxGapMs, barometerSigmaHpa);
    const hasBarometer =
      weather.pressureStatus === "ok" &&
      (weather.pressureSource === "measured" || weather.pressureSource === "altimeter") &&
      !Number.isNaN(ztdMm + (station.site.latDeg ?? NaN));
    const measuredHpa = weather.pressureHpa;
    if (this.place) fillFromModels(weather, this.weatherModels, this.place, timeMs);
    if (hasBarometer || Number.isNaN(fileZwdMm)) this.split.byPressure(ztdMm, weather, hasBarometer);
    else this.split.byFile(ztdMm, fileZwdMm, measuredHpa);
    return weather;
  }

  private conditionsAt(epoch: number, timeMs: number, weather: EpochWeather): Conditions {
    const { latDeg = NaN, lonDeg = NaN, heightM = NaN } = this.station.site;
    return {
      tsK: weather.temperatureK,
      psHpa: this.split.psHpa,
      esHpa: weather.vapourPressureHpa,
      zwdMm: this.split.zwdMm,
      timeMs,
      latDeg,
      lonDeg,
      heightM,
      fileTmK: valueAt(this.station.tmK, epoch),
    };
  }

  /** The first step that failed. */
  private statusOf(
    epoch: number,
    weather: EpochWeather,
    missing: Predictor | undefined,
    estimate: TmEstimate | undefined,
  ): string {
    let { status } = this.split;
    if (status === "ok") status = DELAY_STATUSES[this.station.delayFaults?.[epoch] ?? 0] ?? status;
    if (status === "ok" && missing) status = statusWithout(missing, weather);
    if (status === "ok") return isWithin(estimate?.tmK ?? NaN, PLAUSIBLE.tmK) ? status : "no-tm";
    const lacksWeather = status === "no-pressure" || status === "no-temperature";
    return lacksWeather && !this.place && this.weatherModels.length > 0 ? "no-position" : status;
  }

  private uncertaintyAt(
    epoch: number,
    weather: EpochWeather,
    { tmK, sigmaK }: TmEstimate,
    conditions: Conditions,
  ): IwvUncertainty {
    const { split, budget } = this;
    const floorMm = this.options.ztdSigmaFloorMm ?? DEFAULTS.ztdSigmaFloorMm;
    const fromTsK = this.usesTs ? TM_PER_TS * weather.temperatureSigmaK : 0;
    const fromCoverageK = this.isOutsideCoverage(conditions) ? UNSTATED_TM_SIGMA_K : 0;
    budget.zwdMm = split.zwdMm;
    budget.zhdMm = split.zhdMm || TYPICAL_ZHD_MM;
    budget.tmK = tmK;
    budget.ztdSigmaMm = Math.max(valueAt(this.station.ztdSigmaMm, epoch) || 0, floorMm);
    budget.pressureSigmaHpa = split.pressureSigmaHpa;
    budget.tmSigmaK = Math.sqrt(sigmaK ** 2 + fromTsK ** 2 + fromCoverageK ** 2);
    return fillUncertainty(this.uncertainty, budget, this.refractivity);
  }

  /** Warns the first time that it is. */
  private isOutsideCoverage(conditions: Conditions): boolean {
    const message = this.outsideCoverage(conditions);
    if (message === undefined) return false;
    if (!this.hasWarned)
      this.options.onNotice?.({ severity: "warning", message, topic: `outside the coverage of ${this.model.id}` });
    this.hasWarned = true;
    return true;
  }

  /** The source of the hydrostatic delay and, where it is another, that of the temperature. */
  private sourcesOf({ temperatureSource }: EpochWeather): string {
    const { source } = this.split;
    const isOneStation =
      (temperatureSource === "measured" || temperatureSource === "file") &&
      (source === "altimeter" || source === "sea-level");
    return temperatureSource === source || isOneStation ? source : `${source}+${temperatureSource}`;
  }
}
