import type { Problem, Site } from "@wetdelay/core";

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

/** A weather station or a sonde that was chosen for a place. */
export interface ChosenStation {
  /** The GNSS station, or the name or position that was given. */
  readonly place: string;
  /** Its archive: NOAA's hourly weather, the Mesonet's airport reports, or NOAA's soundings. */
  readonly source: "ghcnh" | "metar" | "igra";
  /** What the archive's list says of it. */
  readonly site: Site;
  /** The years that it serves. */
  readonly years: readonly number[];
  /** How far it is from the place; absent for a station that was asked for by its own name. */
  readonly distanceKm?: number;
  /** How far it is above the place, where both heights are known. */
  readonly heightDiffM?: number;
}

/** What a download did. A file that fails stops no other, and does not make the promise reject. */
export interface DownloadResult {
  /** The folder that holds the files. */
  readonly folder: string;
  /** The files, in the order of fetching. */
  readonly files: readonly DownloadedFile[];
  /** What went wrong or was not found. With an `error` among them, the command's exit status is 1. */
  readonly problems: readonly Problem[];
  /** The weather stations and sondes that `downloadSite` or `downloadWeather` chose. */
  readonly choices: readonly ChosenStation[];
}
