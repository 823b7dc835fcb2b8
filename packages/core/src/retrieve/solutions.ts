import type { DelaySeries } from "../records/series.js";
import { HOUR_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import { groupBy } from "../statistics/group-by.js";

/** A step of over two hours, and over three times the one before, is a gap between two solutions. */
const MIN_GAP_MS = 2 * HOUR_MS;
const GAP_STEPS = 3;
const FLAGGED_RANK = -1;
const EMPTY_RANK = -2;

/** How far each of a file's epochs is from the nearer end of its solution. One ends where time turns, or at a gap. */
function marginsMs(timeMs: Float64Array): Float64Array {
  const margins = new Float64Array(timeMs.length);
  let forward = 0;
  for (let row = 1; row < timeMs.length; row++) forward += Math.sign(valueAt(timeMs, row) - valueAt(timeMs, row - 1));
  const direction = forward < 0 ? -1 : 1;
  for (let start = 0, end = 1, lastStepMs = Infinity; end <= timeMs.length; end++) {
    const stepMs = direction * (valueAt(timeMs, end) - valueAt(timeMs, end - 1));
    const goesOn = stepMs > 0 && stepMs <= Math.max(MIN_GAP_MS, GAP_STEPS * lastStepMs);
    lastStepMs = goesOn ? stepMs : Infinity;
    if (goesOn) continue;
    const earliestMs = valueAt(timeMs, direction > 0 ? start : end - 1);
    const latestMs = valueAt(timeMs, direction > 0 ? end - 1 : start);
    for (; start < end; start++) {
      const atMs = valueAt(timeMs, start);
      // Of two equal margins, the one to a start belongs to the later solution, and wins by half a millisecond.
      margins[start] = Math.min(atMs - earliestMs + 0.5, latestMs - atMs);
    }
  }
  return margins;
}

/**
 * Ranks the epochs of overlapping solutions. An estimate is worst at its solution's ends, where it has observations
 * on one side only, so the rank is the time to the nearer end. A flagged epoch comes after those, and an empty one last.
 * Readers cut a long file into runs, so each file's runs are taken together, in the order of reading.
 */
export function rankEpochs(runs: readonly DelaySeries[]): Map<DelaySeries, Float64Array> {
  const ranks = new Map<DelaySeries, Float64Array>();
  for (const pieces of groupBy(runs, ({ origin }) => origin.file).values()) {
    const timeMs = new Float64Array(pieces.reduce((sum, piece) => sum + piece.timeMs.length, 0));
    let offset = 0;
    for (const piece of pieces) {
      timeMs.set(piece.timeMs, offset);
      offset += piece.timeMs.length;
    }
    let margins = marginsMs(timeMs);
    for (const piece of pieces) {
      const own = margins.subarray(0, piece.timeMs.length);
      for (let row = 0; row < own.length; row++) {
        if (Number.isNaN(piece.ztdMm[row]) && Number.isNaN(valueAt(piece.zwdMm, row))) own[row] = EMPTY_RANK;
        else if (valueAt(piece.flag, row) > 0) own[row] = FLAGGED_RANK;
      }
      ranks.set(piece, own);
      margins = margins.subarray(own.length);
    }
  }
  return ranks;
}
