import { counted, isoTime } from "@wetdelay/core";
import type { FileReport } from "@wetdelay/tables";
import { flagsIn, plainWords } from "../questions/plain-words.js";

const MAX_STATIONS = 4;

const MAX_UNREAD_COLUMNS = 8;
/** The words of formats' names that are not written in capitals. */
const NAMES = [
  "Wyoming",
  "SuomiNet",
  "NetCDF",
  "Bernese",
  "GeodesyML",
  "sonde",
  "derived",
  "station",
  "stations",
  "list",
];

const STATUS_WORDS: Readonly<Record<string, string>> = {
  ok: "Read",
  incomplete: "Read in part",
  unreadable: "Not read",
  unknown: "Not read",
  empty: "Empty",
};

export const statusWords = ({ status }: FileReport): string => STATUS_WORDS[status] ?? status;

const firstOf = (names: readonly string[], most: number): string =>
  names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");

const formatText = (format: string): string =>
  format
    .split("-")
    .map((word) => NAMES.find((name) => name.toLowerCase() === word) ?? word.toUpperCase())
    .join(" ");

function spanText({ fromMs, toMs }: FileReport): string {
  const days = [fromMs, toMs].filter(Number.isFinite).map((timeMs) => isoTime(timeMs).slice(0, 10));
  return [...new Set(days)].join(" to ");
}

/** What a file is and holds, as `inspect` says it. What it lacks and can be asked for is left to the questions. */
export function contentsText(report: FileReport): string {
  const { format, soundings, soundingsOk, delayEpochs, weatherEpochs, lacks, details, problems } = report;
  const lacking = lacks.filter((lack) => !flagsIn(lack).some((flag) => flag.startsWith("--station"))).map(plainWords);
  const others = details.filter((detail) => !problems.some(({ cause }) => cause.startsWith(detail)));
  return [
    format && `${formatText(format)} file`,
    firstOf(report.stations.filter(Boolean), MAX_STATIONS),
    soundings > 0 && soundings === soundingsOk && counted(soundings, "sounding"),
    delayEpochs > 0 && `delays at ${counted(delayEpochs, "epoch")}`,
    weatherEpochs > 0 && `weather at ${counted(weatherEpochs, "epoch")}`,
    spanText(report),
    ...others.map(plainWords),
    lacking.length > 0 && `has no ${lacking.join(" or ")} of its own`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** How a table's columns were read. */
export function columnsText({ columns }: FileReport): string {
  const read = columns.flatMap(({ heading, readAs, unit }) =>
    readAs ? [`${heading} = ${readAs.replaceAll("_", " ")}${unit ? ` (${unit})` : ""}`] : [],
  );
  const unread = columns.filter(({ heading, readAs }) => heading && !readAs).map(({ heading }) => heading);
  return [...read, ...(unread.length > 0 ? [`not read: ${firstOf(unread, MAX_UNREAD_COLUMNS)}`] : [])].join("; ");
}
