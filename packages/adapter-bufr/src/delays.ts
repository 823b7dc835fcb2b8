import { DELAY_FLAGS, type DelaySeries, type Origin, type Site, type WeatherSeries } from "@wetdelay/core";
import { positionOf } from "./position.js";
import type { Subset } from "./subset.js";

/** The delay of a signal in one direction, in metres. */
export const PATH_DELAY = 15_031;
const PATH_DELAY_ERROR = 15_032;
const WET_DELAY = 15_035;
const ELEVATION = 7_021;
const SATELLITE = 1_050;
const NAME = 1_015;
const PRESSURE = 10_004;
const TEMPERATURE = [12_001, 12_101];
const HUMIDITY = 13_003;
const QUALITY_FLAGS = 33_038;
/** The highest of ten flags: "total zenith delay quality is considered poor". */
const POOR_QUALITY = 512;
/** As in "ZIMM-LPT_". */
const STATION_AND_CENTRE = /^(\w{4,9}) *-(\w{2,4})$/;

/** What one report says of a GNSS station. */
export interface Epoch {
  readonly site: Site;
  readonly centre: string | undefined;
  readonly timeMs: number;
  readonly flag: number;
  readonly ztdMm: number;
  readonly ztdSigmaMm: number;
  readonly zwdMm: number;
  readonly pressureHpa: number;
  readonly temperatureK: number;
  readonly relativeHumidityPct: number;
}

/** Rounding to a nanometre takes off the noise of the multiplication. */
const millimetres = (metres: number): number => Math.round(metres * 1e9) / 1e6;

/** A report lists up to 25 directions. The zenith is that at 90°, or the first if it has no elevation or satellite. */
function zenithDelayOf(subset: Subset): Pick<Epoch, "ztdMm" | "ztdSigmaMm"> {
  const bounds = subset.blocks.find(({ codes }) => codes.has(PATH_DELAY))?.bounds ?? [0, subset.codes.length];
  for (let index = 0; index + 1 < bounds.length; index++) {
    const value = (code: number): number => subset.valueIn(code, bounds[index] as number, bounds[index + 1] as number);
    const elevationDeg = value(ELEVATION);
    const isZenith = elevationDeg === 90 || (index === 0 && Number.isNaN(elevationDeg) && !value(SATELLITE));
    if (isZenith) return { ztdMm: millimetres(value(PATH_DELAY)), ztdSigmaMm: millimetres(value(PATH_DELAY_ERROR)) };
  }
  return { ztdMm: NaN, ztdSigmaMm: NaN };
}

/** A report as an epoch, or the reason that it is none. */
export function epochOf(subset: Subset): Epoch | string {
  const name = subset.texts.get(NAME) ?? "";
  const [, id = name, centre] = STATION_AND_CENTRE.exec(name) ?? [];
  const timeMs = subset.timeMs();
  const zenith = zenithDelayOf(subset);
  if (subset.isCut) return "a GNSS report is cut";
  if (Number.isNaN(timeMs)) return "a GNSS report has no valid time";
  if (Number.isNaN(zenith.ztdMm)) return "a GNSS report has no zenith delay";
  return {
    site: { id, ...(name !== id && { name }), ...positionOf(subset) },
    centre,
    timeMs,
    flag: subset.value(QUALITY_FLAGS) >= POOR_QUALITY ? DELAY_FLAGS.poor : NaN,
    ...zenith,
    zwdMm: millimetres(subset.value(WET_DELAY)),
    pressureHpa: subset.value(PRESSURE) / 100,
    temperatureK: subset.value(...TEMPERATURE),
    relativeHumidityPct: subset.value(HUMIDITY),
  };
}

type Quantity = Exclude<keyof Epoch, "site" | "centre">;

const column = (epochs: readonly Epoch[], name: Quantity): Float64Array =>
  Float64Array.from(epochs, (epoch) => epoch[name]);

function optionalColumn(epochs: readonly Epoch[], name: Quantity): Partial<Record<Quantity, Float64Array>> {
  return epochs.some((epoch) => !Number.isNaN(epoch[name])) ? { [name]: column(epochs, name) } : {};
}

/** A message's epochs as delays, and weather where there is some, for each station and analysis centre. */
export function* seriesOf(epochs: readonly Epoch[], origin: Origin): Generator<DelaySeries | WeatherSeries> {
  const stations = new Map<string, { site: Site; run: Epoch[] }>();
  for (const epoch of epochs) {
    const { site } = epoch;
    const key = site.name ?? (site.id || `${site.latDeg} ${site.lonDeg}`);
    const station = stations.get(key) ?? { site, run: [] };
    station.run.push(epoch);
    stations.set(key, station);
  }
  for (const { site, run } of stations.values()) {
    yield {
      kind: "delays",
      origin,
      site,
      timeMs: column(run, "timeMs"),
      ztdMm: column(run, "ztdMm"),
      ...optionalColumn(run, "ztdSigmaMm"),
      ...optionalColumn(run, "zwdMm"),
      ...optionalColumn(run, "flag"),
      ...(run[0]?.centre && { centre: run[0].centre }),
    };
    const withWeather = run.filter((epoch) => !Number.isNaN(epoch.pressureHpa) || !Number.isNaN(epoch.temperatureK));
    if (withWeather.length === 0) continue;
    yield {
      kind: "weather",
      origin,
      site,
      fromDelayFile: true,
      timeMs: column(withWeather, "timeMs"),
      pressureHpa: column(withWeather, "pressureHpa"),
      temperatureK: column(withWeather, "temperatureK"),
      ...optionalColumn(withWeather, "relativeHumidityPct"),
    };
  }
}
