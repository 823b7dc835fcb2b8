import type { NamedColumn } from "./column-option.js";
import type { Field } from "./fields.js";
import { type Meaning, meaningOf, namesSeaLevelPressure, squash, timeHintsOf } from "./heading.js";
import type { Unit } from "./quantities.js";

/** A column of the file that means something to us. */
export interface HeaderColumn extends Meaning {
  readonly index: number;
  readonly heading: string;
  /** The unit of a key such as `ts_k`: taken if the values fit it. */
  readonly likelyUnit?: Unit;
  /** `--columns` states its unit, which overrules the file's. */
  readonly isUnitForced?: boolean;
}

/** What a table holds. A header of weather can turn out to head profile levels, which only the values show. */
export type TableKind = "stations" | "weather" | "delays" | "levels" | "samples";

/** A header row, understood. */
export interface Header {
  readonly headings: readonly string[];
  readonly columns: readonly HeaderColumn[];
  readonly kind: TableKind;
  /** The fields that its kind needs and it has not. */
  readonly lacking: readonly Field[];
}

const NAMED_RANK = -10;
/** Headings of our fits, rankings and assessments. */
const RESULT_HEADING = /^(?:(?:cv)?rmse|bias)(?:k|kgm2)$/;

function columnAt(headings: readonly string[], index: number, named: readonly NamedColumn[]): HeaderColumn[] {
  const heading = headings[index] ?? "";
  const own = meaningOf(heading);
  const entry = named.find((candidate) =>
    headings.includes(candidate.heading)
      ? candidate.heading === heading
      : squash(heading) !== "" && squash(candidate.heading) === squash(heading),
  );
  if (!entry) return own ? [{ ...own, index, heading }] : [];
  if (entry.field === "pressure" && namesSeaLevelPressure(heading)) return [];
  const { zone, dateOrder } = timeHintsOf(heading);
  // An unknown name can still end in a unit: "Baro (Pa)", "outside_f".
  const suffix = /[([]([^()[\]]+)[)\]]$|[_ ]([^_ ]+)$/.exec(heading.slice(-30));
  const fromSuffix = meaningOf(`${entry.field} ${suffix?.[1] ?? suffix?.[2] ?? ""}`)?.unit;
  const isUnitForced = entry.unit !== undefined && !entry.isOwnName;
  const unit = isUnitForced ? entry.unit : ((own?.field === entry.field ? own.unit : undefined) ?? fromSuffix);
  const { field, unit: likelyUnit } = entry;
  return [{ field, rank: NAMED_RANK, index, heading, zone, dateOrder, unit, likelyUnit, isUnitForced }];
}

/** The kind of table that a row of headings shows, and its columns; undefined where it shows none. */
export function headerOf(cells: readonly string[], named: readonly NamedColumn[]): Header | undefined {
  const headings = cells.map((cell) => cell.trim());
  const columns = headings.flatMap((_, index) => columnAt(headings, index, named));
  const hasSeaLevel = headings.some(namesSeaLevelPressure);
  if (columns.length + Number(hasSeaLevel) < (columns.some(isTelling) ? 1 : 2)) return undefined;
  if (headings.length < 2 || headings.some((heading) => RESULT_HEADING.test(squash(heading)))) return undefined;

  const has = (...fields: Field[]): boolean => columns.some(({ field }) => fields.includes(field));
  const hasTime = has("time", "date", "mjd", "launch", "dayOfYear") || (has("month") && has("day"));
  const header = (kind: TableKind, needs: Partial<Record<Field, boolean>>): Header => {
    const lacking = (Object.keys(needs) as Field[]).filter((field) => !needs[field]);
    return { headings, columns, kind, lacking };
  };
  const isIntegrated = has("temperature") && (has("iwv", "levels") || !hasTime);
  if (has("ztd") || (has("zwd") && !(has("tm") && isIntegrated))) return header("delays", { time: hasTime });
  if (has("tm")) return header("samples", { temperature: has("temperature") });
  if (has("pressure") && has("levelHeight", "surface") && has("temperature", "dewPoint", "humidity")) {
    const needs = { time: hasTime, temperature: has("temperature") };
    return header(has("surface") ? "levels" : "weather", needs);
  }
  const isTimedPlace = has("time") && has("lat", "lon");
  if (has("pressure", "temperature", "humidity", "dewPoint") || (hasSeaLevel && hasTime) || isTimedPlace) {
    return header("weather", { time: hasTime, pressure: has("pressure", "temperature") });
  }
  const hasId = has("station", "wmo", "icao", "otherId", "name");
  if (hasId && has("sensorHeight") && !has("lat", "lon")) return header("stations", {});
  if (has("lat", "lon") || (has("station", "wmo", "icao") && has("height", "ellipsoidHeight"))) {
    return header("stations", { station: hasId, lat: has("lat"), lon: has("lon") });
  }
  return undefined;
}

/** Whether this column alone shows that a table is meant for us. */
function isTelling({ field, unit, rank, heading }: HeaderColumn): boolean {
  const isMain = ["pressure", "temperature", "ztd", "zwd", "tm"].includes(field);
  return rank === NAMED_RANK || (isMain && heading.length > 2 && (unit !== undefined || field !== "temperature"));
}
