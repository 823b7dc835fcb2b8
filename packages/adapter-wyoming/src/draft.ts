import {
  InputError,
  type Level,
  levelColumns,
  type Origin,
  type Problem,
  problem,
  type ReadOptions,
  type Site,
  type Sounding,
  type SoundingDefect,
} from "@wetdelay/core";
import { baseName, LIMITS } from "@wetdelay/io";
import { timeOfFileName } from "./name-time.js";

const STATION_IN_NAME = /(?<!\d)\d{5}(?!\d)/;

/** A sounding while its lines are read. NaN is not yet known. */
export class Draft {
  readonly levels: Level[] = [];
  readonly ids: string[] = [];
  name: string | undefined;
  timeMs = NaN;
  launchTimeMs = NaN;
  latDeg = NaN;
  lonDeg = NaN;
  heightM = NaN;
  defect: SoundingDefect | undefined;
  private readonly problems: Problem[] = [];

  constructor(private readonly origin: Origin) {}

  /** Adds a row's level or, where it has none, marks the sounding unreadable. */
  add(level: Level | undefined, line: number): void {
    if (this.levels.length >= LIMITS.levels) throw new InputError(`a sounding has over ${LIMITS.levels} levels`, line);
    if (level) this.levels.push(level);
    else if (!this.defect) {
      this.defect = "unreadable";
      const cause = "this row is not numbers in the columns of its header, so its sounding gives no result";
      this.problems.push(problem("warning", { ...this.origin, line }, cause));
    }
  }

  /** Marks the sounding as cut short by the end of the file. */
  truncate(line: number): void {
    this.defect = "truncated";
    this.problems.push(problem("error", { ...this.origin, line }, "the file is cut short inside a sounding"));
  }

  /** The sounding and its problems. The file's name stands in for a station or a time that its content lacks. */
  finish(options: ReadOptions): (Sounding | Problem)[] {
    const { origin, levels, problems, defect, launchTimeMs } = this;
    if (levels.length === 0 && !defect) return [problem("warning", origin, "this sounding has no levels")];
    const timeMs = Number.isNaN(this.timeMs) ? (options.timeMs ?? timeOfFileName(origin.file)) : this.timeMs;
    if (Number.isNaN(timeMs)) {
      const cause = "this sounding has no valid date; give --time, or put it in the file's name as YYYYMMDDHH";
      return [...problems, problem("error", origin, cause)];
    }
    const surfaceIndex = levels.findIndex(({ temperatureK = NaN }) => !Number.isNaN(temperatureK));
    const sounding: Sounding = {
      kind: "sounding",
      origin,
      site: this.site(options),
      timeMs,
      ...(!Number.isNaN(launchTimeMs) && { launchTimeMs }),
      ...(surfaceIndex >= 0 && { surfaceIndex }),
      ...(defect && { defect }),
      ...levelColumns(levels),
    };
    return [sounding, ...problems];
  }

  private site({ station = "" }: ReadOptions): Site {
    const { name, latDeg, lonDeg, heightM } = this;
    // The station block drops a WMO number's leading zero, and writes 99999 for none.
    const padded = this.ids.map((id) => (/^\d{4}$/.test(id) ? `0${id}` : id));
    const ids = [...new Set(padded)].filter((id) => !/^(?:9{5,}|0+|-\d+)$/.test(id));
    const id =
      ids.find((id) => /^\d+$/.test(id)) ?? ids[0] ?? STATION_IN_NAME.exec(baseName(this.origin.file))?.[0] ?? station;
    const aliases = ids.filter((alias) => alias !== id);
    return {
      id,
      ...(aliases.length > 0 && { aliases }),
      ...(name && { name }),
      // An unknown position is -99.99 in both, and only as a latitude is that impossible.
      ...(Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180 && { latDeg, lonDeg }),
      ...(!Number.isNaN(heightM) && { heightM }),
    };
  }
}
