import { type Conditions, DAY_MS, standardHeightM, standardPressureHpa } from "@wetdelay/core";
import type { Climate, ClimateSource } from "./climate.js";

/** The networks' inputs. Those from `height` on change only with the place, or with what is missing. */
export const INPUT = {
  ts: 0,
  humidity: 1,
  lnHumidity: 2,
  depth: 3,
  saturatedDepth: 4,
  pressure: 5,
  sun: 6,
  seasonCos: 7,
  seasonSin: 8,
  gptTm: 9,
  gptDecrease: 10,
  gptTs: 11,
  gptVapour: 12,
  gptPressure: 13,
  height: 14,
  x: 15,
  y: 16,
  z: 17,
  polar: 18,
  gptRise: 19,
  noHumidity: 20,
  noZwd: 21,
  noSun: 22,
  noPlace: 23,
  noHeight: 24,
  noPressure: 25,
} as const;

export type InputName = keyof typeof INPUT;

/** Added before a logarithm, so that the noise of a dry day does not dominate. */
const ZWD_FLOOR_MM = 5;
const VAPOUR_FLOOR_HPA = 0.3;
const RADIANS = Math.PI / 180;
const YEAR_RADIANS_PER_DAY = (2 * Math.PI) / 365.2425;
/** 2000-01-01, from which the seasons count. */
const FIRST_DAY = 10957;

/** Bevis et al. (1992). The networks give the departure from it. */
export const bevisK = (tsK: number): number => 0.72 * tsK + 70.2;

/** Turns conditions into inputs, NaN where they are missing. It keeps what is fixed for a place and a day. */
export class Inputs {
  readonly values = new Float64Array(Object.keys(INPUT).length).fill(NaN);
  /** Counts changes of the inputs from `height` on. */
  version = 0;
  private place = { latDeg: Infinity, lonDeg: NaN, heightM: NaN };
  private gaps = -1;
  private day = NaN;
  private cosLat = NaN;
  private standardHpa = NaN;
  private cosDay = NaN;
  private sinDay = NaN;
  private climates: readonly [Climate, Climate] | undefined;

  constructor(private readonly source?: ClimateSource) {}

  read(conditions: Conditions): void {
    const { tsK = NaN, psHpa = NaN, esHpa = NaN, zwdMm = NaN, timeMs = NaN } = conditions;
    const { latDeg = NaN, lonDeg = NaN, heightM = NaN } = conditions;
    const { values, place } = this;
    if (!(Object.is(latDeg, place.latDeg) && Object.is(lonDeg, place.lonDeg) && Object.is(heightM, place.heightM)))
      this.moveTo(latDeg, lonDeg, heightM);
    const days = timeMs / DAY_MS;
    if (Math.floor(days) !== this.day) this.startDay(Math.floor(days));
    const fraction = days - this.day;

    // Magnus's formula over water, with the WMO's constants.
    const saturationHpa = 6.112 * Math.exp((17.62 * (tsK - 273.15)) / (tsK - 30.03));
    const vapourHpa = Math.max(0, esHpa) + VAPOUR_FLOOR_HPA;
    const lnHumidity = Math.log(vapourHpa / (saturationHpa + VAPOUR_FLOOR_HPA));
    const saturatedDepth = Math.log((Math.max(0, zwdMm) + ZWD_FLOOR_MM) / (saturationHpa + VAPOUR_FLOOR_HPA));
    const polar = values[INPUT.polar] as number;
    values[INPUT.ts] = tsK;
    values[INPUT.humidity] = esHpa / saturationHpa;
    values[INPUT.lnHumidity] = lnHumidity;
    values[INPUT.saturatedDepth] = saturatedDepth;
    values[INPUT.depth] = saturatedDepth - lnHumidity;
    // In the tropics a departure of pressure is more often a wrong height than weather.
    values[INPUT.pressure] = (psHpa - this.standardHpa) * polar;
    this.readSun(fraction);
    if (this.climates) this.readClimate(this.climates, fraction, tsK, psHpa, vapourHpa);
    if (Number.isNaN(heightM)) {
      values[INPUT.height] = standardHeightM(psHpa);
      this.version++;
    }
    this.markGaps();
  }

  private moveTo(latDeg: number, lonDeg: number, heightM: number): void {
    const { values } = this;
    this.place = { latDeg, lonDeg, heightM };
    this.cosLat = Math.cos(latDeg * RADIANS);
    this.standardHpa = standardPressureHpa(heightM);
    values[INPUT.height] = heightM;
    values[INPUT.x] = this.cosLat * Math.cos(lonDeg * RADIANS);
    values[INPUT.y] = this.cosLat * Math.sin(lonDeg * RADIANS);
    values[INPUT.z] = Math.sin(latDeg * RADIANS);
    values[INPUT.polar] = Math.abs(Math.sin(latDeg * RADIANS));
    this.day = NaN;
    this.version++;
  }

  private startDay(day: number): void {
    const { source, place } = this;
    this.day = day;
    this.cosDay = Math.cos((day - FIRST_DAY) * YEAR_RADIANS_PER_DAY);
    this.sinDay = Math.sin((day - FIRST_DAY) * YEAR_RADIANS_PER_DAY);
    if (!source) return;
    this.climates = [source.climateAt(place, day * DAY_MS), source.climateAt(place, (day + 1) * DAY_MS)];
    this.values[INPUT.gptRise] = place.heightM - this.climates[0].groundM;
  }

  /** The season, and the sine of the sun's height two hours ago, which the ground's warmth follows. */
  private readSun(fraction: number): void {
    const { values } = this;
    const sinLat = values[INPUT.z] as number;
    const turn = fraction * YEAR_RADIANS_PER_DAY;
    const cos = this.cosDay * (1 - (turn * turn) / 2) - this.sinDay * turn;
    const sin = this.sinDay * (1 - (turn * turn) / 2) + this.cosDay * turn;
    // −sin 23.44° · cos(season + 10 days)
    const sinDeclination = 0.068 * sin - 0.392 * cos;
    const cosHour = Math.cos(2 * Math.PI * (fraction - 14 / 24) + this.place.lonDeg * RADIANS);
    values[INPUT.sun] = sinLat * sinDeclination + this.cosLat * Math.sqrt(1 - sinDeclination ** 2) * cosHour;
    values[INPUT.seasonCos] = cos * sinLat;
    values[INPUT.seasonSin] = sin * sinLat;
  }

  private readClimate(
    days: readonly [Climate, Climate],
    fraction: number,
    tsK: number,
    psHpa: number,
    vapourHpa: number,
  ): void {
    const { values } = this;
    const from = days[0];
    const to = days[1];
    const usualK = between(from.temperatureK, to.temperatureK, fraction);
    const usualVapourHpa = Math.max(0, between(from.vapourPressureHpa, to.vapourPressureHpa, fraction));
    values[INPUT.gptTm] = between(from.tmK, to.tmK, fraction) - bevisK(usualK);
    values[INPUT.gptDecrease] = between(from.vapourDecrease, to.vapourDecrease, fraction);
    values[INPUT.gptTs] = tsK - usualK;
    values[INPUT.gptVapour] = Math.log(vapourHpa / (usualVapourHpa + VAPOUR_FLOOR_HPA));
    values[INPUT.gptPressure] =
      (psHpa - between(from.pressureHpa, to.pressureHpa, fraction)) * (values[INPUT.polar] as number);
  }

  private markGaps(): void {
    const { values } = this;
    let gaps = 0;
    for (let bit = 0; bit < WITNESSES.length; bit++)
      if (Number.isNaN(values[WITNESSES[bit] as number])) gaps |= 1 << bit;
    if (gaps === this.gaps) return;
    for (let bit = 0; bit < WITNESSES.length; bit++) values[INPUT.noHumidity + bit] = (gaps >> bit) & 1;
    this.gaps = gaps;
    this.version++;
  }
}

/** The input whose absence each of `noHumidity` to `noPressure` marks. */
const WITNESSES = [INPUT.humidity, INPUT.saturatedDepth, INPUT.sun, INPUT.x, INPUT.height, INPUT.pressure];

const between = (from: number, to: number, fraction: number): number => from + fraction * (to - from);
