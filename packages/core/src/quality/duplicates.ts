import type { Column } from "../records/column.js";
import type { Site } from "../records/site.js";
import { MINUTE_MS } from "../records/time.js";
import { stationKey } from "../stations/station-key.js";
import { firstAtLeast } from "../statistics/search.js";

/** A column without its results, and with the status of the rule that rejects it. */
export function rejectedAs(column: Column, status: string): Column {
  return { ...column, tmK: NaN, iwvKgm2: NaN, zwdMm: NaN, zhdMm: NaN, status };
}

/** Tells which soundings are of one station, and rejects a second accepted sounding of one station and hour. */
export class DuplicateFilter {
  /** A station's key for each key of its names. */
  private readonly keys = new Map<string, string>();
  /** Each station's accepted times, ascending, in minutes: small integers take the least memory. */
  private readonly minutes = new Map<string, number[]>();
  private last: { readonly site: Site; readonly key: string } | undefined;

  /** One key for all the names of a station that have been seen together. An unnamed one goes by its position. */
  keyOf(site: Site): string {
    const { last } = this;
    if (last?.site === site) return last.key;
    const { id, aliases = [], latDeg, lonDeg } = site;
    if (id === "") return `@${latDeg?.toFixed(1)},${lonDeg?.toFixed(1)}`;
    if (last?.site.id === id && aliases.every((alias) => last.site.aliases?.includes(alias))) return last.key;
    const own = stationKey(id);
    // Local identifiers such as "SYD" recur round the world, so an alias never joins two WMO numbers.
    const isWmo = (key: string): boolean => /^\d{5}$/.test(key);
    const names = [own, ...aliases.map(stationKey)];
    const known = names
      .map((name) => this.keys.get(name))
      .find((key) => key && !(isWmo(own) && isWmo(key) && key !== own));
    const key = this.keys.get(own) ?? known ?? own;
    for (const name of names) if (!this.keys.has(name)) this.keys.set(name, key);
    this.last = { site, key };
    return key;
  }

  /** The column itself, or the column without its results and with the status `duplicate`. */
  check(column: Column): Column {
    if (column.status !== "ok" || Number.isNaN(column.timeMs)) return column;
    const key = this.keyOf(column.site);
    const minutes = this.minutes.get(key) ?? [];
    this.minutes.set(key, minutes);
    const minute = Math.round(column.timeMs / MINUTE_MS);
    if (minutes.length === 0 || minute > (minutes.at(-1) as number)) {
      minutes.push(minute);
      return column;
    }
    const position = firstAtLeast(minutes, minute);
    if (minutes[position] === minute) return rejectedAs(column, "duplicate");
    minutes.splice(position, 0, minute);
    return column;
  }
}
