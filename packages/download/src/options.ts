import type { Notice, Problem } from "@wetdelay/core";

/** A warning or a note of a download. A failure is a warning whose `problem` has the severity `error`. */
export interface DownloadNotice extends Notice {
  /** The same, with the file or station that it is about. A note on another try has none. */
  readonly problem?: Problem;
}

/** How far the transfer of one file has come. */
export interface DownloadProgress {
  /** The file's name. */
  readonly label: string;
  /** The bytes so far. It is 0 when the file is asked for, and again when a try begins. */
  readonly done: number;
  /** The file's size in bytes, or 0 while the server has not given it. */
  readonly total: number;
}

/** What every download takes. The names and the defaults are those of the command's flags. */
export interface DownloadOptions {
  /** The folder for the files; `downloads` by default. */
  readonly out?: string;
  /** A mirror: its copy of an archive's root, the folder of the files, or a host with the archives' whole paths. */
  readonly baseUrl?: string;
  /** Further tries after a passing fault; 4 by default. */
  readonly retries?: number;
  /** Seconds of silence after which a try is given up; 30 by default. */
  readonly timeout?: number;
  /** Called with each failure, warning and note. */
  readonly onNotice?: (notice: DownloadNotice) => void;
  /** Called as each file arrives. */
  readonly onProgress?: (progress: DownloadProgress) => void;
  /** Stops the download, which then rejects with the signal's reason. The partial file is removed within `abort()`. */
  readonly signal?: AbortSignal;
}

export type Listeners = Pick<DownloadOptions, "onNotice" | "onProgress" | "signal">;

/** The defaults of the options. */
export const DOWNLOAD_DEFAULTS: Required<Pick<DownloadOptions, "out" | "retries" | "timeout">> &
  Record<"sondes", number> = {
  out: "downloads",
  retries: 4,
  timeout: 30,
  sondes: 2,
};
