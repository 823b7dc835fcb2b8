import { median } from "simple-statistics";
import { DuplicateFilter, rejectedAs } from "../quality/duplicates.js";
import { DEFAULT_QUALITY_LIMITS, type QualityLimits } from "../quality/limits.js";
import { type SeasonOutlier, seasonOutliers } from "../quality/season.js";
import type { Column } from "../records/column.js";
import type { Notice, NoticeOptions } from "../records/notice.js";
import type { Site } from "../records/site.js";
import { isoTime } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import { counted } from "../records/wording.js";
import { filledFrom } from "../stations/directory.js";
import { impliedLaunchMs } from "./launch.js";
import type { Samples, Sonde } from "./sonde.js";

const FIELDS = ["timeMs", "launchTimeMs", "psHpa", "tsK", "esHpa", "tmK", "iwvKgm2", "zwdMm"] as const;
const ROW_LENGTH = FIELDS.length + 1;
const OUT_OF_SEASON = "out-of-season";
/** A station that has gone further north or south is a ship, and has no season of its own. */
const MAX_DRIFT_DEG = 2;
const MAX_NAMED = 10;

/** How soundings are gathered. */
export interface CollectorOptions extends NoticeOptions {
  /** Changes to the limits of quality control, of which those on the season apply here. */
  readonly limits?: Partial<QualityLimits>;
}

interface Gathered {
  site: Site;
  isMobile: boolean;
  /** One row after another: the fields, then the height of the column's base. */
  readonly rows: number[];
  readonly rejected: Record<string, number>;
  /** What the rows give, until another is added. */
  record?: CheckedRecord;
}

interface CheckedRecord {
  readonly samples: Samples;
  readonly heightM: number | undefined;
  /** For each time that is out of season, its value beside the usual one. */
  readonly outOfSeason: ReadonlyMap<number, string>;
}

function samplesOf(rows: readonly number[], starts: readonly number[]): Samples {
  const valuesAt = (offset: number): Float64Array =>
    new Float64Array(starts.map((start) => rows[start + offset] as number));
  return Object.fromEntries(FIELDS.map((field, offset) => [field, valuesAt(offset)])) as Record<
    keyof Samples,
    Float64Array
  >;
}

function describe(samples: Samples, { index, quantity, usual }: SeasonOutlier): [number, string] {
  const [name, unit] = quantity === "tsK" ? ["Ts", "K"] : ["Ps", "hPa"];
  const value = valueAt(samples[quantity], index);
  return [valueAt(samples.timeMs, index), `${name} ${value.toFixed(1)} ${unit}, usually ${usual.toFixed(0)}`];
}

function checkedRecordOf({ rows, isMobile }: Gathered, limits: Required<QualityLimits>): CheckedRecord {
  const starts = Array.from({ length: rows.length / ROW_LENGTH }, (_, row) => row * ROW_LENGTH);
  // Samples without a time go last, in the order given.
  const timeAt = (start: number): number => (Number.isNaN(rows[start]) ? Number.MAX_VALUE : (rows[start] as number));
  starts.sort((a, b) => timeAt(a) - timeAt(b));
  const all = samplesOf(rows, starts);
  const heightsM = starts.map((start) => rows[start + FIELDS.length] as number);
  const knownM = heightsM.filter(Number.isFinite);
  const heightM = knownM.length > 0 ? median(knownM) : undefined;
  const riseM = new Float64Array(heightsM.map((baseM) => baseM - (heightM ?? NaN) || 0));
  const outliers = isMobile ? [] : seasonOutliers({ ...all, riseM }, limits);
  const outOfSeason = new Map(outliers.map((outlier) => describe(all, outlier)));
  const kept = starts.filter((start) => !outOfSeason.has(timeAt(start)));
  return { samples: outliers.length > 0 ? samplesOf(rows, kept) : all, heightM, outOfSeason };
}

function seasonNotice(id: string, { outOfSeason }: CheckedRecord): Notice {
  const named = [...outOfSeason].slice(0, MAX_NAMED).map(([timeMs, values]) => `${isoTime(timeMs)} (${values})`);
  const more = outOfSeason.size > MAX_NAMED ? `, and ${outOfSeason.size - MAX_NAMED} more` : "";
  const message = `${id}: no fit or score uses ${counted(outOfSeason.size, "sounding")} whose surface is far from the station's own season (${OUT_OF_SEASON}): ${named.join(", ")}${more}`;
  return { severity: "warning", message, topic: OUT_OF_SEASON };
}

/**
 * Gathers columns into one record for each station. An IGRA id, a WMO number and an ICAO code of one site are one
 * station, under the identifier that came first.
 *
 * @example
 * const collector = new SondeCollector();
 * for (const sounding of soundings) collector.add(columnOf(sounding));
 * const fit = fitTm(collector.sondes());
 */
export class SondeCollector {
  private readonly duplicates = new DuplicateFilter();
  private readonly gathered = new Map<string, Gathered>();
  private readonly options: CollectorOptions;

  /** Takes the limits on the season, and a listener for the soundings that fail them. */
  constructor(options: CollectorOptions = {}) {
    this.options = options;
  }

  /** Adds a column, and gives it back: with the status `duplicate` where it repeats an accepted one. */
  add(given: Column): Column {
    const column = this.duplicates.check(given);
    const { site, status } = column;
    const key = this.duplicates.keyOf(site);
    const station = this.gathered.get(key) ?? { site, isMobile: false, rows: [], rejected: {} };
    this.gathered.set(key, station);
    if (station.site.latDeg === undefined || site.id !== station.site.id) station.site = filledFrom(station.site, site);
    if (status === "ok") {
      // A ready sample has not been through `columnOf`.
      const launchTimeMs = Number.isNaN(column.launchTimeMs) ? impliedLaunchMs(column.timeMs) : column.launchTimeMs;
      for (const field of FIELDS) station.rows.push(field === "launchTimeMs" ? launchTimeMs : column[field]);
      station.rows.push(site.heightM ?? NaN);
      station.isMobile ||= Math.abs((site.latDeg ?? NaN) - (station.site.latDeg ?? NaN)) > MAX_DRIFT_DEG;
      station.record = undefined;
    } else
      station.rejected[status] = (Object.hasOwn(station.rejected, status) ? (station.rejected[status] ?? 0) : 0) + 1;
    return column;
  }

  /**
   * The stations, in the order in which they first came. One with no accepted sounding has empty columns. In a long
   * record, soundings whose Ts or Ps is far from their season are left out, counted as `out-of-season`, and named
   * in a notice.
   */
  sondes(): Sonde[] {
    let unnamed = 0;
    return Array.from(this.gathered.values(), (station) => {
      const id = station.site.id || (++unnamed === 1 ? "unnamed" : `unnamed-${unnamed}`);
      const record = this.recordOf(station);
      const { samples, heightM = station.site.heightM, outOfSeason } = record;
      const rejected = { ...station.rejected };
      if (outOfSeason.size > 0) {
        rejected[OUT_OF_SEASON] = (rejected[OUT_OF_SEASON] ?? 0) + outOfSeason.size;
        this.options.onNotice?.(seasonNotice(id, record));
      }
      return { ...samples, site: { ...station.site, id, heightM }, rejected };
    });
  }

  /**
   * A column that was added, as its station's whole record judges it: itself, or a copy without results and with the
   * status `out-of-season`. Call it after the last `add`.
   */
  reviewed(column: Column): Column {
    const station = column.status === "ok" ? this.gathered.get(this.duplicates.keyOf(column.site)) : undefined;
    return station && this.recordOf(station).outOfSeason.has(column.timeMs)
      ? rejectedAs(column, OUT_OF_SEASON)
      : column;
  }

  private recordOf(station: Gathered): CheckedRecord {
    station.record ??= checkedRecordOf(station, { ...DEFAULT_QUALITY_LIMITS, ...this.options.limits });
    return station.record;
  }
}
