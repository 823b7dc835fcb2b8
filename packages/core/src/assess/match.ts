import type { Samples } from "../column/sonde.js";
import { MINUTE_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import type { GnssStation } from "../retrieve/gnss-station.js";
import { firstAtLeast } from "../statistics/search.js";

/** A 00 UTC balloon leaves about this much earlier, and is through most of the vapour 20 minutes later. */
export const ASSUMED_LEAD_MINUTES = 45;

/** A sounding, and the GNSS epoch nearest to its launch. */
export interface Match {
  readonly sounding: number;
  readonly epoch: number;
  readonly isLaunchAssumed: boolean;
}

/** Matches each sounding to the nearest epoch that has an accepted delay, within a window of its launch. */
export function matchAtLaunch(station: GnssStation, sonde: Samples, windowMinutes: number): Match[] {
  const windowMs = windowMinutes * MINUTE_MS;
  const matches: Match[] = [];
  sonde.timeMs.forEach((nominalMs, sounding) => {
    const isLaunchAssumed = Number.isNaN(sonde.launchTimeMs[sounding]);
    const launchMs = isLaunchAssumed
      ? nominalMs - ASSUMED_LEAD_MINUTES * MINUTE_MS
      : valueAt(sonde.launchTimeMs, sounding);
    if (Number.isNaN(launchMs + valueAt(sonde.iwvKgm2, sounding))) return;
    let best: number | undefined;
    const offMs = (epoch: number): number => Math.abs(valueAt(station.timeMs, epoch) - launchMs);
    for (let epoch = firstAtLeast(station.timeMs, launchMs - windowMs); offMs(epoch) <= windowMs; epoch++) {
      const hasDelay = !Number.isNaN(station.ztdMm[epoch]) || !Number.isNaN(station.zwdMm[epoch]);
      // Of two equally near, the later: the balloon is still rising then.
      if (hasDelay && !station.delayFaults?.[epoch] && (best === undefined || offMs(epoch) <= offMs(best)))
        best = epoch;
    }
    if (best !== undefined) matches.push({ sounding, epoch: best, isLaunchAssumed });
  });
  return matches;
}

/** Of the values that were matched to one epoch, the nearest, so that a dense reference counts each epoch once. */
export function onceForEachEpoch(matches: readonly Match[], station: GnssStation, { timeMs }: Samples): Match[] {
  const offMs = ({ sounding, epoch }: Match): number =>
    Math.abs(valueAt(timeMs, sounding) - valueAt(station.timeMs, epoch));
  const nearestAt = new Map<number, Match>();
  for (const match of matches) {
    const rival = nearestAt.get(match.epoch);
    if (!rival || offMs(match) < offMs(rival)) nearestAt.set(match.epoch, match);
  }
  return [...nearestAt.values()];
}
