// The questions about what a file does not say, by the flag that its reader names.
import { csvTextCell } from "@wetdelay/io";
import type { Choice, Field, Question } from "./question.js";

const MONTHS = "January February March April May June July August September October November December"
  .split(" ")
  .map((name, index): Choice => [String(index + 1).padStart(2, "0"), name]);
const YEAR: Field = { label: "Year", range: [1900, 2099] };

/** The whole hours, and the zones between them. */
const ZONES = [
  ...Array.from({ length: 27 }, (_, index) => index - 12),
  -3.5,
  3.5,
  4.5,
  5.5,
  5.75,
  6.5,
  9.5,
  10.5,
  12.75,
]
  .sort((a, b) => a - b)
  .map((hours): Choice => {
    const minutes = Math.abs(hours % 1) * 60;
    const ahead = `${hours < 0 ? "−" : "+"}${Math.trunc(Math.abs(hours))}${minutes ? `:${minutes}` : ""}`;
    return [String(hours), hours === 0 ? "UTC" : `UTC${ahead}`];
  });

const CODE_PAGES: readonly Choice[] = [
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-1257", "Baltic"],
  ["windows-1258", "Vietnamese"],
  ["windows-874", "Thai"],
  ["gbk", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["shift_jis", "Japanese"],
  ["euc-kr", "Korean"],
];

export const labelOf = (choices: readonly Choice[] | undefined, value: string): string =>
  choices?.find(([each]) => each === value)?.[1] ?? value;

const simple = (option: string, prompt: string, field: Field): Question => ({
  prompt,
  fields: [field],
  statement: ([value = ""]) => ({ option, value, text: `${field.label}: ${labelOf(field.choices, value)}` }),
});

export const READING_QUESTIONS: Readonly<Record<string, Question>> = {
  "--month": {
    prompt: "In which month were these reports made?",
    fields: [{ label: "Month", choices: MONTHS }, YEAR],
    statement: ([month = "", year]) => ({
      option: "month",
      value: `${year}-${month}`,
      text: `Month: ${labelOf(MONTHS, month)} ${year}`,
    }),
  },
  "--year": simple("year", "Which year is this file from?", YEAR),
  "--time": {
    ...simple("time", "When was this sonde launched?", { label: "Launch, in UTC", type: "datetime-local" }),
    isForOneFile: true,
  },
  "--utc-offset": simple("utcOffset", "Which time zone are its times in?", { label: "Time zone", choices: ZONES }),
  "--date-order": simple("dateOrder", "Does the day or the month come first?", {
    label: "Dates",
    choices: [
      ["dmy", "day first (03/04 is 3 April)"],
      ["mdy", "month first (03/04 is 4 March)"],
    ],
  }),
  "--decimal": simple("decimal", "Which mark starts the decimals?", {
    label: "Decimal mark",
    choices: [
      ["point", "point (1,013.2)"],
      ["comma", "comma (1.013,2)"],
    ],
  }),
  "--encoding": simple("encoding", "Which script is its text in?", { label: "Script", choices: CODE_PAGES }),
  "--station": simple("station", "Which station is this file from?", { label: "Station" }),
  "--era5-height": {
    ...simple("era5Height", "How high is ERA5's own ground here (not the antenna)?", {
      label: "Metres above sea level",
      range: [-500, 7000],
    }),
    // Another file may have the ground.
    isOptional: true,
  },
};

export const USE_AS_MODEL: Question = {
  prompt: "Use this saved model for the water vapour?",
  isOptional: true,
  fields: [],
  statement: () => ({ option: "model", value: "", text: "Used as a model of Tm" }),
};

export const GUESS_PRESSURE: Question = {
  prompt: "Guess the missing weather from the height? Water vapour may then be wrong by several kg/m².",
  fields: [],
  statement: () => ({ option: "standardAtmosphere", value: "", text: "Missing weather is guessed from the height" }),
};

export const STATIONS_HEADER = "station,lat,lon,height_m,ellipsoid_height_m";

const DATUMS: readonly Choice[] = [
  ["sea", "sea level"],
  ["ellipsoid", "the ellipsoid"],
];

export function positionQuestion(stations: readonly string[]): Question {
  const [only] = stations.length === 1 ? stations : [];
  return {
    prompt: only ? `Where is ${only}?` : "Where are its stations? Give one at a time, or add a station list.",
    isForOneFile: true,
    fields: [
      { label: "Latitude, °N (south is negative)", range: [-90, 90] },
      { label: "Longitude, °E (west is negative)", range: [-180, 360] },
      { label: "Height of the antenna or launch, m", range: [-500, 9000] },
      { label: "Height is above", choices: DATUMS },
      ...(only ? [] : [{ label: "Station", choices: stations.map((id): Choice => [id, id]) }]),
    ],
    statement: ([lat, lon, height, datum = "", station = only ?? ""]) => ({
      option: "stations",
      subject: station,
      value: [csvTextCell(station), lat, lon, ...(datum === "sea" ? [height, ""] : ["", height])].join(","),
      text: `${station} is at ${lat}°N, ${lon}°E, ${height} m above ${labelOf(DATUMS, datum)}`,
    }),
  };
}
