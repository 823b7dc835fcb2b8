import type { DelaySeries, Site } from "@wetdelay/core";
import { delayRecords, SeriesBuilder, type StationColumns } from "@wetdelay/io";

/** More than a day of one station at 5 Hz, or of 1,700 at 5 minutes, so that a solution is rarely cut in two. */
const MOST_EPOCHS = 500_000;

/** One station's epochs from one run of the software. */
export type Solution = StationColumns<"ztdMm" | "ztdSigmaMm" | "zwdMm" | "flag">;

/** Metres as millimetres, without the last binary digits that a sum or a product leaves. */
export const mmOf = (metres: number): number => Math.round(metres * 1e9) / 1e6;

/** Where each solution starts: time turns back or repeats in joined files, and between a filter's two passes. */
function startsOf(timeMs: Float64Array): number[] {
  const starts = [0];
  let direction = 0;
  for (let index = 1; index < timeMs.length; index++) {
    const step = Math.sign((timeMs[index] as number) - (timeMs[index - 1] as number));
    const isNew = step === 0 || step === -direction;
    if (isNew) starts.push(index);
    direction = isNew ? 0 : step;
  }
  return starts;
}

/** Collects delays, of any stations in any order, and parts them into solutions. */
export class Solutions {
  private readonly file: string;
  private readonly series: SeriesBuilder<"line" | "ztdMm" | "ztdSigmaMm">;
  private readonly values = new Float64Array(3);
  private epochs = 0;

  constructor(file: string) {
    this.file = file;
    this.series = new SeriesBuilder(file, ["line", "ztdMm", "ztdSigmaMm"]);
  }

  /** Whether it is time to take them, so that a large file is never whole in memory. */
  get isFull(): boolean {
    return this.epochs >= MOST_EPOCHS;
  }

  /** Adds an epoch. An error that is not above zero is none. */
  add(id: string, line: number, timeMs: number, delayM: number, sigmaM = NaN): void {
    this.values[0] = line;
    this.values[1] = mmOf(delayM);
    this.values[2] = sigmaM > 0 ? mmOf(sigmaM) : NaN;
    this.series.add(id, line, timeMs, this.values);
    this.epochs++;
  }

  /** Hands over what it holds, and starts afresh. */
  take(): Solution[] {
    this.epochs = 0;
    return this.series.take().flatMap(({ id, timeMs, columns }) =>
      startsOf(timeMs).map((start, index, starts) => {
        const part = (column?: Float64Array): Float64Array | undefined => column?.slice(start, starts[index + 1]);
        return {
          id,
          origin: { file: this.file, line: columns.line?.[start] },
          timeMs: timeMs.slice(start, starts[index + 1]),
          columns: { ztdMm: part(columns.ztdMm), ztdSigmaMm: part(columns.ztdSigmaMm) },
        };
      }),
    );
  }

  /** Hands over what it holds as records. */
  emitTo(
    emit: (record: DelaySeries) => void,
    siteOf: (solution: Solution) => Site,
    prepare?: (solution: Solution) => void,
  ): void {
    for (const solution of this.take()) {
      prepare?.(solution);
      for (const record of delayRecords(solution, siteOf(solution))) emit(record);
    }
  }
}
