import {
  type ColumnReading,
  columnOf,
  type DataRecord,
  type Problem,
  rangeOf,
  type StationDirectory,
} from "@wetdelay/core";
import type { FileReport } from "@wetdelay/tables";
import { StatusCounts } from "../progress/status-counts.js";
import { ownSite } from "./read-input.js";

const hasValue = (column: Float64Array | undefined): boolean => column?.some(Number.isFinite) ?? false;

/** What one file holds, and what it lacks: a row of `inspect`. */
export class FileContents {
  private readonly soundings = new StatusCounts("sounding");
  private readonly stations = new Set<string>();
  private readonly problems: Problem[] = [];
  private readonly columns: ColumnReading[] = [];
  private delayEpochs = 0;
  private weatherEpochs = 0;

  private fromMs = NaN;
  private toMs = NaN;
  private readonly has = new Set<string>();
  readonly extents: string[] = [];

  constructor(
    private readonly file: string,
    public format: string,
  ) {}

  readonly addColumns = (columns: readonly ColumnReading[]): void => void this.columns.push(...columns);

  add(item: DataRecord | Problem, directory: StationDirectory): this {
    if (item.kind === "problem") this.problems.push(item);
    else this.addRecord(item, directory);
    return this;
  }

  report(): FileReport {
    const { file, format, status, delayEpochs, weatherEpochs, fromMs, toMs, lacks, details, columns, problems } = this;
    const counts = { soundings: this.soundings.total, soundingsOk: this.soundings.ok, delayEpochs, weatherEpochs };
    return {
      file,
      format,
      status,
      stations: [...this.stations],
      ...counts,
      fromMs,
      toMs,
      lacks,
      details,
      columns,
      problems,
    };
  }

  private addRecord(record: DataRecord, directory: StationDirectory): void {
    const times = record.kind === "station" ? [] : typeof record.timeMs === "number" ? [record.timeMs] : record.timeMs;
    [this.fromMs, this.toMs] = rangeOf([this.fromMs, this.toMs, ...(rangeOf(times) ?? [])]) ?? [NaN, NaN];
    if (record.kind === "field") {
      this.extents.push(record.extent);
      return;
    }
    const site = directory.complete(record.kind === "sounding" ? ownSite(record) : record.site);
    const note = (fact: string, isTrue: boolean): unknown => isTrue && this.has.add(fact);
    this.stations.add(site.id);
    note("no position", record.kind !== "weather" && record.kind !== "station" && site.latDeg === undefined);
    if (record.kind === "sounding") this.soundings.add(columnOf({ ...record, site }).status);
    else if (record.kind === "column") this.soundings.add(record.status);
    else if (record.kind === "delays") {
      this.delayEpochs += record.timeMs.length;
      note("wet delay", hasValue(record.zwdMm));
      note("Tm", hasValue(record.tmK));
    } else if (record.kind === "weather") {
      this.weatherEpochs += record.timeMs.length;
      note("pressure", [record.pressureHpa, record.seaLevelPressureHpa, record.altimeterHpa].some(hasValue));
      note("temperature", hasValue(record.temperatureK));
    }
  }

  private get isEmpty(): boolean {
    return this.stations.size + this.extents.length === 0;
  }

  private get status(): string {
    if (this.problems.some(({ severity }) => severity === "error")) return this.isEmpty ? "unreadable" : "incomplete";
    if (this.isEmpty) return this.format ? "empty" : "unknown";
    return "ok";
  }

  /** What other inputs or options must give before this file can be fully used. */
  private get lacks(): string[] {
    const { has } = this;
    const hasSeries = this.delayEpochs + this.weatherEpochs > 0;
    return [
      this.stations.has("") && "a station name (--station)",
      has.has("no position") && "a position (--stations)",
      hasSeries && !has.has("pressure") && !has.has("wet delay") && "pressure",
      hasSeries &&
        !has.has("temperature") &&
        (has.has("Tm") ? "temperature (or use --model from-file)" : "temperature"),
    ].filter((lack) => lack !== false);
  }

  private get details(): string[] {
    const [first] = this.problems.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
    return [
      ...(this.soundings.rejected.size > 0 ? [this.soundings.text()] : []),
      ...["wet delay", "Tm"].filter((name) => this.has.has(name)).map((name) => `has its own ${name}`),
      ...this.extents,
      ...(first ? [first.cause] : []),
    ];
  }
}
