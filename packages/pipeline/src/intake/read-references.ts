import {
  type Column,
  counted,
  DEFAULTS,
  InputError,
  MINUTE_MS,
  type ReferenceSeries,
  referenceSeries,
  type StationDirectory,
  UsageError,
  withBothHeights,
} from "@wetdelay/core";
import { baseName } from "@wetdelay/io";
import type { Call } from "../call.js";
import { asFormat } from "../toolkit.js";
import { inputsOf } from "./inputs.js";
import { itemsOf } from "./read-input.js";

const NOT_A_TABLE =
  "not read: --reference takes a table of times and water vapour; to score against ERA5's pressure levels or a sonde, give the file as an input";

/** A mean over more than the window on either side of its middle is not the value at that moment. */
function refuseLongMeans(columns: readonly Column[], windowMinutes: number = DEFAULTS.windowMinutes): void {
  const minutesOf = ({ timeMs, launchTimeMs = timeMs }: Column): number => (2 * (timeMs - launchTimeMs)) / MINUTE_MS;
  const long = columns.find((column) => minutesOf(column) > 2 * windowMinutes);
  if (!long) return;
  throw new InputError(
    `${long.origin.file} holds means over ${minutesOf(long)} minutes, and a reference is compared at moments; make it without --every, or with a period of at most ${2 * windowMinutes} minutes, which is twice --window`,
  );
}

/** The tables of `--reference`, as one series for each place. Several files are one reference, named after the first. */
export async function readReferences(
  directory: StationDirectory,
  { given, settings, toolkit, host, messages, pace }: Omit<Call, "plugins" | "onCounts">,
): Promise<ReferenceSeries[]> {
  if (!toolkit.referenceTable)
    throw new UsageError("this pipeline was handed no referenceTable, so it cannot read one");
  const formats = [asFormat(await toolkit.referenceTable())];
  // The limits and constants are for the delays, and a reference is taken as it stands.
  const forTables = { ...settings, qc: undefined, method: undefined, constants: undefined };
  const reading = {
    formats,
    settings: forTables,
    workbook: toolkit.workbook,
    directory,
    wanted: ["soundings" as const],
    integrates: true,
  };
  const inputs = await inputsOf(given.reference, host.files, [], messages.problem);
  const geoid = await toolkit.geoid?.();
  const columns: Column[] = [];
  for (const input of inputs) {
    for await (const items of itemsOf(input, reading, () => pace.breathe())) {
      for (const item of items) {
        if (item.kind === "problem" && /seems to be .*(?:NetCDF|GRIB)/.test(item.cause))
          messages.problem({ ...item, cause: NOT_A_TABLE });
        else if (item.kind === "problem") messages.problem(item);
        else if (item.kind === "column") columns.push(item);
      }
    }
  }
  refuseLongMeans(columns, settings.window);
  const name = `${baseName(inputs[0]?.name ?? "")}${inputs.length > 1 ? ` and ${counted(inputs.length - 1, "other")}` : ""}`;
  const series = referenceSeries(columns, name);
  if (series.length === 0)
    throw new InputError("--reference holds no water vapour with times, or none within the dates given");
  return series.map((each) => ({ ...each, site: withBothHeights(each.site, geoid) }));
}
