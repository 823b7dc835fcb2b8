import { BEVIS_1994, DEFAULTS, REFRACTIVITIES } from "@wetdelay/core";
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

const under = (heading: string, options: Option[]): Option[] => options.map((each) => each.helpGroup(heading));

export const outputOptions = (): Option[] =>
  under("Output:", [
    new Option("--format <format>", "by default, that of --output's ending; a table on a terminal; else csv").choices(
      TABLE_FORMATS,
    ),
    new Option("-o, --output <file>", "write the table here, whole or not at all"),
  ]);

export const readingOptions = (): Option[] =>
  under("What a file does not say:", [
    option(
      "--stations <file>",
      "positions and heights, which also replace those in the data (repeatable)",
      parse.repeated,
    ),
    new Option("--station <id>", "the station of files that name none"),
    option("--month <yyyy-mm>", "the month of TEMP reports", parse.month),
    option("--year <yyyy>", "the year of a renamed SuomiNet file", parse.year),
    option(
      "--columns <name=heading,...>",
      "a table's headings, such as pressure=Baro,temperature_c=Outside",
      parse.columns,
    ),
    option("--utc-offset <hours>", "how far a table's local times are ahead of UTC", parse.utcOffsetHours),
    new Option("--date-order <order>", "how to read 03/04/2020").choices(["dmy", "mdy"]),
    new Option("--decimal <mark>", "how to read 1,013").choices(["point", "comma"]),
  ]);

export const dateOptions = (): Option[] =>
  under("Dates:", [
    option("--from <date>", "the first UTC year, month, day or moment", parse.firstMoment),
    option("--to <date>", "the last, which is included", parse.lastMoment),
  ]);

export const physicsOptions = (): Option[] =>
  under("Method:", [
    new Option("--constants <set>", "the refractivity constants")
      .choices(REFRACTIVITIES.map(({ id }) => id))
      .default(BEVIS_1994.id),
    option("--qc <limit=value,...>", "change limits of quality control, such as humidity-top-hpa=400", parse.limits),
  ]);

export const soundingOptions = (): Option[] =>
  under("Method:", [
    new Option("--method <method>", "how soundings are integrated; paper is Eq. 3 and 4 of Musa et al.")
      .choices(["smooth", "paper"])
      .default("smooth"),
    option("-j, --jobs <count>", "threads for many files of soundings (default: the cores, up to 8)", parse.count),
  ]);

export const outlierOptions = (): Option[] =>
  under("Method:", [
    option(
      "--outlier-sigmas <count>",
      "leave out of a fit what is this many robust sigmas off the line",
      parse.positive,
      DEFAULTS.outlierSigmas,
    ),
  ]);

const gpt3Option = (): Option =>
  new Option("--gpt3 <file>", "a GPT3 grid, for the model gpt3 and for weather where none is measured").helpGroup(
    "Models:",
  );

export const modelOptions = (description: string): Option[] => [
  option("-m, --model <model>", description, parse.repeated).helpGroup("Models:"),
  gpt3Option(),
];

export const retrievalOptions = (): Option[] =>
  under("Weather and uncertainty:", [
    option(
      "--max-gap <minutes>",
      "interpolate weather across this gap at most",
      parse.nonNegative,
      DEFAULTS.maxGapMinutes,
    ),
    option(
      "--max-weather-distance <km>",
      "use a neighbour's weather from this far at most",
      parse.nonNegative,
      DEFAULTS.maxWeatherDistanceKm,
    ),
    new Option("--standard-atmosphere", "where there is no other weather, guess it from the height (poor)"),
    option(
      "--ztd-sigma-floor <mm>",
      "the least uncertainty of a total delay",
      parse.nonNegative,
      DEFAULTS.ztdSigmaFloorMm,
    ),
    option("--pressure-sigma <hpa>", "the uncertainty of a barometer", parse.nonNegative, DEFAULTS.pressureSigmaHpa),
  ]);

export const pairingOptions = (): Option[] =>
  under("Pairing with a sonde:", [
    option("--max-distance <km>", "the furthest sonde", parse.nonNegative, DEFAULTS.maxDistanceKm),
    option("--window <minutes>", "the furthest GNSS epoch from a launch", parse.nonNegative, DEFAULTS.windowMinutes),
    option("--sonde-sigma <percent>", "the sonde's own uncertainty of IWV", parse.nonNegative, DEFAULTS.sondeSigmaPct),
    new Option("--no-height-correction", "leave the sonde's IWV and Tm at its own height, as the paper does"),
  ]);
