import type { Problem } from "@wetdelay/core";

/** One file of a download: a row of the command's table. */
export interface DownloadedFile {
  /** The station's identifier; empty for a list or a grid. */
  readonly station: string;
  /** The file's name in the folder; empty where there was no file to ask for. */
  readonly file: string;
  /** Its size, unless it failed. */
  readonly bytes?: number;
  /** `unchanged`: the folder already had the same file. */
  readonly status: "downloaded" | "unchanged" | "failed";
}

/** What a download did. A file that fails stops no other, and does not make the promise reject. */
export interface DownloadResult {
  /** The folder that holds the files. */
  readonly folder: string;
  /** The files, in the order of fetching. */
  readonly files: readonly DownloadedFile[];
  /** What went wrong or was not found. With an `error` among them, the command's exit status is 1. */
  readonly problems: readonly Problem[];
}
