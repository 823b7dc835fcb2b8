import { type Column, type IwvMean, UsageError, type WaterVapour } from "@wetdelay/core";
import type { FileReport, LevelRow, ListedModel } from "@wetdelay/tables";
import { beginCall, type Call, endCall, explained } from "./call.js";
import type { AssessResult } from "./commands/assess.js";
import type { FitResult } from "./commands/fit.js";
import type { RankResult } from "./commands/rank.js";
import type { StudyResult } from "./commands/study.js";
import type { Host } from "./host.js";
import type * as options from "./options/options.js";
import { delivered, type LongWork, type Outcome, type Rows } from "./output/rows.js";
import type { Toolkit } from "./toolkit.js";

/** The files of a call: one or more paths, bytes with a name, or browser files. */
export type Inputs = options.OneOrMore<options.FileGiven>;

/** A command with a long result. */
export interface LongCommand<Row, Options> {
  /** With `output`, it writes the table. */
  (inputs: Inputs, options: Options & { readonly output: string }): Promise<Outcome>;
  /** Without, it gives the rows as they are worked out. One that has no result has a `status`, and is still given. */
  (inputs: Inputs, options?: Options): Rows<Row>;
}

/** The function `iwv`, whose rows are means where `every` is given. */
export interface IwvCommand {
  /** With `output`, it writes the file. */
  (inputs: Inputs, options: options.IwvCommandOptions & { readonly output: string }): Promise<Outcome>;
  /** With `every`, it gives the mean of each period. One that has no mean has a `status`, and is still given. */
  (inputs: Inputs, options: options.IwvCommandOptions & { readonly every: string }): Rows<IwvMean>;
  /** With neither, it gives the epochs as they are worked out. One that has no result has a `status`. */
  (inputs: Inputs, options?: options.IwvCommandOptions & { readonly every?: undefined }): Rows<WaterVapour>;
  /** Where `every` may or may not be given, the rows are of either kind. */
  (inputs: Inputs, options?: options.IwvCommandOptions): Rows<WaterVapour | IwvMean>;
}

/** One function for each command. None prints or exits; a wrong option throws a `UsageError`, and bad input an `InputError`. */
export interface Pipeline {
  /** Fits, ranks, retrieves and assesses. With `out`, it also writes the tables, the models and the report. */
  readonly study: (inputs: Inputs, options?: options.StudyCommandOptions) => Promise<StudyResult>;
  /** Water vapour and its uncertainty at each GNSS epoch, or their means over periods. */
  readonly iwv: IwvCommand;
  /** Tm, water vapour and delays of each sounding. */
  readonly tm: LongCommand<Column, options.TmCommandOptions>;
  /** The levels of each sounding, as read. */
  readonly levels: LongCommand<LevelRow, options.LevelsCommandOptions>;
  /** Fits models of Tm to soundings, or to the output of `tm`. */
  readonly fit: (inputs: Inputs, options?: options.FitCommandOptions) => Promise<FitResult>;
  /** Scores models of Tm against soundings. */
  readonly rank: (inputs: Inputs, options?: options.RankCommandOptions) => Promise<RankResult>;
  /** Scores GNSS water vapour against the nearest sonde's. */
  readonly assess: (inputs: Inputs, options?: options.AssessCommandOptions) => Promise<AssessResult>;
  /** Says what each file is, what it holds and what it lacks. */
  readonly inspect: LongCommand<FileReport, options.InspectCommandOptions>;
  /** Lists the models of Tm. */
  readonly models: (options?: options.ModelsCommandOptions) => Promise<ListedModel[]>;
}

/** Another function would pass these over, and give epochs where means were asked for. */
function withoutMeans(call: Call): Call {
  const { every, minCoverage } = call.settings;
  if ((every ?? minCoverage) !== undefined) throw new UsageError("only iwv has the options every and minCoverage");
  return call;
}

/**
 * Makes the functions of wetdelay from the adapters and models that you hand it. `newHost` is called for each call.
 *
 * @example
 * const { tm, rank } = createPipeline({ adapters: [igra], plugins: [tropicModels] });
 */
export function createPipeline(toolkit: Toolkit, newHost: () => Host = () => ({})): Pipeline {
  function short<Result>(work: (call: Call) => Promise<Result>) {
    return async (inputs: Inputs, given: options.AnyOptions = {}): Promise<Result> => {
      const call = await beginCall(toolkit, newHost(), inputs, given);
      try {
        return await work(withoutMeans(call));
      } catch (error) {
        throw explained(error, call.messages);
      } finally {
        endCall(call);
      }
    };
  }

  function long<Row>(start: (call: Call) => Promise<LongWork<Row>>): LongCommand<Row, options.AnyOptions> {
    return ((inputs: Inputs, given: options.AnyOptions = {}) =>
      delivered(() => beginCall(toolkit, newHost(), inputs, given), start, given.output !== undefined)) as LongCommand<
      Row,
      options.AnyOptions
    >;
  }

  // Each command's code is loaded when it first runs.
  return {
    study: short(async (call) => (await import("./commands/study.js")).study(call)),
    iwv: long<WaterVapour | IwvMean>(async (call) => (await import("./commands/iwv.js")).iwv(call)) as IwvCommand,
    tm: long(async (call) => (await import("./commands/tm.js")).tm(withoutMeans(call))),
    levels: long(async (call) => (await import("./commands/levels.js")).levels(withoutMeans(call))),
    fit: short(async (call) => (await import("./commands/fit.js")).fit(call)),
    rank: short(async (call) => (await import("./commands/rank.js")).rank(call)),
    assess: short(async (call) => (await import("./commands/assess.js")).assess(call)),
    inspect: long(async (call) => (await import("./commands/inspect.js")).inspect(withoutMeans(call))),
    models: (given) => short(async (call) => (await import("./commands/models.js")).models(call))([], given),
  };
}
