/** One line, or one set of dots, through time. */
interface Trace {
  readonly label: string;
  readonly colour: string;
  readonly timeMs: Float64Array;
  readonly values: ArrayLike<number>;
  /** Half the width of its band. */
  readonly halves?: ArrayLike<number>;
  /** A line is broken at a longer gap. Absent for dots. */
  readonly maxGapMs?: number;
}

/** A panel's traces at one length of step. */
export interface ZoomLevel {
  readonly name: string;
  readonly stepMs: number;
  readonly traces: readonly Trace[];
}

/** One station's strip. Each run is a count of steps, then each status's share of them in thousandths. */
export interface StripRow {
  readonly name: string;
  readonly startMs: number;
  readonly stepMs: number;
  readonly fromMs: number;
  readonly toMs: number;
  readonly statuses: readonly { readonly label: string; readonly colour: string }[];
  readonly runs: readonly (readonly number[])[];
}

/** What the page's script draws and reads out: a series, at the level that is printed and then a finer, or strips. */
export type Zoom =
  | { readonly unit: string; readonly decimals: number; readonly levels: () => readonly ZoomLevel[] }
  | { readonly rows: readonly StripRow[] };

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));
const differences = (values: readonly number[]): number[] => values.map((value, at) => value - (values[at - 1] ?? 0));

/** A trace as differences of whole numbers, which are short to write. */
function packedTrace({ timeMs, values, halves, ...style }: Trace, scale: number): object {
  const present = Array.from(timeMs.keys()).filter((at) => Number.isFinite(values[at]) && Number.isFinite(timeMs[at]));
  const whole = (column: ArrayLike<number>, factor: number): number[] =>
    differences(present.map((at) => Math.round((column[at] as number) * factor) || 0));
  const [firstS = 0, ...waitsS] = whole(timeMs, 0.001);
  const tickS = Math.abs(waitsS.reduce(commonDivisor, 0)) || 1;
  const t = [0, ...waitsS.map((waitS) => waitS / tickS)].slice(0, present.length);
  const { label, colour, maxGapMs } = style;
  return { label, colour, maxGapMs, firstS, tickS, t, v: whole(values, scale), h: halves && whole(halves, scale) };
}

/** A zoom as plain data for the page. */
export function packed(zoom: Zoom): object {
  if ("rows" in zoom) return zoom;
  const levels = zoom
    .levels()
    .map((level) => ({ ...level, traces: level.traces.map((trace) => packedTrace(trace, 10 ** zoom.decimals)) }));
  return { ...zoom, levels };
}
