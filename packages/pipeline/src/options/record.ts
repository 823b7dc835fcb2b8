import { BEVIS_1994, DEFAULTS, isoTime } from "@wetdelay/core";
import { isScoped } from "./for-files.js";
import { DEFAULT_LIMITS, kebabCase } from "./parse-values.js";
import type { Settings } from "./settings.js";

const FITTING: Settings = { constants: BEVIS_1994.id, method: "smooth", outlierSigmas: DEFAULTS.outlierSigmas };

const RETRIEVAL: Settings = {
  constants: BEVIS_1994.id,
  maxGap: DEFAULTS.maxGapMinutes,
  maxWeatherDistance: DEFAULTS.maxWeatherDistanceKm,
  ztdSigmaFloor: DEFAULTS.ztdSigmaFloorMm,
  pressureSigma: DEFAULTS.pressureSigmaHpa,
};

/** The defaults of the commands whose results record their settings. */
export const RECORDED_DEFAULTS: Readonly<Record<"fit" | "iwv" | "study", Settings>> = {
  fit: { ...FITTING, form: "linear" },
  iwv: RETRIEVAL,
  study: {
    ...FITTING,
    ...RETRIEVAL,
    maxDistance: DEFAULTS.maxDistanceKm,
    window: DEFAULTS.windowMinutes,
    sondeSigma: DEFAULTS.sondeSigmaPct,
    heightCorrection: true,
  },
};

/** Options that cannot change a result. */
const INCIDENTAL = new Set(["out", "output", "format", "jobs", "title", "verbose"]);

function settingText(name: string, value: unknown): string {
  if (isScoped(value)) return `${value.files === undefined ? "" : `${value.files}=`}${settingText(name, value.value)}`;
  if (Array.isArray(value)) return value.map((each) => settingText(name, each)).join(isScoped(value[0]) ? "; " : ",");
  if (name === "from" || name === "to" || name === "time") return isoTime(Math.floor(Number(value) / 1000) * 1000);
  if (value === Infinity) return "off";
  if (typeof value !== "object" || value === null) return String(value);
  return Object.entries(value)
    .map(([key, part]) => `${name === "qc" ? kebabCase(key) : key}=${settingText(name, part)}`)
    .join(", ");
}

/** Every setting in force, by its command-line name. `named` has the names that options of files and models gave. */
export function settingsRecord(
  settings: Settings,
  named: Readonly<Record<string, readonly string[]>>,
): Record<string, string> {
  const entries = [
    ...Object.entries({ ...settings, qc: { ...DEFAULT_LIMITS, ...settings.qc } }),
    ...Object.entries(named).filter(([, names]) => names.length > 0),
  ]
    .filter(([name]) => !INCIDENTAL.has(name))
    .map(([name, value]): [string, string] => [kebabCase(name), settingText(name, value)]);
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}
