import { type FitForm, type Grouping, isoTime, type Position, REFRACTIVITIES, UsageError } from "@wetdelay/core";
import { PRODUCT_FORMATS, type ProductFormat, TABLE_FORMATS, type TableFormat } from "@wetdelay/tables";
import { isScoped, type Scoped, scoped } from "./for-files.js";
import type { AnyOptions } from "./options.js";
import * as parse from "./parse-values.js";

/** The options of a call, checked and parsed, but for its files and callbacks. They can be sent to a thread. */
export interface Settings {
  readonly station?: readonly Scoped<string>[];
  readonly month?: readonly Scoped<string>[];
  readonly year?: readonly Scoped<number>[];
  readonly utcOffset?: readonly Scoped<number>[];
  readonly columns?: readonly Scoped<Record<string, string>>[];
  readonly dateOrder?: readonly Scoped<"dmy" | "mdy">[];
  readonly decimal?: readonly Scoped<"point" | "comma">[];
  readonly header?: readonly Scoped<string[]>[];
  readonly time?: readonly Scoped<number>[];
  readonly encoding?: readonly Scoped<string>[];
  readonly era5Height?: number;
  readonly centre?: string;
  readonly from?: number;
  readonly to?: number;
  readonly method?: "smooth" | "paper";
  readonly constants?: string;
  readonly qc?: parse.Limits;
  readonly jobs?: number;
  readonly by?: readonly Grouping[];
  readonly form?: FitForm;
  readonly outlierSigmas?: number;
  readonly out?: string;
  readonly output?: string;
  readonly format?: TableFormat | ProductFormat;
  readonly every?: string;
  readonly minCoverage?: number;
  readonly title?: string;
  readonly verbose?: boolean;
  readonly standardAtmosphere?: boolean;
  readonly maxGap?: number;
  readonly maxWeatherDistance?: number;
  readonly ztdSigmaFloor?: number;
  readonly pressureSigma?: number;
  readonly maxDistance?: number;
  readonly window?: number;
  readonly sondeSigma?: number;
  readonly heightCorrection?: boolean;
  readonly near?: Position;
}

/** Takes each time that an option was given, as text. */
type Parser<Value> = (texts: readonly string[]) => Value;

const last =
  <Value>(parseOne: (text: string) => Value): Parser<Value> =>
  (texts) =>
    parseOne(texts.at(-1) ?? "");
const forFiles =
  <Value>(parseOne: (text: string) => Value, valueHoldsEquals = false): Parser<Scoped<Value>[]> =>
  (texts) =>
    texts.map((text) => scoped(text, parseOne, valueHoldsEquals));
const yesOrNo = last((text) => parse.oneOf(["true", "false"])(text) === "true");

const PARSERS: { readonly [Name in keyof Settings]-?: Parser<Settings[Name]> } = {
  station: forFiles(String, true),
  month: forFiles(parse.month),
  year: forFiles(parse.year),
  utcOffset: forFiles(parse.utcOffsetHours),
  columns: forFiles(parse.columns, true),
  dateOrder: forFiles(parse.oneOf(["dmy", "mdy"])),
  decimal: forFiles(parse.oneOf(["point", "comma"])),
  // A program may give the headings as a list.
  header: (texts) => forFiles(parse.header, true)(texts.some((text) => text.includes(",")) ? texts : [texts.join()]),
  time: forFiles(parse.moment),
  encoding: forFiles(parse.encoding),
  era5Height: last(parse.heightM),
  centre: last(String),
  from: last(parse.firstMoment),
  to: last(parse.lastMoment),
  method: last(parse.oneOf(["smooth", "paper"])),
  constants: last(parse.oneOf(REFRACTIVITIES.map(({ id }) => id))),
  qc: (texts) => Object.assign({}, ...texts.map(parse.limits)),
  jobs: last(parse.count),
  by: (texts) => texts.flatMap(parse.groupings),
  form: last(parse.oneOf(["linear", "best"])),
  outlierSigmas: last(parse.positive),
  out: last(String),
  output: last(String),
  format: last(parse.oneOf([...TABLE_FORMATS, ...PRODUCT_FORMATS])),
  every: last(parse.period),
  minCoverage: last(parse.percentage),
  title: last(String),
  verbose: yesOrNo,
  standardAtmosphere: yesOrNo,
  maxGap: last(parse.nonNegative),
  maxWeatherDistance: last(parse.nonNegative),
  ztdSigmaFloor: last(parse.nonNegative),
  pressureSigma: last(parse.nonNegative),
  maxDistance: last(parse.nonNegative),
  window: last(parse.nonNegative),
  sondeSigma: last(parse.nonNegative),
  heightCorrection: yesOrNo,
  near: last(parse.position),
};

/** The options that are files, code or callbacks. */
const NOT_SETTINGS = [
  "stations",
  "model",
  "gpt3",
  "reference",
  "plugin",
  "onNotice",
  "onProgress",
  "onCounts",
  "signal",
];

/** A value as it would be typed after its flag. */
function typed(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? String(value) : isoTime(value.getTime());
  if (value === Infinity) return "off";
  if (typeof value !== "object" || value === null) return String(value);
  if ("latDeg" in value && "lonDeg" in value) return `${value.latDeg},${value.lonDeg}`;
  return Object.entries(value)
    .map(([name, part]) => `${name}=${typed(part)}`)
    .join(",");
}

/** Checks the text of one option, by its name in camel case. A `UsageError` says what it should be. */
export function checkOption(name: string, text: string): void {
  if (Object.hasOwn(PARSERS, name)) PARSERS[name as keyof Settings]([text]);
}

/** Each pattern by which an option names its files, with that option. */
export function filePatterns(settings: Settings): [option: string, pattern: string][] {
  return Object.entries(settings).flatMap(([option, value]: [string, unknown]) =>
    [value]
      .flat()
      .flatMap((each): [string, string][] =>
        isScoped(each) && each.files !== undefined ? [[option, each.files]] : [],
      ),
  );
}

/** A misspelt option is refused, since passing it over would give a result that was not asked for. */
export function settingsOf(options: AnyOptions): Settings {
  const settings: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || NOT_SETTINGS.includes(name)) continue;
    if (!Object.hasOwn(PARSERS, name)) throw new UsageError(`there is no option "${name}"`);
    const texts = [value]
      .flat()
      .map(typed)
      .filter((text) => text !== "" || typeof value === "string");
    try {
      if (texts.length > 0) settings[name] = PARSERS[name as keyof Settings](texts);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      throw new UsageError(`the option ${name} cannot be "${texts.join(" ")}". ${error.message}`);
    }
  }
  const { from = -Infinity, to = Infinity }: Settings = settings;
  if (from > to) throw new UsageError("--from is after --to");
  return settings;
}
