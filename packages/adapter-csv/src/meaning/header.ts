import type { Dialect } from "../dialects/dialect.js";
import type { Naming } from "./column-option.js";
import { dialectOf } from "./dialect-of.js";
import type { Field } from "./fields.js";
import { columnsOf, type HeaderColumn, NAMED_RANK } from "./header-column.js";
import { squash } from "./heading.js";
import type { TableKind } from "./quantities.js";

/** A header row, understood. */
export interface Header {
  readonly headings: readonly string[];
  readonly columns: readonly HeaderColumn[];
  readonly dialect?: Dialect;
  /** The file's own headings, where `--header` has replaced them. */
  readonly replaced?: readonly string[];
  readonly kind: TableKind;
  /** The fields that its kind needs and it has not. */
  readonly lacking: readonly Field[];
  /** It has no time, which it does not need if its rows turn out to be one ascent. */
  readonly mayBeAscent: boolean;
}

type Has = (...fields: Field[]) => boolean;
type Needs = Partial<Record<Field, boolean>>;

/** Headings of our fits, rankings and assessments. */
const RESULT_HEADING = /^(?:(?:cv)?rmse|bias)(?:k|kgm2)$/;
const HUMIDITIES: Field[] = ["dewPoint", "humidity", "depression", "mixingRatio", "specificHumidity"];

const hasTimeIn = (has: Has): boolean =>
  has("time", "date", "mjd", "launch", "dayOfYear") ||
  (has("month") && has("day")) ||
  (has("gpsWeek") && has("secondOfWeek"));

/** The kind of table that some fields show, and whether it has each thing that this kind needs. */
function kindOf(has: Has, holdsLevels: boolean): readonly [TableKind, Needs] | undefined {
  const time = hasTimeIn(has);
  const temperature = has("temperature");
  if (holdsLevels) return ["levels", { time, temperature }];
  const isIntegrated = temperature && (has("iwv", "levels") || !time);
  if (has("ztd") || (has("zwd") && !(has("tm") && isIntegrated))) return ["delays", { time }];
  if (has("tm")) return ["samples", { temperature }];
  if (has("pressure") && has("levelHeight", "surface") && has("temperature", "dewPoint", "humidity")) {
    return [has("surface") ? "levels" : "weather", { time, temperature }];
  }
  const hasReduced = time && has("seaLevelPressure", "altimeter");
  if (has("pressure", "temperature", "humidity", "dewPoint") || hasReduced || (has("time") && has("lat", "lon"))) {
    return ["weather", { time, pressure: has("pressure", "temperature") || hasReduced }];
  }
  // Water vapour through time is a reference, though each row repeats its station's position.
  if (time && has("iwv")) return undefined;
  const station = has("station", "wmo", "icao", "otherId", "name");
  if (station && has("sensorHeight") && !has("lat", "lon")) return ["stations", {}];
  if (station && has("x") && has("y") && has("z")) return ["stations", {}];
  if (has("lat", "lon") || (has("station", "wmo", "icao") && has("height", "ellipsoidHeight"))) {
    return ["stations", { station, lat: has("lat"), lon: has("lon") }];
  }
  return undefined;
}

/** Whether this column alone shows that a table is meant for us. */
function isTelling({ field, unit, rank, heading }: HeaderColumn): boolean {
  const isMain = ["pressure", "temperature", "ztd", "zwd", "tm"].includes(field);
  return rank === NAMED_RANK || (isMain && heading.length > 2 && (unit !== undefined || field !== "temperature"));
}

/**
 * The kind of table that a row of headings shows, and its columns; undefined where it shows none.
 *
 * @param above The text above it.
 */
export function headerOf(cells: readonly string[], naming: Naming, above = ""): Header | undefined {
  const headings = cells.map((cell) => cell.trim());
  if (headings.length < 2) return undefined;
  const dialect = dialectOf(headings, above);
  const columns = columnsOf(headings, naming, dialect);
  if (columns.length < (columns.some(isTelling) ? 1 : 2)) return undefined;
  if (headings.some((heading) => RESULT_HEADING.test(squash(heading)))) return undefined;

  const has: Has = (...fields) => columns.some(({ field }) => fields.includes(field));
  const asReference = has("iwv") ? (["reference", { time: hasTimeIn(has) }] as const) : undefined;
  const shown = naming.isReference ? asReference : kindOf(has, dialect?.holdsLevels === true);
  if (!shown) return undefined;
  const [kind, needs]: readonly [TableKind, Needs] = shown;
  const lacking = (Object.keys(needs) as Field[]).filter((field) => !needs[field]);
  const isAir = (kind === "weather" || kind === "levels") && has("pressure") && has("temperature");
  const mayBeAscent = isAir && lacking.includes("time") && has(...HUMIDITIES);
  return { headings, columns, dialect, kind, lacking, mayBeAscent };
}

/** A header that lacked a time, with the column that holds it. */
export const withTime = (header: Header, time: HeaderColumn): Header => ({
  ...header,
  columns: [...header.columns, time],
  lacking: header.lacking.filter((field) => field !== "time"),
  mayBeAscent: false,
});

/** Whether a header has all that its table can need. */
export const isWhole = ({ lacking, mayBeAscent }: Header): boolean => lacking.length === 0 || mayBeAscent;
