import { addCount, counted, countsText, DEFAULTS, distanceKm, type Position } from "@wetdelay/core";
import {
  type DownloadedFile,
  type DownloadGpt3Options,
  type DownloadIgraOptions,
  type DownloadNglOptions,
  type DownloadOptions,
  type DownloadResult,
  type DownloadSiteOptions,
  type DownloadWeatherOptions,
  downloadGpt3,
  downloadIgra,
  downloadNgl,
  downloadSite,
  downloadWeather,
  type NglStation,
} from "@wetdelay/download";
import { number, type Table, text } from "@wetdelay/tables";
import { type Messages, tell } from "../output/messages.js";
import { type OutputOptions, openTable } from "../output/open-table.js";
import { onTerminal } from "./terminal.js";

const DOWNLOAD_TABLE: Table<DownloadedFile> = [
  text("station", (row) => row.station),
  text("file", (row) => row.file),
  number("bytes", 0, (row) => row.bytes),
  text("status", (row) => row.status),
];

const DRY_RUN_TABLE: Table<NglStation & { readonly near?: Position }> = [
  text("station", (row) => row.id),
  number("lat_deg", 4, (row) => row.latDeg),
  number("lon_deg", 4, (row) => row.lonDeg),
  number("ellipsoid_height_m", 1, (row) => row.ellipsoidHeightM),
  number("distance_km", 1, (row) => row.near && distanceKm(row.near, row)),
  text("first_day", (row) => row.firstDay ?? ""),
  text("last_day", (row) => row.lastDay ?? ""),
];

function shellWord(path: string): string {
  const word = path.replace(/^-/, "./-");
  if (/^[\w./:@+-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The folder as an argument, with the flag that its weather needs if that is far off. */
function inputWords({ folder, choices }: DownloadResult): string {
  const furthestKm = Math.max(...choices.map(({ source, distanceKm = 0 }) => (source === "igra" ? 0 : distanceKm)));
  const flag = furthestKm > DEFAULTS.maxWeatherDistanceKm ? ` --max-weather-distance ${Math.ceil(furthestKm + 1)}` : "";
  return shellWord(folder) + flag;
}

function studyNext(result: DownloadResult): string | undefined {
  // Delays and soundings come as zips, and weather alone makes no study.
  const hasData = result.files.some(({ file, status }) => file.endsWith(".zip") && status !== "failed");
  return hasData ? `wetdelay study ${inputWords(result)} --out results` : undefined;
}

function besideDelaysNext(result: DownloadResult): string | undefined {
  const hasData = result.files.some(({ status }) => status !== "failed");
  return hasData ? `add ${inputWords(result)} to the command that reads your delays` : undefined;
}

/** Runs a download, then writes its table, the closing count and what to do next. */
async function runDownload<Options extends DownloadOptions>(
  download: (options: Options) => Promise<DownloadResult>,
  flags: Options & OutputOptions,
  messages: Messages,
  nextOf = studyNext,
): Promise<void> {
  const table = await openTable(DOWNLOAD_TABLE, flags);
  const result = await onTerminal(messages, (listeners) => download({ ...flags, ...listeners }));
  // Written last: on a terminal, a row would take the progress bar's place.
  const counts = new Map<string, number>();
  for (const row of result.files) {
    table.add(row);
    addCount(counts, row.status);
  }
  table.end();
  if (counts.size > 0) tell(`${counted(result.files.length, "file")} for ${result.folder}: ${countsText(counts)}`);
  const next = nextOf(result);
  if (next) tell(`Next: ${next}`);
}

export async function runSite(
  sites: string[],
  flags: DownloadSiteOptions & OutputOptions,
  messages: Messages,
): Promise<void> {
  if (!flags.dryRun) return runDownload((options) => downloadSite(sites, options), flags, messages);
  const table = await openTable(DRY_RUN_TABLE, flags);
  const { stations } = await onTerminal(messages, (listeners) => downloadSite(sites, { ...flags, ...listeners }));
  for (const station of stations) table.add({ ...station, near: flags.near });
  table.end();
  if (stations.length > 0) tell(`${counted(stations.length, "station")}; without --dry-run, the files are fetched`);
}

export function runWeather(stations: string[], flags: DownloadWeatherOptions, messages: Messages): Promise<void> {
  return runDownload((options) => downloadWeather(stations, options), flags, messages, besideDelaysNext);
}

export function runGpt3(flags: DownloadGpt3Options, messages: Messages): Promise<void> {
  return runDownload(downloadGpt3, flags, messages, besideDelaysNext);
}

export function runIgra(stations: string[], flags: DownloadIgraOptions, messages: Messages): Promise<void> {
  return runDownload((options) => downloadIgra(stations, options), flags, messages);
}

export function runNgl(sites: string[], flags: DownloadNglOptions, messages: Messages): Promise<void> {
  return runDownload((options) => downloadNgl(sites, options), flags, messages);
}
