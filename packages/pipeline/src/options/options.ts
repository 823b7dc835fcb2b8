import type { FitForm, Grouping, Plugin, Position } from "@wetdelay/core";
import type { ProductFormat, TableFormat } from "@wetdelay/tables";
import type { Input } from "../host.js";
import type { Message } from "../progress/messages.js";
import type { Progress } from "../progress/pace.js";
import type { StatusCounts } from "../progress/status-counts.js";

/** A file's content with its name. Inputs are read twice, so a stream is first gathered in memory. */
export interface NamedBytes {
  /** Some formats keep the station or the date only here. */
  readonly name: string;
  /** The content. */
  readonly bytes: Uint8Array | ArrayBuffer | Blob | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

/** A file to read: the path of a file, a folder or an archive; bytes with a name; or a browser's `File`. */
export type FileGiven = string | NamedBytes | File | Input;

/** One value, or a list where the flag can be repeated. */
export type OneOrMore<Value> = Value | readonly Value[];

/** A value for every file; or, as on the command line, text such as `met*.csv=8` for the files that it names. */
export type ForFiles<Value> = OneOrMore<Value | (string & {})>;

/** What every function takes. */
export interface CallOptions {
  /** Someone else's models or adapters: a plugin, or its package or file. */
  readonly plugin?: OneOrMore<string | Plugin>;
  /** Gives every message, where by default those with one cause are grouped. */
  readonly verbose?: boolean;
  /** Called with each error in an input, warning and note. */
  readonly onNotice?: (message: Message) => void;
  /** Called as long work goes on. */
  readonly onProgress?: (progress: Progress) => void;
  /** Called once with how many soundings, epochs or files had each status. */
  readonly onCounts?: (counts: StatusCounts) => void;
  /** Stops the work. The function then throws the signal's reason, and leaves no file half written. */
  readonly signal?: AbortSignal;
}

/** Where a table is written. */
export interface OutputOptions {
  /** A file, which appears whole or not at all; or `-` for standard output. */
  readonly output?: string;
  /** By default, that of the file's ending, else CSV. */
  readonly format?: TableFormat;
}

/** Where water vapour is written. */
export interface IwvOutputOptions extends Pick<OutputOptions, "output"> {
  /** By default, that of the file's ending, such as `.nc` or `.tro`, else CSV. */
  readonly format?: TableFormat | ProductFormat;
}

/** What a file does not say. */
export interface ReadingOptions extends CallOptions {
  /** Positions and heights, which also replace those in the data. */
  readonly stations?: OneOrMore<FileGiven>;
  /** The station of files that name none. */
  readonly station?: ForFiles<string>;
  /** The month of TEMP reports, such as `2020-11`. */
  readonly month?: ForFiles<string>;
  /** The year of a renamed SuomiNet file. */
  readonly year?: ForFiles<number>;
  /** A table's headings, such as `{ pressure: "Baro" }`. */
  readonly columns?: ForFiles<Readonly<Record<string, string>>>;
  /** The headings of a table that has none, such as `time,-,ztd`, where `-` passes a column over. */
  readonly header?: OneOrMore<string>;
  /** The UTC time of a single ascent whose file gives none. */
  readonly time?: ForFiles<Date>;
  /** The code page of text that is not Unicode, such as `windows-1251`. */
  readonly encoding?: ForFiles<string>;
  /** The height above sea level, in metres, of the ground in ERA5 single-level files that have no geopotential. */
  readonly era5Height?: number;
  /** How many hours a table's local times are ahead of UTC. */
  readonly utcOffset?: ForFiles<number>;
  /** How to read 03/04/2020. */
  readonly dateOrder?: ForFiles<"dmy" | "mdy">;
  /** How to read 1,013. */
  readonly decimal?: ForFiles<"point" | "comma">;
}

/** Which part of a record is used. */
export interface DateOptions {
  /** The first UTC year, month, day or moment, such as `2016` or `2016-07-01T12:00Z`. */
  readonly from?: string | number | Date;
  /** The last, which is included. */
  readonly to?: string | number | Date;
}

/** What soundings and delays share. */
export interface MethodOptions extends ReadingOptions, DateOptions {
  /** The id of a set of refractivity constants. */
  readonly constants?: string;
  /** Changes to the limits of quality control, such as `{ humidityTopHpa: 400 }`. `off` lifts an upper limit. */
  readonly qc?: OneOrMore<string | Readonly<Record<string, number | "off">>>;
  /** How many threads to use. */
  readonly jobs?: number;
}

/** How soundings are read and integrated. */
export interface SoundingOptions extends MethodOptions {
  /** `paper` is Eq. 3 and 4 of Musa et al. */
  readonly method?: "smooth" | "paper";
}

/** How fits are made. */
export interface FittingOptions extends SoundingOptions {
  /** What is this many robust sigmas off the line is left out of a fit. */
  readonly outlierSigmas?: number;
}

/** Which models of Tm are used. */
export interface ModelOptions {
  /** An id, an alias or a saved file. */
  readonly model?: OneOrMore<FileGiven>;
  /** A GPT3 grid, for its model and for weather where none is measured. */
  readonly gpt3?: FileGiven;
}

/** How delays find their weather, and what is taken to be uncertain. */
export interface WeatherOptions {
  /** The analysis centre whose delays are used, where a station has several. By default, the one with most epochs. */
  readonly centre?: string;
  /** Weather is interpolated across at most this many minutes. */
  readonly maxGap?: number;
  /** A neighbour's weather is used from at most this many kilometres. */
  readonly maxWeatherDistance?: number;
  /** Where there is no other weather, guesses it from the height. */
  readonly standardAtmosphere?: boolean;
  /** The least uncertainty of a total delay, in mm. */
  readonly ztdSigmaFloor?: number;
  /** The uncertainty of a barometer, in hPa. */
  readonly pressureSigma?: number;
}

/** How a GNSS station is paired with a sonde. */
export interface ComparisonOptions {
  /** The furthest sonde, in km. */
  readonly maxDistance?: number;
  /** The furthest GNSS epoch from a launch, in minutes. */
  readonly window?: number;
  /** The sonde's own uncertainty of IWV, in per cent. */
  readonly sondeSigma?: number;
  /** False leaves the sonde's IWV and Tm at its own height, as the paper does. */
  readonly heightCorrection?: boolean;
}

/** The options of `tm`. */
export interface TmCommandOptions extends SoundingOptions, OutputOptions {}

/** The options of `levels`. */
export interface LevelsCommandOptions extends ReadingOptions, DateOptions, OutputOptions {}

/** The options of `inspect`. */
export interface InspectCommandOptions extends ReadingOptions, OutputOptions {}

/** The options of `fit`. */
export interface FitCommandOptions extends FittingOptions, OutputOptions {
  /** Which groups of soundings get a fit. */
  readonly by?: OneOrMore<Grouping | (string & {})>;
  /** A line in Ts, or the best terms on held-out data. */
  readonly form?: FitForm;
  /** A folder in which each model is saved as ID.json. */
  readonly out?: string;
  /** What to call these results, in the files written. */
  readonly title?: string;
}

/** The options of `rank`. */
export interface RankCommandOptions extends FittingOptions, ModelOptions, OutputOptions {}

/** The options of `iwv`. */
export interface IwvCommandOptions extends MethodOptions, ModelOptions, WeatherOptions, IwvOutputOptions {
  /** Gives means over periods of this length, such as `1h`, `1d` or `1mo`, in place of epochs. */
  readonly every?: string;
  /** A period with less coverage, in per cent, has no mean. */
  readonly minCoverage?: number;
}

/** The options of `assess`. */
export interface AssessCommandOptions
  extends FittingOptions,
    ModelOptions,
    WeatherOptions,
    ComparisonOptions,
    OutputOptions {
  /** Tables of IWV to score against, in place of sondes. */
  readonly reference?: OneOrMore<FileGiven>;
}

/** The options of `study`. */
export interface StudyCommandOptions extends FittingOptions, ModelOptions, WeatherOptions, ComparisonOptions {
  /** A folder for the tables, the models and the report. Without it nothing is written. */
  readonly out?: string;
  /** What to call these results, in the files written. */
  readonly title?: string;
}

/** The options of `models`. */
export interface ModelsCommandOptions extends CallOptions, ModelOptions, OutputOptions {
  /** Only the models that cover this place, which as text is `LAT,LON`. */
  readonly near?: string | Position;
}

/** The options of any function. */
export type AnyOptions = IwvCommandOptions &
  Omit<FitCommandOptions & AssessCommandOptions & StudyCommandOptions & ModelsCommandOptions, "format">;
