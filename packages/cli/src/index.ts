export type { Assessment, Column, Fit, IwvMean, Plugin, Study, TmModel, TmScore, WaterVapour } from "@wetdelay/core";
export { InputError, modelOfFit, UsageError } from "@wetdelay/core";
export type {
  DownloadedFile,
  DownloadGpt3Options,
  DownloadIgraOptions,
  DownloadNglOptions,
  DownloadNotice,
  DownloadOptions,
  DownloadProgress,
  DownloadResult,
  DownloadSiteOptions,
  DownloadSiteResult,
  DownloadWeatherOptions,
} from "@wetdelay/download";
export { downloadGpt3, downloadIgra, downloadNgl, downloadSite, downloadWeather } from "@wetdelay/download";
export type {
  AssessCommandOptions,
  AssessResult,
  FileGiven,
  FitCommandOptions,
  FitResult,
  Inputs,
  InspectCommandOptions,
  IwvCommandOptions,
  LevelsCommandOptions,
  Message,
  ModelsCommandOptions,
  Outcome,
  Progress,
  RankCommandOptions,
  RankResult,
  Rows,
  StudyCommandOptions,
  StudyResult,
  TmCommandOptions,
} from "@wetdelay/pipeline";
export { NothingToDo } from "@wetdelay/pipeline";
export type { FileReport, LevelRow, ListedModel } from "@wetdelay/tables";
export * from "./functions.js";
export { type WebOptions, type WebResult, web } from "./page/web.js";
