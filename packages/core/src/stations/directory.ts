import type { Height, Site } from "../records/site.js";
import { isSameSite } from "../records/site.js";
import type { Station } from "../records/station.js";
import { distanceKm } from "./distance.js";
import { riseM } from "./heights.js";
import { isNineCharacterName, stationKey } from "./station-key.js";

/** Two sites that share a name and are further apart than this are different stations. */
const SAME_STATION_KM = 50;

const namesOf = (site: Site): string[] => [site.id, ...(site.aliases ?? [])].filter((id) => id !== "");
export const keysOf = (site: Site): string[] => namesOf(site).map(stationKey);
const longNameOf = (site: Site): string | undefined => namesOf(site).find(isNineCharacterName)?.toUpperCase();
export const hasHeight = (height: Height): boolean => (height.heightM ?? height.ellipsoidHeightM) !== undefined;

function haveOtherLongNames(a: Site, b: Site): boolean {
  const [first, second] = [longNameOf(a), longNameOf(b)];
  return first !== undefined && second !== undefined && first !== second;
}

/** Whether two sites share a name, and neither their long names nor their positions tell them apart. */
export function isSameStation(a: Site, b: Site): boolean {
  const keys = keysOf(a);
  const sharesName = keysOf(b).some((key) => keys.includes(key)) || (a.id === "" && b.id === "");
  return sharesName && !haveOtherLongNames(a, b) && !(distanceKm(a, b) > SAME_STATION_KM);
}

/** Whether two positions of one station differ by more than solutions and rounded coordinates do: 1 km, or 5 m in height. */
export function isElsewhere(a: Site, b: Site): boolean {
  return distanceKm(a, b) > 1 || Math.abs(riseM(a, b) ?? 0) > 5;
}

/** `site` with what it lacks taken from `other`. The two heights go together, so that they never disagree. */
export function filledFrom(site: Site, other: Site): Site {
  const { latDeg, lonDeg } = site.latDeg === undefined ? other : site;
  const { heightM, ellipsoidHeightM } = hasHeight(site) ? site : other;
  const aliases = [...new Set([...namesOf(site), ...namesOf(other)])].filter((id) => id !== site.id);
  return { id: site.id, aliases, name: site.name ?? other.name, latDeg, lonDeg, heightM, ellipsoidHeightM };
}

interface Listing {
  readonly station: Station;
  readonly overrides: boolean;
}

/** Whether an entry adds nothing to a known one, as each day's solution of a position does. */
function repeats({ site, sensor }: Station, known: Station): boolean {
  const isKnown = (name: keyof Site): boolean => site[name] === undefined || known.site[name] !== undefined;
  return (
    String(namesOf(site)) === String(namesOf(known.site)) &&
    (["name", "latDeg", "heightM", "ellipsoidHeightM"] as const).every(isKnown) &&
    (!sensor || known.sensor !== undefined) &&
    !isElsewhere(site, known.site)
  );
}

/** Station lists and site logs, looked up by any spelling of a station's name. */
export class StationDirectory {
  private readonly listings = new Map<string, Listing[]>();
  /** Soundings come station by station, so the last answer nearly always serves again. */
  private last: { readonly given: Site; readonly completed: Site } | undefined;
  /** Every entry, in the order of adding. */
  readonly stations: Station[] = [];

  /** Adds an entry. It fills in what data files lack; with `overrides` it also replaces what they say. */
  add(station: Station, overrides = false): void {
    this.stations.push(station);
    this.last = undefined;
    for (const key of new Set(keysOf(station.site))) {
      const listed = this.listings.get(key) ?? [];
      if (!listed.some((known) => known.overrides === overrides && repeats(station, known.station)))
        this.listings.set(key, [...listed, { station, overrides }]);
    }
  }

  private matching(site: Site): Listing[] {
    const listed = keysOf(site).flatMap((key) => this.listings.get(key) ?? []);
    const found = listed.filter(({ station, overrides }) =>
      overrides ? !haveOtherLongNames(site, station.site) : isSameStation(site, station.site),
    );
    const overriding = found.filter(({ overrides }) => overrides);
    const isAmbiguous = (among: Listing[]): boolean =>
      among.some((a) => among.some((b) => distanceKm(a.station.site, b.station.site) > SAME_STATION_KM));
    if (!isAmbiguous(found)) return [...overriding, ...found.filter(({ overrides }) => !overrides)];
    return isAmbiguous(overriding) ? [] : overriding;
  }

  /** A site with what the lists know of it. A name that the lists put in two places stays without a position. */
  complete(site: Site): Site {
    if (this.listings.size === 0) return site;
    if (this.last && isSameSite(this.last.given, site)) return this.last.completed;
    const found = this.matching(site);
    const known = found.reduce((filled, { station }) => filledFrom(filled, station.site), site);
    const completed = found
      .filter(({ overrides }) => overrides)
      .reduceRight((replaced, { station }) => filledFrom({ ...station.site, id: site.id }, replaced), known);
    this.last = { given: site, completed };
    return completed;
  }

  /** An entry of the same rank, from another file, that puts this station elsewhere. Of two such, the first is used. */
  rivalOf({ site, origin }: Station, overrides = false): Station | undefined {
    const isRival = (listing: Listing): boolean => {
      const other = listing.station;
      return (
        listing.overrides === overrides &&
        other.origin.file !== origin.file &&
        !haveOtherLongNames(site, other.site) &&
        isElsewhere(site, other.site)
      );
    };
    return keysOf(site)
      .flatMap((key) => this.listings.get(key) ?? [])
      .find(isRival)?.station;
  }

  /** Whether any entry has this name. */
  has(id: string): boolean {
    return this.listings.has(stationKey(id));
  }

  /** The height of a site's barometer, where a list gives it. */
  sensorOf(site: Site): Height | undefined {
    return this.entryWithSensor(site)?.sensor;
  }

  /** The entry that gives the height of a site's barometer. */
  entryWithSensor(site: Site): Station | undefined {
    return this.matching(site).find(({ station }) => station.sensor)?.station;
  }
}
