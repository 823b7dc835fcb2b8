import {
  type Adapter,
  counted,
  isInputError,
  type Levels,
  nominalHourOf,
  type Origin,
  type Problem,
  problem,
  type ReadOptions,
  type Sounding,
} from "@wetdelay/core";
import { defineAdapter, headText, type PeekedSource, readLines } from "@wetdelay/io";
import { addEntry, checkVersion, type Header, launchOf, missingCodeOf, siteOf } from "./header.js";
import { isHeadings, Table } from "./table.js";

/** One sounding, while it is read. */
interface Draft {
  readonly origin: Origin;
  readonly header: Header;
  headings?: string;
  table?: Table;
  skippedRows: number;
  /** The row that could not be read may have been the surface. */
  lacksFirstRow?: boolean;
  isCut?: boolean;
  /** Set after an error in the header, so that its rows are passed over. */
  isRefused?: boolean;
}

/** One-second rows are 0.6 hPa apart, and a few bad ones lose nothing. More than this share are a damaged file. */
const MAX_SKIPPED_SHARE = 0.01;
/** A sensor can miss its first seconds. This is about 17 m of air, and under 1% of the vapour. */
const MAX_LATE_START_HPA = 2;
/** The header rounds the top's pressure, and some stations leave out the last rows. */
const MAX_TOP_RATIO = 2;
const MAX_ROW_WARNINGS = 5;

/** The first row with all three values, if it is near the first pressure; else the first with a pressure. */
function surfaceOf({ pressureHpa, temperatureK, relativeHumidityPct }: Levels): number {
  const first = pressureHpa.findIndex(Number.isFinite);
  const whole = pressureHpa.findIndex((hpa, index) =>
    Number.isFinite(hpa + (temperatureK[index] ?? NaN) + (relativeHumidityPct[index] ?? NaN)),
  );
  return (pressureHpa[first] ?? NaN) - (pressureHpa[whole] ?? NaN) <= MAX_LATE_START_HPA ? whole : first;
}

/** A file that is cut at the end of a line shows it only by stopping, in the moist air, far below its stated top. */
function stopsEarly({ header }: Draft, { pressureHpa }: Levels): boolean {
  const topHpa = Number((header.get("highest level reached") ?? header.get("burst pressure"))?.value || NaN);
  return topHpa > 0 && (pressureHpa.findLast(Number.isFinite) ?? NaN) > Math.max(100, MAX_TOP_RATIO * topHpa);
}

function* finish(draft: Draft, options: ReadOptions): Generator<Sounding | Problem> {
  const { origin, header, table } = draft;
  if (draft.isRefused) return;
  if (!table?.length) {
    yield problem(
      "error",
      origin,
      table
        ? "the sounding has no rows that fit its line of units"
        : "found no table that starts with the headings Time and Press; is the file cut?",
    );
    return;
  }
  const { dayMs, launchMs } = launchOf(header);
  const hasLaunch = !Number.isNaN(launchMs);
  const timeMs = hasLaunch ? nominalHourOf(launchMs) : options.timeMs;
  if (timeMs === undefined) {
    const hasDay = !Number.isNaN(dayMs);
    const entry = header.get(hasDay ? "launch time" : "launch date");
    const cause = `the launch ${hasDay ? "time" : "date"} ${entry ? `${JSON.stringify(entry.value)} cannot be read` : "is missing"}; give it with --time`;
    yield problem(hasDay ? "warning" : "error", { ...origin, line: entry?.line ?? origin.line }, cause);
    if (!hasDay) return;
  }
  const levels = table.levels();
  const falling = table.length - levels.pressureHpa.length;
  if (falling > 0)
    yield {
      ...problem("note", origin, `left out ${counted(falling, "level")} of the fall after the burst`),
      topic: "sonde-descent",
    };
  if (draft.skippedRows > MAX_ROW_WARNINGS)
    yield problem("warning", origin, `skipped ${counted(draft.skippedRows, "row")} in all`);
  const isShort = !draft.isCut && stopsEarly(draft, levels);
  if (isShort)
    yield problem("error", origin, "the rows stop far below the top that the header gives; is the file cut?");
  const isDamaged = draft.skippedRows > MAX_SKIPPED_SHARE * table.length || draft.lacksFirstRow;
  const defect =
    draft.isCut || isShort ? "truncated" : isDamaged ? "unreadable" : timeMs === undefined ? "no-time" : undefined;
  const surfaceIndex = surfaceOf(levels);
  yield {
    kind: "sounding",
    origin,
    site: siteOf(header, options.station),
    timeMs: timeMs ?? dayMs,
    ...(hasLaunch && { launchTimeMs: launchMs }),
    ...levels,
    ...(surfaceIndex >= 0 && { surfaceIndex }),
    ...(defect && { defect }),
  };
}

/** Takes one line of a sounding. The count on a file's first line is not relied on: the headings end the header. */
function take(draft: Draft, text: string, origin: Required<Origin>, isUnterminated: boolean): Problem | undefined {
  const { header, headings, table } = draft;
  if (table) {
    const fault = table.add(text, origin.line);
    if (!fault) return undefined;
    draft.isCut = isUnterminated;
    if (isUnterminated) return problem("error", origin, "the file is cut inside this row");
    draft.lacksFirstRow ||= table.length === 0 && /\d/.test(text);
    if (++draft.skippedRows > MAX_ROW_WARNINGS) return undefined;
    return { ...problem("warning", origin, `skipped a row: ${fault}`), topic: "shadoz-row" };
  }
  if (headings !== undefined) {
    checkVersion(header);
    draft.table = new Table(headings, text, origin.line, missingCodeOf(header));
  } else if (isHeadings(text)) draft.headings = text;
  else addEntry(header, text, origin.line);
  return undefined;
}

/** The count of header lines, or the line after it, starts the next of several files that were joined. */
const startsFile = (text: string): boolean => /^\s*(\d{2,3}\s*$|NASA\/GSFC\/SHADOZ)/.test(text);

async function* parse(source: PeekedSource, options: ReadOptions): AsyncGenerator<Sounding | Problem> {
  const draftAt = (line: number): Draft => ({ origin: { file: source.name, line }, header: new Map(), skippedRows: 0 });
  let draft = draftAt(1);
  try {
    for await (const { firstLine, lines, isUnterminated } of readLines(source)) {
      for (const [index, text] of lines.entries()) {
        const line = firstLine + index;
        if (draft.headings !== undefined && !isUnterminated && startsFile(text)) {
          yield* finish(draft, options);
          draft = draftAt(line);
        }
        if (draft.isRefused || text.trim() === "") continue;
        try {
          const found = take(draft, text, { file: source.name, line }, isUnterminated);
          if (found) yield found;
        } catch (error) {
          if (!isInputError(error)) throw error;
          draft.isRefused = true;
          yield problem("error", { file: source.name, line: error.line }, error.message);
        }
      }
    }
  } catch (error) {
    if (draft.table?.length) yield* finish({ ...draft, isCut: true }, options);
    throw error;
  }
  yield* finish(draft, options);
}

/**
 * Reads the soundings of SHADOZ, the Southern Hemisphere Additional Ozonesondes network, in versions 5 and 6.
 *
 * @example
 * for await (const record of shadoz.read({ name, bytes })) {
 *   if (record.kind === "sounding") console.log(columnOf(record).tmK);
 * }
 */
export const shadoz: Adapter<Sounding> = defineAdapter({
  format: "shadoz",
  recognises: (head) =>
    /^[ \t]*(NASA\/GSFC\/SHADOZ Archive|SHADOZ Version)[ \t]*:/im.test(headText(head).slice(0, 2000)),
  parse,
});
