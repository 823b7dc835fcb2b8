import type { Dialect } from "../dialects/dialect.js";
import { meaningIn } from "../meaning/dialect-of.js";
import type { Field } from "../meaning/fields.js";
import type { Header } from "../meaning/header.js";
import type { HeaderColumn } from "../meaning/header-column.js";
import type { Meaning } from "../meaning/heading.js";
import { MAX_MAST_M } from "../meaning/row-site.js";
import { parseTime } from "../meaning/time-text.js";
import { cellAt, type Row } from "./rows.js";
import { BLANKS, MAX_HEADER_LENGTH, splitLine } from "./split-line.js";

/** Something that the text above a header says of all its rows. It has a value for each place that the text lists. */
interface Fact extends Meaning {
  readonly heading: string;
  readonly values: readonly string[];
}

/** A header with those facts as further columns, and a way to add their cells to a row. */
interface Widened {
  readonly header: Header;
  widen(row: Row): Row;
}

const HEIGHTS: readonly Field[] = ["height", "ellipsoidHeight"];
const NUMBERS: readonly Field[] = ["lat", "lon", ...HEIGHTS, "sensorHeight", "x", "y", "z", "utcOffsetSeconds"];
const IDS: readonly Field[] = ["station", "wmo", "icao", "name"];
/** A name, then `:` or `=`, then a value that ends where the next name starts. */
const PAIR =
  /(\p{L}[\p{L}_ .()°-]{0,40})[:=][\s,;"]*(.{1,60}?)(?=[\s,;|"]*$|[\s,;|]+\p{L}{3}[\p{L}_ .()°-]{0,40}[:=])/gu;

function factOf(name: string, values: readonly string[], dialect: Dialect | undefined): Fact[] {
  const heading = name.replace(/^[\s#%*]+|[\s:=]+$/g, "");
  const meaning = meaningIn(dialect, heading);
  const [value = ""] = values;
  if (!meaning || value === "") return [];
  // "Height: 2 m" is a sensor's above the ground more often than a station's above the sea.
  const isMast =
    /^(?:sensor|baro\w*)?[\s_]*height(?![\s_]*(?:above|[am]sl))/i.test(heading) &&
    Number.parseFloat(value) < MAX_MAST_M;
  if (isMast) return [];
  const isFit = NUMBERS.includes(meaning.field)
    ? /^[NSEW]?\s?[-+−]?[.,]?\d/.test(value)
    : IDS.includes(meaning.field) || (meaning.field === "launch" && parseTime(value)?.clock !== undefined);
  return isFit ? [{ ...meaning, heading, values }] : [];
}

/** The facts of one line: `Latitude;50.03`, or `Lat: 50.03, Lon: 8.56`. */
function factsInLine(line: string, delimiter: string, dialect: Dialect | undefined): Fact[] {
  const cells = (delimiter === BLANKS ? line.trim().split(/\s{2,}|\t/) : splitLine(line, delimiter))
    .map((cell) => cell.trim())
    .filter((cell) => cell !== "");
  const [name = "", value = "", ...rest] = cells;
  const isPair = rest.length === 0 || (name.endsWith(":") && !/[:=]/.test(rest.join()));
  const whole = isPair ? factOf(name, [value], dialect) : [];
  if (whole.length > 0 || line.length > 300) return whole;
  return [...line.matchAll(PAIR)].flatMap(([, key = "", text = ""]) => factOf(key, [text.trim()], dialect));
}

/** The facts of a small table: a row of names, and under it a row for each place. */
function factsInBlock(lines: readonly string[], delimiter: string, dialect: Dialect | undefined): Fact[] {
  const rows = lines.map((line) => splitLine(line, delimiter).map((cell) => cell.trim()));
  for (const [at, names] of rows.entries()) {
    if (!names.some((name) => meaningIn(dialect, name)?.field === "lat") || names.some((name) => /^-?\d/.test(name)))
      continue;
    const after = rows.slice(at + 1);
    const count = after.findIndex((row) => row.length !== names.length || row.every((cell) => cell === ""));
    const places = count < 0 ? after : after.slice(0, count);
    const facts = names.flatMap((name, index) =>
      factOf(
        name,
        places.map((row) => row[index] ?? ""),
        dialect,
      ),
    );
    if (facts.some(({ field }) => field === "lon")) return facts;
  }
  return [];
}

function factsInSentences(lines: readonly string[], patterns: Readonly<Record<string, RegExp>>): Fact[] {
  return Object.entries(patterns).flatMap(([key, pattern]) =>
    factOf(key, [lines.map((line) => pattern.exec(line.replace(/^"/, ""))?.[1]).find(Boolean) ?? ""], undefined),
  );
}

function factsIn(lines: readonly string[], delimiter: string, dialect: Dialect | undefined): Fact[] {
  const short = lines.filter((line) => line.length <= MAX_HEADER_LENGTH);
  const block = dialect?.sentencesAbove
    ? factsInSentences(short, dialect.sentencesAbove)
    : factsInBlock(short, delimiter, dialect);
  const facts = block.length > 0 ? block : short.flatMap((line) => factsInLine(line, delimiter, dialect));
  // A name alone would part the table from the only station in the other files.
  const hasPlace = facts.some(({ field }) => field === "lat" || field === "x");
  return facts.filter(({ field }) => hasPlace || !IDS.includes(field));
}

/** Whether a row that is not data starts the details of another place, as where such files were joined. */
export function startsDetails({ cells }: Row, delimiter: string, dialect: Dialect | undefined): boolean {
  if (factsInLine(cells.join(delimiter), delimiter, dialect).length > 0) return true;
  return cells.some((cell) => meaningIn(dialect, cell)?.field === "lat");
}

/**
 * Adds what stands above a header, such as a position or an elevation, to a table that has no column for it.
 * Where several places stand there, a row's station says which is its own.
 */
export function withFactsAbove(
  header: Header,
  lines: readonly string[],
  delimiter: string,
  hasStation: boolean,
): Widened | undefined {
  const has = (fields: readonly Field[]): boolean => header.columns.some(({ field }) => fields.includes(field));
  const all = header.kind === "stations" ? [] : factsIn(lines, delimiter, header.dialect);
  const isNew = ({ field }: Fact, at: number): boolean => {
    if (all.findIndex((other) => other.field === field) < at) return false;
    if (IDS.includes(field)) return !hasStation && !has(IDS);
    // A sounding's own heights are those of its levels.
    return header.mayBeAscent && field === "height" ? true : !has(HEIGHTS.includes(field) ? HEIGHTS : [field]);
  };
  const facts = all.filter(isNew);
  const idColumn = header.columns.find(({ field }) => field === "station");
  const ids = all.find(({ field }) => field === "station")?.values ?? [];
  const count = facts[0]?.values.length ?? 0;
  if (count === 0 || (count > 1 && (!idColumn || ids.length === 0))) return undefined;

  const width = header.headings.length;
  const columns = facts.map(({ values: _, ...fact }, at): HeaderColumn => ({ ...fact, index: width + at }));
  const cellsOfPlace = Array.from({ length: count }, (_, place) => facts.map(({ values }) => values[place] ?? ""));
  return {
    header: { ...header, columns: [...header.columns, ...columns] },
    widen(row) {
      const cells = row.cells.slice(0, width);
      while (cells.length < width) cells.push("");
      const added = cellsOfPlace[count > 1 ? ids.indexOf(cellAt(row, idColumn)) : 0];
      return { line: row.line, cells: cells.concat(added ?? []) };
    },
  };
}
