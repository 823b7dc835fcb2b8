// The questions about a table's columns. Their choices come from the reader's own message.
import type { ColumnReading } from "@wetdelay/core";
import type { Choice, Field, Question, Statement } from "./question.js";
import { labelOf } from "./reading-questions.js";

/** What a column can be, by its key in `--columns` and `--header`. */
const MEANINGS: readonly Choice[] = [
  ["time", "date and time"],
  ["date", "date"],
  ["clock", "time of day"],
  ["station", "station"],
  ["pressure", "pressure at the station"],
  ["sea_level_pressure", "pressure reduced to sea level"],
  ["temperature", "temperature"],
  ["humidity", "relative humidity"],
  ["dew_point", "dew point"],
  ["ztd", "zenith total delay"],
  ["ztd_sigma", "uncertainty of the total delay"],
  ["zwd", "zenith wet delay"],
  ["zwd_correction", "correction to the wet delay"],
  ["lat", "latitude"],
  ["lon", "longitude"],
  ["height", "height above sea level"],
  ["ellipsoid_height", "height above the ellipsoid"],
  ["z_m", "height of a sonde's level"],
  ["year", "year"],
  ["month", "month"],
  ["day", "day of the month"],
  ["doy", "day of the year"],
  ["hour", "hour"],
  ["minute", "minute"],
  ["sod", "second of the day"],
  ["mjd", "modified Julian date"],
];
const UNITS: Readonly<Record<string, string>> = { c: "°C", f: "°F", k: "K", hpa: "hPa", pa: "Pa", kpa: "kPa" };

/** `temperature_f=T` is "“T” is temperature, in °F". */
function pairText(pair: string): string {
  const [, key = "", heading] = /^([^=]*)=(.*)$/s.exec(pair) ?? [];
  if (key === "skip") return `“${heading}” is left out`;
  const [, name = key, unit] = MEANINGS.some(([each]) => each === key) ? [] : (/^(.+)_([^_]+)$/.exec(key) ?? []);
  const meaning = labelOf(MEANINGS, name).replaceAll("_", " ");
  return `“${heading}” is ${meaning}${unit ? `, in ${UNITS[unit] ?? unit}` : ""}`;
}

/** One statement for each heading, so that a later one, such as of its unit, replaces the first. */
const columnStatements = (pairs: readonly string[]): Statement[] =>
  pairs.map((value) => ({ option: "columns", subject: value.replace(/^\w+=/, ""), value, text: pairText(value) }));

const pairsIn = (value: string): string[] => value.split(/,(?=\w+=)/);

/** The quoted texts in a part of a message. */
const quotedIn = (text = ""): string[] =>
  Array.from(text.matchAll(/"(?:[^"\\]|\\.)*"/g), ([quoted]) => {
    try {
      return String(JSON.parse(quoted));
    } catch {
      return quoted.slice(1, -1);
    }
  });

/** The whole values that a message offers, as opposed to patterns such as `time=HEADING`. */
function offeredIn(cause: string): string[] {
  const offered = Array.from(cause.matchAll(/(?:--columns| or) "(\w+=[^"]+)"/g), ([, value = ""]) => value);
  const [, first, second, key] = /^both (".+") and (".+") could be the (\w+);/.exec(cause) ?? [];
  if (key) return quotedIn(`${first} ${second}`).map((heading) => `${key}=${heading}`);
  return offered.filter((value) => !/HEADING|…|_UNIT=/.test(value));
}

function choiceQuestion(offered: readonly string[]): Question {
  const choices = offered.map((value): Choice => [value, pairsIn(value).map(pairText).join("; ")]);
  const [only] = choices.length === 1 ? choices : [];
  return {
    prompt: only ? `Is it right that ${only[1]}?` : "Which of these is right?",
    fields: only ? [] : [{ label: "Reading", choices }],
    statement: ([value = only?.[0] ?? ""]) => columnStatements(pairsIn(value)),
  };
}

function requireOnceEach(keys: readonly string[]): void {
  const chosen = keys.filter(Boolean);
  if (chosen.length === 0) throw new Error("Say what at least one column holds.");
  const twice = chosen.find((key, index) => chosen.indexOf(key) < index);
  if (twice) throw new Error(`Only one column can be the ${labelOf(MEANINGS, twice)}.`);
}

/** Asks what each of some columns holds. */
function meaningsQuestion(labels: readonly string[], statementOf: Question["statement"]): Question {
  return {
    prompt: "What do its columns hold? Name those that the study needs.",
    fields: labels.map((label): Field => ({ label, choices: MEANINGS, whenEmpty: "—" })),
    statement(keys) {
      requireOnceEach(keys);
      return statementOf(keys);
    },
  };
}

/** Names the columns by their places. */
function headerStatement(keys: readonly string[]): Statement {
  const named = keys.flatMap((key, index) => (key ? [`column ${index + 1} is ${labelOf(MEANINGS, key)}`] : []));
  return { option: "header", value: keys.map((key) => key || "-").join(","), text: named.join("; ").replace("c", "C") };
}

/** For a message that wants a column, as in `clock=HEADING`, and does not list the headings. */
function headingQuestion(cause: string): Question | undefined {
  const keys = Array.from(cause.matchAll(/(\w+)=(?:HEADING|…)/g), ([, key = ""]) => key);
  if (keys.length === 0) return undefined;
  return {
    prompt: "Which column holds it? Type its heading.",
    fields: keys.map((key): Field => ({ label: `Heading of the ${labelOf(MEANINGS, key)}`, whenEmpty: "" })),
    statement(headings) {
      if (!headings.some(Boolean)) throw new Error("Type a heading, as it stands in the file.");
      return columnStatements(keys.flatMap((key, index) => (headings[index] ? [`${key}=${headings[index]}`] : [])));
    },
  };
}

/** Undefined where the message asks for nothing that the page can give. */
export function columnsQuestion(cause: string, columns: readonly ColumnReading[]): Question | undefined {
  const offered = offeredIn(cause);
  if (offered.length > 0) return choiceQuestion(offered);
  const [, listed, more = 0] =
    /headings are (?:not known: )?((?:"(?:[^"\\]|\\.)*"(?:, )?)+)(?: and (\d+) more)?/.exec(cause) ?? [];
  const headings = columns.length > 0 ? columns.map(({ heading }) => heading) : quotedIn(listed);
  if (headings.length === 0) return headingQuestion(cause);
  const labels = headings.map((heading, index) => heading || `Column ${index + 1}`);
  return meaningsQuestion(labels, (keys) => {
    // A message cuts a long heading short, and then only its place can name it.
    if (headings.some((heading, index) => keys[index] && /^$|…$/.test(heading)))
      return headerStatement([...keys, ...Array<string>(columns.length > 0 ? 0 : Number(more)).fill("")]);
    return columnStatements(keys.flatMap((key, index) => (key ? [`${key}=${headings[index]}`] : [])));
  });
}

export function headerQuestion(cause: string): Question | undefined {
  const [, width, start] = /of (\d+) columns with no header, which starts ("(?:[^"\\]|\\.)*")/.exec(cause) ?? [];
  if (!width) return undefined;
  const [line = ""] = quotedIn(start);
  const cells = line.trim().split([/\t/, /;/, /,/].find((mark) => mark.test(line)) ?? /\s+/);
  const labels = Array.from({ length: Number(width) }, (_, index) =>
    cells[index] && cells.length <= Number(width) ? `Column ${index + 1}: ${cells[index]}` : `Column ${index + 1}`,
  );
  return meaningsQuestion(labels, headerStatement);
}
