import { HOUR_MS, isWithin, nominalHourOf, type Range } from "@wetdelay/core";
import { loadUnpacked, momentMs, type NetcdfFile, timeScaleOf, unitsOf, type Variable } from "@wetdelay/netcdf";
import { gather } from "./columns.js";
import { fits, type Slot } from "./layout.js";

const TIMES_MS: Range = [Date.UTC(1900, 0), Date.UTC(2200, 0)];
const LAUNCH_NAME = /^(launch|release|start)_?time$|^time_(of_)?(launch|release)$/i;
const TIME_NAME = /^(flight_|date_?)?time$/i;
const LAUNCH_ATTRIBUTES = ["g.Measurement.StartTime", "g.Ascent.StartTime", "launch_time", "time_coverage_start"];
const NOMINAL_ATTRIBUTES = ["g.Measurement.StandardTime", "g.Ascent.StandardTime"];
/** A stated nominal hour further than this from the launch is not the launch's. */
const MAX_NOMINAL_OFFSET_MS = 3 * HOUR_MS;

/** A file's times, in milliseconds since 1970 UTC. NaN is unknown. */
interface Clock {
  /** When each level was measured. */
  levelTimesMs(slot: Slot): Float64Array;
  /** The launch, where a variable gives it. */
  launchMs(slot: Slot): number;
  /** The launch, where a global attribute gives it. */
  readonly statedLaunchMs: number;
  nominalMs(launchMs: number): number;
}

const isDated = (variable: Variable): boolean => / since /i.test(unitsOf(variable));

function readerOf(variable: Variable | undefined, scale?: (value: number) => number): (slot: Slot) => Float64Array {
  if (!variable) return (slot) => new Float64Array(slot.levels.length).fill(NaN);
  const toMs = scale ?? timeScaleOf(variable);
  const valueAt = loadUnpacked(variable);
  const timeAt = (index: number): number => {
    const value = valueAt(index);
    const timeMs = value === -9999 || value === -999 ? NaN : Math.round(toMs(value));
    return isWithin(timeMs, TIMES_MS) ? timeMs : NaN;
  };
  return (slot) => gather(variable, slot, timeAt);
}

/** Finds a file's times. */
export function clockOf(file: NetcdfFile, sample: Slot): Clock {
  const suited = file.variables.filter((variable) => fits(variable, sample));
  const named = (wanted: string): Variable | undefined => suited.find(({ name }) => name === wanted);
  const isPerLevel = ({ dimensions }: Variable): boolean => dimensions.includes(sample.vertical);
  const dated = suited.filter((variable) => isDated(variable) && variable.name !== "base_time");
  const launches = dated.filter(({ name }) => LAUNCH_NAME.test(name));
  const times = [
    ...dated.filter(({ name }) => TIME_NAME.test(name)),
    ...dated.filter(({ attributes }) => attributes.standard_name === "time" || attributes.axis === "T"),
  ];
  const [base, offset, perLevel] = [named("base_time"), named("time_offset"), times.find(isPerLevel)];
  // ARM's older files have only seconds from base_time.
  const baseMs = base && isDated(base) ? (readerOf(base)({ ...sample, levels: [0] })[0] as number) : NaN;
  const launchTimesMs = readerOf(launches[0] ?? times.find((variable) => !isPerLevel(variable)));
  const stated = (names: readonly string[]): number =>
    names.map((name) => momentMs(String(file.attributes[name]))).find((timeMs) => isWithin(timeMs, TIMES_MS)) ?? NaN;
  const statedNominalMs = stated(NOMINAL_ATTRIBUTES);
  return {
    levelTimesMs:
      perLevel || !offset
        ? readerOf(perLevel)
        : readerOf(offset, isDated(offset) ? undefined : (seconds) => baseMs + 1000 * seconds),
    launchMs: (slot) => launchTimesMs(slot).find(Number.isFinite) ?? NaN,
    statedLaunchMs: stated(LAUNCH_ATTRIBUTES),
    nominalMs: (launchMs) =>
      Math.abs(statedNominalMs - launchMs) <= MAX_NOMINAL_OFFSET_MS ? statedNominalMs : nominalHourOf(launchMs),
  };
}
