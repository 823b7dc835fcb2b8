import type { ColumnReading } from "@wetdelay/core";
import { quoted } from "../layout/rows.js";
import type { Table } from "../table.js";
import { isPassedOver } from "./dialect-of.js";
import { type Field, isMeasure, isTimeField, shortKey } from "./fields.js";
import type { Header } from "./header.js";
import type { HeaderColumn } from "./header-column.js";

const DATUMS: Partial<Record<Field, string>> = {
  height: "above sea level",
  sensorHeight: "above sea level",
  levelHeight: "above sea level",
  ellipsoidHeight: "above the ellipsoid",
};

/** Known columns that can matter even where they are not read. */
const STILL_DOUBTED: readonly Field[] = ["zwdCorrection", "seaLevelPressure", "altimeter", "secondOfWeek"];

/** What the words of a heading can look like, and the key that would name it. */
const LOOKS = [
  [
    "correction",
    "zwd_correction",
    /\b(?:corr?|correct\w*|bias|offset|delta|resid\w*|a ?priori|d ?z[wth]d|dtrop)\b|z[wth]d ?cor/,
  ],
  [
    "height",
    "height",
    /height|\b(?:h|ht|hg?ht|hgt|elev\w*|alt|altit\w*|altura|\w*h(?:o|oe)he|hauteur|ellip\w*|ortho\w*|geoid\w*|a?msl|asl|cota)\b/,
  ],
  [
    "time",
    "clock",
    /\b(?:times?|timestamp|date\w*|epoch|hours?|hh|hora|minutes?|secs?|seconds?|sow|tow|utc|gmt|zone|\w*zeit)\b/,
  ],
] as const;
/** Heights and times of other things than the measurement. */
const OF_SOMETHING_ELSE =
  /cloud|ceil|wave|snow|sun|solar|moon|tide|mixing|boundary|pbl|wind|gust|rain|precip|visib|cutoff|mask|angle|clock|clk|\b(?:max|min|sigma|std|err\w*|flag|created|updated|processed|elapsed|duration|per)\b/;

/** A heading's words, without its unit: the h of km/h or of hPa is no height. */
const wordsOf = (heading: string): string =>
  heading
    .slice(0, 100)
    .replace(/(?<=.)[([].*|\w+\/\w{1,3}\b|hPa/g, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}]+/gu, " ")
    .toLowerCase();

function readColumns({ columns, idColumns, units }: Table): HeaderColumn[] {
  const isRead = (column: HeaderColumn): boolean =>
    units.has(column) || !(isMeasure(column.field) || isTimeField(column.field));
  return [...Object.values(columns).filter(isRead), ...idColumns];
}

/** How each column was read, and after them each value from above the header. */
export function columnReadings(table: Table, { headings, replaced }: Header): ColumnReading[] {
  const read = readColumns(table);
  const readingOf = (column: HeaderColumn, heading: string): ColumnReading => {
    const unit = [table.units.get(column), DATUMS[column.field]].filter((part) => part !== undefined).join(" ");
    return { heading, readAs: shortKey(column.field), ...(unit !== "" && { unit }) };
  };
  const own = (replaced ?? headings).map((heading, index) => {
    const column = read.find((candidate) => candidate.index === index);
    return column ? readingOf(column, heading) : { heading };
  });
  const above = [...new Set(read)].filter(({ index }) => index >= headings.length);
  return [...own, ...above.map((column) => readingOf(column, `${column.heading} (above the header)`))];
}

/** Warns of each column that is not read and might change the result: a height, a time or a correction. */
export function warnOfUnread(table: Table, header: Header): void {
  const { dialect, kind, naming, sample } = table;
  if (dialect?.isQuiet) return;
  const read = readColumns(table);
  for (const [index, heading] of header.headings.entries()) {
    if (read.some((column) => column.index === index)) continue;
    if (naming.skipped.includes(heading) || isPassedOver(dialect, heading)) continue;
    // A known column that gave way to a better one, such as local time to UTC, is no loss.
    const field = header.columns.find((column) => column.index === index)?.field;
    if (field && !STILL_DOUBTED.includes(field)) continue;
    const words = wordsOf(heading);
    const look = OF_SOMETHING_ELSE.test(words) ? undefined : LOOKS.find(([, , pattern]) => pattern.test(words));
    if (!look || (kind === "stations" && look[0] === "time")) continue;
    if (field && look[0] === "height" && kind !== "delays" && kind !== "stations") continue;
    if (!sample.some(({ cells }) => /\d/.test(cells[index] ?? ""))) continue;
    const [what, key] = look;
    const use =
      what === "correction" && kind !== "delays"
        ? "apply it to its column"
        : `name it, as in --columns "${key}=${heading}"`;
    const cause = `${quoted(heading)} looks like a ${what}, and is not read; if it matters, ${use}, and if not, give --columns "skip=${heading}"`;
    table.caution(cause, `unread-${what}`);
  }
}
