import { type Field, isMeasure, isTimeField, NAMES } from "./fields.js";
import { type Measure, QUANTITIES, type Unit } from "./quantities.js";

/** What a heading says of its times. */
interface TimeHints {
  /** Hours ahead of UTC, or `local` where the heading says that they are not UTC and no more. */
  readonly zone?: number | "local";
  readonly dateOrder?: "dmy" | "mdy";
}

/** What a heading means. */
export interface Meaning extends TimeHints {
  readonly field: Field;
  /** Of two columns for one field, the lower rank is used. */
  readonly rank: number;
  readonly unit?: Unit;
}

const BY_NAME = new Map<string, Meaning>(
  Object.entries(NAMES).flatMap(([field, { headings }]) =>
    headings
      .split("|")
      .flatMap((tier, rank) => tier.split(" ").map((name) => [name, { field: field as Field, rank }] as const)),
  ),
);
const MAX_HEADING_LENGTH = 100;
/** Words that can stand around a unit and change nothing. */
const FILLER = /^(?:at2m|2m|average|avg|mean|value|outdoor|out|air|decimal|degrees?|deg|in(?!hg|ches|$))|(?:avg|mean)$/;
const SEA_LEVEL =
  /^(?:m?slp|pmsl|prmsl|msl(?:hpa|pa|mb|$)|psl|pmer|altim|alti(?!t))|qnh|qff|altimeter|^rel(?:ative)?press|(?:sealevel|msl|reduced).*pres|^p(?:res.*)?(?:sealevel|msl|slp|reduced|relative)/;
/** Words that make a column something about a pressure, and not the pressure. */
const ABOUT_A_VALUE = /flag|qual|qc|code|source|type|max|min|std|err|tend|trend|change|diff|anom|attrib/;
const LOCAL_WORD =
  /^(?:local|lokal|lt|lst|ldt|mez|mesz|wib|wita|wit|myt|sgt|[cew]es?t|[ecmpahijkb][sd]t|ae[sd]t|nz[sd]t)$/;
const DATE_PATTERN = /\b(?:yy(?:yy)?|mm|dd|hh)(?:[-/.: t]+(?:yy(?:yy)?|mm|mi|dd|hh|ss))+\b/g;

/** Text in lower case with letters and digits only, so that `Temp (°C)` and `temp_c` are the same. */
export function squash(text: string): string {
  return text
    .replace(/Â?[°º˚]/g, "")
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("%", "pct")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The unit that some text names, such as `deg C`; `none` for filler alone; undefined for anything else. */
export function unitNamed(text: string, measure: Measure): Unit | "none" | undefined {
  for (let rest = squash(text); rest !== ""; ) {
    const unit = QUANTITIES[measure].units.find(({ spellings }) => spellings.includes(rest));
    if (unit) return unit;
    if (!FILLER.test(rest)) return undefined;
    rest = rest.replace(FILLER, "");
  }
  return "none";
}

/** The meaning of a squashed heading that names a pressure reduced to sea level. */
function reducedPressure(text: string): Meaning | undefined {
  if (ABOUT_A_VALUE.test(text)) return undefined;
  const field = /alti|qnh/.test(text) ? "altimeter" : "seaLevelPressure";
  const { units } = QUANTITIES[field];
  for (let start = 3; start < text.length; start++) {
    const unit = units.find(({ spellings }) => spellings.includes(text.slice(start)));
    if (unit) return { field, rank: 0, unit };
  }
  return { field, rank: 0 };
}

/** Splits a heading such as `Time (UTC+8)` or `Date dd/mm/yyyy` into its name and what it says of its times. */
export function timeHintsOf(heading: string): TimeHints & { readonly name: string } {
  const lower = heading
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replaceAll("_", " ")
    .toLowerCase();
  const offset = /(?:utc|gmt) ?([+−-]) ?(\d\d?)(?::?(\d\d)|(\.\d+))?/.exec(lower);
  const words = lower
    .replace(offset?.[0] ?? "", " ")
    .replace(DATE_PATTERN, " ")
    .split(/[^\p{L}\p{N}]+/u);
  const isUtc = (word: string): boolean => /^(?:utc|gmt|ut|z|zulu)$/.test(word);
  let zone: TimeHints["zone"];
  if (offset) {
    zone = (offset[1] === "+" ? 1 : -1) * (Number(offset[2]) + Number(offset[3] ?? 0) / 60 + Number(offset[4] ?? 0));
  } else if (words.some((word) => LOCAL_WORD.test(word)) || /^local|local$/.test(squash(lower))) zone = "local";
  else if (words.some(isUtc) || /utc$/.test(squash(lower))) zone = 0;
  const order = /(?<!y[-/.])\b(dd[-/.]mm|mm[-/.]dd)[-/.]yy/.exec(lower)?.[1];
  const name = squash(words.filter((word) => !isUtc(word) && !LOCAL_WORD.test(word)).join(""));
  return {
    name: name.replace(/^local|standard|local$|utc$|iso(?:8601)?$/g, ""),
    zone,
    dateOrder: order === undefined ? undefined : order.startsWith("d") ? "dmy" : "mdy",
  };
}

/** What a heading means, if we know it: a name, then perhaps a unit or a time zone. */
export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > MAX_HEADING_LENGTH) return undefined;
  const text = squash(heading);
  if (SEA_LEVEL.test(text)) return reducedPressure(text);
  for (let end = text.length; end > 0; end--) {
    const meaning = BY_NAME.get(text.slice(0, end));
    if (!meaning || isTimeField(meaning.field)) continue;
    if (end === text.length) return meaning;
    const unit = isMeasure(meaning.field) ? unitNamed(text.slice(end), meaning.field) : undefined;
    if (unit) return unit === "none" ? meaning : { ...meaning, unit };
  }
  const { name, ...hints } = timeHintsOf(heading);
  const meaning = text === "" ? undefined : BY_NAME.get(name === "" && hints.zone === 0 ? "utc" : name || text);
  return meaning && text !== "" && isTimeField(meaning.field) ? { ...meaning, ...hints } : undefined;
}
