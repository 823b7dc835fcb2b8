import { BEVIS_1994, DEFAULT_MIN_COVERAGE_PCT, DEFAULTS, REFRACTIVITIES } from "@wetdelay/core";
import { TABLE_FORMATS } from "@wetdelay/tables";
import { Option } from "commander";
import * as parse from "./parse-values.js";

export function option<Value>(
  flags: string,
  description: string,
  parser: (text: string, earlier: Value) => Value,
  fallback?: Value,
): Option {
  const made = new Option(flags, description).argParser(parser);
  return fallback === undefined ? made : made.default(fallback);
}

interface FlagSettings {
  readonly isRepeated?: boolean;
  readonly fallback?: number;
  readonly choices?: readonly string[];
}

const REPEATED = { isRepeated: true };

/** An option of the pipeline. Its text is checked at once, so that a wrong one is shown with its flag, and handed on. */
export function flag(flags: string, description: string, { isRepeated, fallback, choices }: FlagSettings = {}): Option {
  const made = new Option(flags, description);
  if (choices) made.choices(choices);
  if (fallback !== undefined) made.default(fallback);
  return made.argParser<string | string[]>((text, earlier) => {
    parse.check(made.attributeName(), text);
    return isRepeated ? [...(earlier ?? []), text] : text;
  });
}

const under = (heading: string, options: Option[]): Option[] => options.map((each) => each.helpGroup(heading));

export const outputOptions = (formats: readonly string[] = TABLE_FORMATS): Option[] =>
  under("Output:", [
    new Option("--format <format>", "by default, that of --output's ending; a table on a terminal; else csv").choices(
      formats,
    ),
    new Option("-o, --output <file>", "write the table here, whole or not at all"),
  ]);

export const meanOptions = (): Option[] =>
  under("Means:", [
    flag("--every <period>", "give means over UTC periods, such as 1h, 1d or 1mo, in place of epochs"),
    flag("--min-coverage <percent>", `a period with less has no mean (default: ${DEFAULT_MIN_COVERAGE_PCT})`),
  ]);

export const readingOptions = (): Option[] =>
  under("What a file does not say (to name the files, write --utc-offset 'met*.csv=8'):", [
    flag("--stations <file>", "positions and heights, which also replace those in the data (repeatable)", REPEATED),
    flag("--station <id>", "the station of files that name none", REPEATED),
    flag("--month <yyyy-mm>", "the month of TEMP reports", REPEATED),
    flag("--year <yyyy>", "the year of a renamed SuomiNet file", REPEATED),
    flag("--columns <name=heading,...>", "a table's headings, such as pressure=Baro,temperature_c=Outside", REPEATED),
    flag("--header <a,b,-,c>", "the headings of a table that has none; - passes a column over", REPEATED),
    flag("--time <moment>", "the UTC time of a single ascent whose file gives none", REPEATED),
    flag("--encoding <name>", "the code page of text that is not Unicode, such as windows-1251", REPEATED),
    flag("--era5-height <m>", "the height of the ground in ERA5 single-level files without geopotential"),
    flag("--utc-offset <hours>", "how far a table's local times are ahead of UTC", REPEATED),
    flag("--date-order <order>", "how to read 03/04/2020", { ...REPEATED, choices: ["dmy", "mdy"] }),
    flag("--decimal <mark>", "how to read 1,013", { ...REPEATED, choices: ["point", "comma"] }),
  ]);

export const dateOptions = (): Option[] =>
  under("Dates:", [
    flag("--from <date>", "the first UTC year, month, day or moment"),
    flag("--to <date>", "the last, which is included"),
  ]);

export const physicsOptions = (): Option[] =>
  under("Method:", [
    new Option("--constants <set>", "the refractivity constants")
      .choices(REFRACTIVITIES.map(({ id }) => id))
      .default(BEVIS_1994.id),
    flag(
      "--qc <limit=value,...>",
      "change limits of quality control, such as humidity-top-hpa=400; the value off lifts one",
      REPEATED,
    ),
  ]);

export const soundingOptions = (): Option[] =>
  under("Method:", [
    new Option("--method <method>", "how soundings are integrated; paper is Eq. 3 and 4 of Musa et al.")
      .choices(["smooth", "paper"])
      .default("smooth"),
    flag(
      "-j, --jobs <count>",
      "threads for many files of soundings, or one large IGRA file (default: the cores, up to 8)",
    ),
  ]);

export const stationJobsOptions = (): Option[] =>
  under("Method:", [flag("-j, --jobs <count>", "threads for a large network (default: the cores, up to 4)")]);

export const outlierOptions = (): Option[] =>
  under("Method:", [
    flag("--outlier-sigmas <count>", "leave out of a fit what is this many robust sigmas off the line", {
      fallback: DEFAULTS.outlierSigmas,
    }),
  ]);

const gpt3Option = (): Option =>
  new Option("--gpt3 <file>", "a GPT3 grid, for the model gpt3 and for weather where none is measured").helpGroup(
    "Models:",
  );

export const modelOptions = (description: string): Option[] => [
  flag("-m, --model <model>", description, REPEATED).helpGroup("Models:"),
  gpt3Option(),
];

export const retrievalOptions = (): Option[] =>
  under("Weather and uncertainty:", [
    flag("--max-gap <minutes>", "interpolate weather across this gap at most", { fallback: DEFAULTS.maxGapMinutes }),
    flag("--max-weather-distance <km>", "use a neighbour's weather from this far at most", {
      fallback: DEFAULTS.maxWeatherDistanceKm,
    }),
    flag("--centre <name>", "the analysis centre, where a station has several (default: that with most epochs)"),
    new Option("--standard-atmosphere", "where there is no other weather, guess it from the height (poor)"),
    flag("--ztd-sigma-floor <mm>", "the least uncertainty of a total delay", { fallback: DEFAULTS.ztdSigmaFloorMm }),
    flag("--pressure-sigma <hpa>", "the uncertainty of a barometer", { fallback: DEFAULTS.pressureSigmaHpa }),
  ]);

export const pairingOptions = (): Option[] =>
  under("Pairing with a sonde:", [
    flag("--max-distance <km>", "the furthest sonde", { fallback: DEFAULTS.maxDistanceKm }),
    flag("--window <minutes>", "the furthest GNSS epoch from a launch", { fallback: DEFAULTS.windowMinutes }),
    flag("--sonde-sigma <percent>", "the sonde's own uncertainty of IWV", { fallback: DEFAULTS.sondeSigmaPct }),
    new Option("--no-height-correction", "leave the sonde's IWV and Tm at its own height, as the paper does"),
  ]);
