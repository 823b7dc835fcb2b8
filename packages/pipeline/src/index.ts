export type { AssessResult } from "./commands/assess.js";
export type { FitResult } from "./commands/fit.js";
export type { RankResult } from "./commands/rank.js";
export type { StudyResult } from "./commands/study.js";
export * from "./create-pipeline.js";
export type * from "./host.js";
export { type PackedItems, unpackedItems } from "./intake/packed-items.js";
export { type Item, inputReader, type ReaderSetup, type SoundingPart } from "./intake/read-input.js";
export * from "./nothing-to-do.js";
export type {
  AssessCommandOptions,
  CallOptions,
  ComparisonOptions,
  DateOptions,
  FileGiven,
  FitCommandOptions,
  FittingOptions,
  ForFiles,
  InspectCommandOptions,
  IwvCommandOptions,
  IwvOutputOptions,
  LevelsCommandOptions,
  MethodOptions,
  ModelOptions,
  ModelsCommandOptions,
  NamedBytes,
  OneOrMore,
  OutputOptions,
  RankCommandOptions,
  ReadingOptions,
  SoundingOptions,
  StudyCommandOptions,
  TmCommandOptions,
  WeatherOptions,
} from "./options/options.js";
export { checkOption } from "./options/settings.js";
export { openTable } from "./output/open-table.js";
export type { Outcome, Rows } from "./output/rows.js";
export type { Message } from "./progress/messages.js";
export type { Progress } from "./progress/pace.js";
export { StatusCounts } from "./progress/status-counts.js";
export { batchesOf } from "./threads/batches.js";
export { type ThreadWork, threadWork } from "./threads/thread-stage.js";
export { type Content, type Format, lazyFormat, type RenderedReport, type Toolkit, type Workbook } from "./toolkit.js";
