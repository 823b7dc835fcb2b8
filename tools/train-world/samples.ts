// The soundings to train on: the rows of the built command's `tm`, so any format that wetdelay reads will do.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { type Conditions, groupBy, standardPressureHpa, stationKey } from "@wetdelay/core";
import { bevisK } from "../../packages/models-world/src/inputs.js";
import { ROOT } from "../checks/packages.js";

/** One sounding, or one column of a weather model. */
export interface Sample extends Required<Omit<Conditions, "fileTmK">> {
  readonly station: string;
  readonly tmK: number;
  readonly isModelled: boolean;
}

/** Files in a folder of this name hold columns of weather models, which count for less and are never scored. */
const MODELLED = "modelled";

export function filesUnder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !name.startsWith("."))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** The paths, split only as far as it takes to set each folder of modelled columns apart. */
function setApart(path: string): string[] {
  if (basename(path) === MODELLED || !statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !name.startsWith("."));
  const parts = names.sort().flatMap((name) => setApart(join(path, name)));
  return parts.some((part) => basename(part) === MODELLED) ? parts : [path];
}

function rowsOfTm(
  paths: readonly string[],
  isModelled: boolean,
  tmOptions: readonly string[],
  tell: (text: string) => void,
): Sample[] {
  if (paths.length === 0) return [];
  const command = [join(ROOT, "packages/cli/bin/wetdelay.js"), "tm", ...paths, ...tmOptions, "--format", "csv"];
  const { stdout, stderr, error } = spawnSync(process.execPath, command, { maxBuffer: Infinity });
  if (error) throw error;
  tell(stderr.toString().trimEnd());
  if (stdout.length === 0) throw new Error(`wetdelay tm gave no rows for ${paths.join(", ")}`);
  const samples: Sample[] = [];
  let header: string[] | undefined;
  // Line by line, as all of IGRA is more text than one string can hold.
  for (let start = 0, end = stdout.indexOf(10); end >= 0; start = end + 1, end = stdout.indexOf(10, start)) {
    const cells = stdout.toString("utf8", start, end).trimEnd().split(",");
    header ??= cells;
    const columns = header;
    // Only the station's name, which comes first, can hold a comma.
    const extra = cells.length - columns.length;
    const cell = (name: string): string => cells[columns.indexOf(name) + extra] ?? "";
    if (cell("status") !== "ok") continue;
    const number = (name: string): number => Number.parseFloat(cell(name));
    samples.push({
      station: stationKey(
        cells
          .slice(0, extra + 1)
          .join(",")
          .replace(/^"|"$/g, ""),
      ),
      timeMs: Date.parse(cell("time")),
      latDeg: number("lat"),
      lonDeg: number("lon"),
      heightM: number("height_m"),
      psHpa: number("ps_hpa"),
      tsK: number("ts_k"),
      esHpa: number("es_hpa"),
      zwdMm: number("zwd_mm"),
      tmK: number("tm_k"),
      isModelled,
    });
  }
  return samples;
}

/** Gross faults that a table of results can hold, since its profiles are no longer there to be checked. */
function faultOf(sample: Sample): string | undefined {
  const { tmK, tsK, psHpa, esHpa, zwdMm, timeMs, latDeg, lonDeg, heightM } = sample;
  if (Number.isNaN(tmK + tsK + psHpa + esHpa + zwdMm + timeMs + latDeg + lonDeg + heightM))
    return "a missing value or position";
  if (sample.isModelled) return undefined;
  if (Math.abs(tmK - bevisK(tsK)) > 20) return "a Tm over 20 K from Bevis's";
  if (Math.abs(latDeg) < 40 && Math.abs(psHpa - standardPressureHpa(heightM)) > 35)
    return "a pressure that does not fit the height";
  if (tsK > 265 && zwdMm > 45 * esHpa) return "a surface far too dry for its column";
  return undefined;
}

/** The usable samples of these files and folders, in order of station and time. `tell` hears what was left out. */
export function readSamples(
  paths: readonly string[],
  tmOptions: readonly string[],
  tell: (text: string) => void,
): Sample[] {
  const parts = paths.flatMap(setApart);
  const isModelled = (part: string): boolean => basename(part) === MODELLED;
  const rows = [
    ...rowsOfTm(
      parts.filter((part) => !isModelled(part)),
      false,
      tmOptions,
      tell,
    ),
    ...rowsOfTm(parts.filter(isModelled), true, tmOptions, tell),
  ];
  const byFault = groupBy(rows, faultOf);
  for (const [fault, left] of byFault) if (fault) tell(`left out for ${fault}: ${left.length}`);
  const byName = (a: Sample, b: Sample): number => Number(a.station > b.station) - Number(a.station < b.station);
  return (byFault.get(undefined) ?? []).toSorted((a, b) => byName(a, b) || a.timeMs - b.timeMs);
}
