import { standardHeightM } from "../physics/barometry.js";
import { hydrostaticDelayMm } from "../physics/delay.js";
import { isWithin, PLAUSIBLE } from "../physics/plausible.js";
import type { Refractivity } from "../physics/refractivity.js";
import type { Site } from "../records/site.js";
import type { EpochWeather } from "./epoch-weather.js";

/** A file's wet delay rests on a weather model's pressure, often taken from a coarse grid. */
const FILE_ZHD_SIGMA_HPA = 1.5;
/** Beside a barometer, a wet delay below this is eight times the noise: the pressure is wrong. */
const MIN_MEASURED_ZWD_MM = -35;

/** A total delay as its hydrostatic and wet parts. One object is filled again at each of millions of epochs. */
export class DelaySplit {
  ztdMm = NaN;
  zhdMm = NaN;
  zwdMm = NaN;
  psHpa = NaN;
  pressureSigmaHpa = NaN;
  /** Where the hydrostatic part came from. */
  source = "";
  /** `ok`, or why there is no wet delay. */
  status = "";

  constructor(
    private readonly site: Site,
    private readonly refractivity: Refractivity,
  ) {}

  /** ZWD = ZTD − ZHD(P). */
  byPressure(ztdMm: number, weather: EpochWeather, hasBarometer: boolean): void {
    const { latDeg = NaN, heightM, ellipsoidHeightM } = this.site;
    this.ztdMm = ztdMm;
    this.psHpa = weather.pressureHpa;
    // A kilometre of height is 0.6 mm of ZHD, so where none is known the pressure tells it well enough.
    const knownM = heightM ?? ellipsoidHeightM ?? standardHeightM(this.psHpa);
    this.zhdMm = hydrostaticDelayMm(this.psHpa, latDeg, knownM, this.refractivity);
    this.zwdMm = ztdMm - this.zhdMm;
    this.pressureSigmaHpa = weather.pressureSigmaHpa;
    this.source = weather.pressureSource;
    if (Number.isNaN(ztdMm)) this.status = "no-delay";
    else if (weather.pressureStatus !== "ok") this.status = weather.pressureStatus;
    else if (Number.isNaN(this.zwdMm)) this.status = "no-position";
    else this.status = this.rangeStatus(hasBarometer);
  }

  /** ZHD = ZTD − ZWD, with the delay file's own ZWD. */
  byFile(ztdMm: number, zwdMm: number, psHpa: number): void {
    this.ztdMm = ztdMm;
    this.psHpa = psHpa;
    this.zhdMm = ztdMm - zwdMm;
    this.zwdMm = zwdMm;
    this.pressureSigmaHpa = FILE_ZHD_SIGMA_HPA;
    this.source = "file";
    this.status = this.rangeStatus(false);
  }

  private rangeStatus(hasBarometer: boolean): string {
    const { ztdMm, zwdMm } = this;
    const isPossibleTotal = Number.isNaN(ztdMm) || isWithin(ztdMm, PLAUSIBLE.ztdMm);
    const isPossibleWet = isWithin(zwdMm, PLAUSIBLE.zwdMm) && !(hasBarometer && zwdMm < MIN_MEASURED_ZWD_MM);
    return isPossibleTotal && isPossibleWet ? "ok" : "impossible-delay";
  }
}
