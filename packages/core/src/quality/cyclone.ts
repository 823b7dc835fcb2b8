import { HOUR_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import { firstAtLeast } from "../statistics/search.js";

/** A barometer's readings in hPa, in order of time. */
interface Pressures {
  readonly timeMs: Float64Array;
  readonly values: Float64Array;
}

/** The steep part lies within this time of the lowest pressure, and the rim is taken at twice that. */
const CORE_MS = 6 * HOUR_MS;
const MAX_GAP_MS = 3 * HOUR_MS;
const MIN_DEPTH_HPA = 15;
/** Gusts and rain bands interrupt the fall by this much. */
const WOBBLE_HPA = 3;
/** A core breaks up over high ground. */
const MIN_RIM_HPA = 950;
/** A cyclone is broad: this long from its centre, a tenth of its depth remains. A fault of the sensor has no such skirt. */
const SKIRT_MS = 3 * HOUR_MS;
const SKIRT_SHARE = 0.1;
/** No one step is more than this share of the depth. */
const MAX_STEP_SHARE = 0.6;

/** Whether pressure rises steadily from a lowest reading, going forward or back in time. */
function risesFrom({ timeMs, values }: Pressures, centre: number, direction: 1 | -1): boolean {
  const awayMs = (index: number): number => Math.abs(valueAt(timeMs, index) - valueAt(timeMs, centre));
  let rimHpa = valueAt(values, centre);
  let skirtHpa = NaN;
  let largestStepHpa = 0;
  for (let index = centre + direction; awayMs(index) <= 2 * CORE_MS; index += direction) {
    const hpa = valueAt(values, index);
    if (hpa < rimHpa - WOBBLE_HPA || awayMs(index) - awayMs(index - direction) > MAX_GAP_MS) return false;
    largestStepHpa = Math.max(largestStepHpa, hpa - rimHpa);
    rimHpa = Math.max(rimHpa, hpa);
    if (Number.isNaN(skirtHpa) && awayMs(index) >= SKIRT_MS) skirtHpa = hpa;
  }
  const depthHpa = rimHpa - valueAt(values, centre);
  return (
    rimHpa >= MIN_RIM_HPA &&
    depthHpa >= MIN_DEPTH_HPA &&
    rimHpa - skirtHpa >= SKIRT_SHARE * depthHpa &&
    largestStepHpa <= MAX_STEP_SHARE * depthHpa
  );
}

function isNearCentre(pressures: Pressures, atMs: number): boolean {
  const { timeMs, values } = pressures;
  const end = firstAtLeast(timeMs, atMs + CORE_MS);
  let centre = firstAtLeast(timeMs, atMs - CORE_MS);
  for (let index = centre; index < end; index++) if (valueAt(values, index) < valueAt(values, centre)) centre = index;
  return risesFrom(pressures, centre, -1) && risesFrom(pressures, centre, 1);
}

/** The jumps of a barometer, without those of a passing cyclone, in which pressure falls for hours and then rises. */
export function outsideCyclones(pressures: Pressures, jumps: readonly number[]): number[] {
  const byHour = new Map<number, boolean>();
  return jumps.filter((index) => {
    const hour = Math.round(valueAt(pressures.timeMs, index) / HOUR_MS);
    if (!byHour.has(hour)) byHour.set(hour, isNearCentre(pressures, hour * HOUR_MS));
    return !byHour.get(hour);
  });
}
