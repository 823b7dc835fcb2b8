import type { Dialect } from "../dialects/dialect.js";
import type { NamedColumn, Naming } from "./column-option.js";
import { dateLetters } from "./date-letters.js";
import { meaningIn } from "./dialect-of.js";
import { isReducedPressure, shortKey } from "./fields.js";
import { type Meaning, meaningOf, squash, timeHintsOf } from "./heading.js";
import type { Unit } from "./quantities.js";

/** A column of the file that means something to us. */
export interface HeaderColumn extends Meaning {
  readonly index: number;
  readonly heading: string;
  /** The unit of a key such as `ts_k`: taken if the values fit it. */
  readonly likelyUnit?: Unit;
  /** `--columns` states its unit, which overrules the file's. */
  readonly isUnitForced?: boolean;
  /** What it is without `--columns`, which may have been meant for another table of the folder. */
  readonly unnamed?: HeaderColumn;
}

/** The rank of a column that `--columns` names. */
export const NAMED_RANK = -10;

function namedAs(entry: NamedColumn, index: number, heading: string, own: HeaderColumn | undefined): HeaderColumn {
  const isMoreExact =
    (entry.field === "pressure" && own !== undefined && isReducedPressure(own.field)) ||
    (own?.field === "secondOfDay" && (entry.field === "clock" || entry.field === "time"));
  if (own && isMoreExact) return own;
  const hints = timeHintsOf(heading);
  const zone = entry.zone ?? own?.zone ?? hints.zone;
  const dateOrder = entry.dateOrder ?? own?.dateOrder ?? hints.dateOrder;
  // An unknown name can still end in a unit: "Baro (Pa)", "outside_f".
  const suffix = /[([]([^()[\]]+)[)\]]$|[_ ]([^_ ]+)$/.exec(heading.slice(-30));
  const fromSuffix = meaningOf(`${shortKey(entry.field)} ${suffix?.[1] ?? suffix?.[2] ?? ""}`)?.unit;
  // A heading that is spelt another way may be another table's, in another unit.
  const isUnitForced = entry.unit !== undefined && !entry.isOwnName && entry.heading === heading;
  const unit = isUnitForced ? entry.unit : ((own?.field === entry.field ? own.unit : undefined) ?? fromSuffix);
  const { field, unit: likelyUnit } = entry;
  return { field, rank: NAMED_RANK, index, heading, zone, dateOrder, unit, likelyUnit, isUnitForced, unnamed: own };
}

/** Some letters mean something only beside others: `z` beside `x` and `y`, and `h` beside a latitude. */
function inContext(headings: readonly string[], columns: readonly HeaderColumn[]): HeaderColumn[] {
  const has = (field: string): boolean => columns.some((column) => column.field === field);
  const isCartesian = has("x") && has("y") && !has("z");
  const known = columns.map(
    (column): HeaderColumn =>
      isCartesian && column.field === "levelHeight" && /^zm?$/.test(squash(column.heading))
        ? { ...column, field: "z", unnamed: column }
        : column,
  );
  if (!has("lat") || !has("lon")) return known;
  const heights = headings.flatMap((heading, index): HeaderColumn[] => {
    const isTaken = columns.some((column) => column.index === index);
    // Beside a pressure or a date in parts, the letter can as well be humidity or the hour.
    const isPlain =
      /^h\W*_?m\W*$/i.test(heading) || (/^h$/i.test(heading) && !has("temperature") && !has("day") && !has("date"));
    if (isTaken || !isPlain) return [];
    // Geodesists write h above the ellipsoid, and H above sea level.
    const field = heading.startsWith("h") ? "ellipsoidHeight" : "height";
    return [{ field, rank: 2, index, heading }];
  });
  return [...known, ...heights];
}

/** The columns that mean something: by `--columns`, by the dialect, or by their usual names. */
export function columnsOf(headings: readonly string[], naming: Naming, dialect: Dialect | undefined): HeaderColumn[] {
  const letters = dateLetters(headings);
  const columns = headings.flatMap((heading, index): HeaderColumn[] => {
    const meaning = letters.get(index) ?? meaningIn(dialect, heading);
    const own = meaning && { ...meaning, index, heading };
    const entry = naming.named.find((candidate) =>
      headings.includes(candidate.heading)
        ? candidate.heading === heading
        : squash(heading) !== "" && squash(candidate.heading) === squash(heading),
    );
    if (entry) return [namedAs(entry, index, heading, own)];
    return own ? [own] : [];
  });
  return inContext(headings, columns).filter(({ heading }) => !naming.skipped.includes(heading));
}
