// Which of a slot's records make up each flight, from the ground up.
import { MINUTE_MS } from "@wetdelay/core";
import type { Slot } from "./layout.js";

/** One profile's levels, from the ground up. */
export interface Flight {
  readonly slot: Slot;
  /** Whether the sonde was falling, so that its lowest level need not be the ground. */
  readonly isDescent: boolean;
  /** How many records of the fall after the burst were left out. */
  readonly fallingLevels: number;
}

/** Files that were joined end to end: the next launch comes after a pause, and at a far different pressure. */
const NEXT_LAUNCH = { pauseMs: 10 * MINUTE_MS, jumpHpa: 100 };
/** A record that starts with less of a climb than this starts at its top. */
const LEAST_CLIMB_HPA = 50;
/** A balloon bobs by less than this at its ceiling. */
const LEAST_FALL_HPA = 1;

/** The position of the lowest pressure. Taking the highest of three neighbours passes over a wild value. */
function topOf(pressures: readonly number[]): number {
  let top = 0;
  let leastHpa = Infinity;
  for (let index = 0; index < pressures.length; index++) {
    const hpa = Math.max(pressures[index - 1] ?? 0, pressures[index] as number, pressures[index + 1] ?? 0);
    if (hpa >= leastHpa) continue;
    leastHpa = hpa;
    top = index;
  }
  while ((pressures[top + 1] ?? Infinity) <= (pressures[top] as number)) top++;
  return top;
}

function flightOf(slot: Slot, pressureHpa: Float64Array, timesMs: Float64Array, from: number, to: number): Flight {
  const records = Array.from({ length: to - from }, (_, index) => from + index);
  const measured = (): number[] => records.filter((index) => (pressureHpa[index] as number) > 0);
  const pressuresOf = (indices: number[]): number[] => indices.map((index) => pressureHpa[index] as number);
  const stored = pressuresOf(measured());
  const [firstHpa = NaN] = stored;
  const startsAtTop = firstHpa - (stored[topOf(stored)] ?? NaN) < LEAST_CLIMB_HPA;
  if (startsAtTop && (stored.at(-1) ?? NaN) - firstHpa > LEAST_CLIMB_HPA) records.reverse();

  const upward = measured();
  const pressures = pressuresOf(upward);
  const top = topOf(pressures);
  const timed = upward
    .slice(0, top + 1)
    .map((index) => timesMs[index] as number)
    .filter(Number.isFinite);
  const climbMs = (timed.at(-1) ?? NaN) - (timed[0] ?? NaN);
  // Without times, what follows the top may be more levels of the ascent, and quality control judges their order.
  const hasFall = climbMs > 0 && (pressures.at(-1) as number) - (pressures[top] as number) > LEAST_FALL_HPA;
  const kept = hasFall ? records.slice(0, records.indexOf(upward[top] as number) + 1) : records;
  return {
    slot: { ...slot, levels: kept.map((index) => slot.levels[index] as number) },
    isDescent: climbMs < 0,
    fallingLevels: hasFall ? upward.length - top - 1 : 0,
  };
}

/** The flights in a slot, given the pressure and the time of each of its records. */
export function flightsOf(slot: Slot, pressureHpa: Float64Array, timesMs: Float64Array): Flight[] {
  const starts = [0];
  let previous = -1;
  for (let index = 0; index < pressureHpa.length; index++) {
    if (!((pressureHpa[index] as number) > 0)) continue;
    const jumpHpa = Math.abs((pressureHpa[index] as number) - (pressureHpa[previous] ?? NaN));
    const pauseMs = Math.abs((timesMs[index] as number) - (timesMs[previous] ?? NaN));
    if (jumpHpa > NEXT_LAUNCH.jumpHpa && pauseMs > NEXT_LAUNCH.pauseMs) starts.push(index);
    previous = index;
  }
  return starts.map((from, index) =>
    flightOf(slot, pressureHpa, timesMs, from, starts[index + 1] ?? pressureHpa.length),
  );
}
