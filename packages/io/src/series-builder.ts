import type { DelaySeries, Origin, Site, WeatherSeries } from "@wetdelay/core";

/** Epochs that a {@link SeriesBuilder} should hold at most, so that a large file is never whole in memory. */
const EPOCHS_PER_PIECE = 50_000;

/** A station's epochs. */
export interface StationColumns<Name extends string> {
  /** The station's identifier. */
  readonly id: string;
  /** Where its first epoch stands. */
  readonly origin: Origin;
  /** Milliseconds since 1970 UTC. */
  readonly timeMs: Float64Array;
  /** The values, by name. */
  readonly columns: Partial<Record<Name, Float64Array>>;
}

/** The columns that a delay or weather record can have. */
export type SeriesColumn =
  "ztdMm" | "ztdSigmaMm" | "zwdMm" | "tmK" | "pressureHpa" | "temperatureK" | "relativeHumidityPct";

/** Those, and the columns that only some formats have. */
export type AnySeriesColumn = SeriesColumn | "flag" | "seaLevelPressureHpa" | "altimeterHpa";

interface Rows {
  readonly id: string;
  readonly line: number;
  /** Row after row: the time, then the values. */
  cells: Float64Array;
  length: number;
}

/** Collects epochs, of any stations in any order, into columns for each station. */
export class SeriesBuilder<Name extends string = SeriesColumn> {
  private readonly file: string;
  private readonly names: readonly Name[];
  private readonly stations = new Map<string, Rows>();
  private latest: Rows | undefined;
  private epochs = 0;

  /** Takes the file's name, and the names of the values of an epoch. */
  constructor(file: string, names: readonly Name[]) {
    this.file = file;
    this.names = names;
  }

  /** Whether it holds 50,000 epochs, which is the time to take them. */
  get isFull(): boolean {
    return this.epochs >= EPOCHS_PER_PIECE;
  }

  /** Adds an epoch, with its values in the order of the names. They are copied. */
  add(id: string, line: number, timeMs: number, values: ArrayLike<number>): void {
    const rows = this.latest?.id === id ? this.latest : this.rowsOf(id, line);
    const count = this.names.length;
    if (rows.length === rows.cells.length) {
      const grown = new Float64Array(rows.length * 4);
      grown.set(rows.cells);
      rows.cells = grown;
    }
    const { cells, length } = rows;
    cells[length] = timeMs;
    for (let index = 0; index < count; index++) cells[length + 1 + index] = values[index] ?? NaN;
    rows.length += count + 1;
    this.epochs++;
  }

  /** Hands over what it holds, and starts afresh. */
  take(): StationColumns<Name>[] {
    const width = this.names.length + 1;
    const taken = [...this.stations.values()].map((rows) => {
      const columns: StationColumns<Name>["columns"] = {};
      for (const [index, name] of this.names.entries()) columns[name] = columnAt(rows, index + 1, width);
      return { id: rows.id, origin: { file: this.file, line: rows.line }, timeMs: columnAt(rows, 0, width), columns };
    });
    this.stations.clear();
    this.latest = undefined;
    this.epochs = 0;
    return taken;
  }

  private rowsOf(id: string, line: number): Rows {
    // A lone station mostly has a day of 5-minute epochs; a network can have thousands of short series.
    const capacity = (this.stations.size === 0 ? 300 : 32) * (this.names.length + 1);
    this.latest = this.stations.get(id) ?? { id, line, cells: new Float64Array(capacity), length: 0 };
    this.stations.set(id, this.latest);
    return this.latest;
  }
}

function columnAt({ cells, length }: Rows, index: number, width: number): Float64Array {
  const column = new Float64Array(length / width);
  for (let row = 0; row < column.length; row++) column[row] = cells[row * width + index] ?? NaN;
  return column;
}

/** Those of the named columns that hold a value. */
function filled<Name extends AnySeriesColumn>({ columns }: StationColumns<AnySeriesColumn>, names: readonly Name[]) {
  const found: Partial<Record<Name, Float64Array>> = {};
  for (const name of names) if (columns[name]?.some((value) => !Number.isNaN(value))) found[name] = columns[name];
  return found;
}

/** A station's delays as a record, or none where it has no total or wet delay. Empty columns are left out. */
export function delayRecords(station: StationColumns<AnySeriesColumn>, site: Site): DelaySeries[] {
  const { origin, timeMs } = station;
  const found = filled(station, ["ztdMm", "ztdSigmaMm", "zwdMm", "tmK", "flag"]);
  if (!found.ztdMm && !found.zwdMm) return [];
  return [{ kind: "delays", origin, site, timeMs, ...found, ztdMm: found.ztdMm ?? timeMs.map(() => NaN) }];
}

/** A station's weather as a record, or none where it has no value at all. */
export function weatherRecords(
  station: StationColumns<AnySeriesColumn>,
  about: Pick<WeatherSeries, "site" | "sensor" | "fromDelayFile" | "modelledBy">,
): WeatherSeries[] {
  const found = filled(station, [
    "pressureHpa",
    "seaLevelPressureHpa",
    "altimeterHpa",
    "temperatureK",
    "relativeHumidityPct",
  ]);
  if (Object.keys(found).length === 0) return [];
  const timeMs = station.timeMs.slice();
  const { pressureHpa = timeMs.map(() => NaN), temperatureK = timeMs.map(() => NaN) } = found;
  return [{ kind: "weather", origin: station.origin, ...about, timeMs, ...found, pressureHpa, temperatureK }];
}
