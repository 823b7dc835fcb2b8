import { DEFAULTS, groupBy, problem, type Site } from "@wetdelay/core";
import { GHCNH } from "../archives/ghcnh.js";
import { MESONET } from "../archives/mesonet.js";
import { byDistance } from "../area.js";
import type { Batch } from "../batch.js";
import type { Store } from "../store.js";
import { yearsText } from "../years.js";
import { coverageOf } from "./coverage.js";
import { announce, type Need } from "./place.js";
import { WeatherSource } from "./weather-source.js";

/** At 0.02 hPa a km, pressure from this far is uncertain by 2 hPa, which is no better than GPT3 in the tropics. */
const REACH_KM = 100;
/** Reducing pressure through 100 m adds as much to its uncertainty as 12 km of distance do. */
const KM_PER_M_OF_HEIGHT = 0.12;
/** A station further above or below than this is taken only where neither archive has a level one near. */
const LEVEL_M = 300;
/** A station that covers this share of the time ends the search. */
const GOOD_COVERAGE = 0.8;
/** A station gives way to a further one if it covers less than this share of what that one does. */
const SHARE_OF_BEST = 2 / 3;

/** Stations of one archive, in order of preference. */
export interface Shortlist {
  readonly source: WeatherSource;
  /** Called only when the search gets this far, so that a list is fetched only if it is needed. */
  sites(): Promise<readonly Site[]>;
}

interface Candidate {
  readonly source: WeatherSource;
  readonly site: Site;
  readonly year: number;
  readonly coverage: number;
  keep(): void;
}

/** Whether a station belongs to a ring, by its distance and its height difference, which is 0 if unknown. */
type Ring = (km: number, offsetM: number) => boolean;

/** In the order of the search. The first two are what `study` uses unasked. */
const RINGS: readonly Ring[] = [
  (km, offsetM) => km <= DEFAULTS.maxWeatherDistanceKm && offsetM <= LEVEL_M,
  (km, offsetM) => km <= DEFAULTS.maxWeatherDistanceKm && offsetM > LEVEL_M,
  (km) => km > DEFAULTS.maxWeatherDistanceKm && km <= REACH_KM,
];

/** The stations in a ring around a place, the best first. One without a height is of no use to `study`. */
export function shortlistOf(source: WeatherSource, place: Site, isInRing: Ring): Shortlist {
  const offsetM = ({ heightM = NaN }: Site): number => Math.abs(heightM - (place.heightM ?? NaN)) || 0;
  const costKm = ({ site, km }: { site: Site; km: number }): number =>
    Math.hypot(km, KM_PER_M_OF_HEIGHT * offsetM(site));
  let sites: Site[] | undefined;
  return {
    source,
    async sites() {
      sites ??= byDistance(place, await source.stations())
        .filter(({ site, km }) => site.heightM !== undefined && isInRing(km, offsetM(site)))
        .sort((a, b) => costKm(a) - costKm(b))
        .map(({ site }) => site);
      return sites;
    },
  };
}

/** Reads tables in order of preference, until one covers the year well. */
async function candidatesOf(place: Site, year: number, shortlists: readonly Shortlist[]): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const { source, sites } of shortlists) {
    let tablesRead = 0;
    for (const site of await sites()) {
      const table = await source.table(site.id, year);
      if (!table) continue;
      const coverage = coverageOf(table.finding, place, year);
      candidates.push({ source, site, year, coverage, keep: table.keep });
      if (coverage >= GOOD_COVERAGE) return candidates;
      if (++tablesRead === source.archive.maxTables) break;
    }
  }
  return candidates;
}

function percentText(candidates: readonly Candidate[]): string {
  const percent = (100 * candidates.reduce((sum, { coverage }) => sum + coverage, 0)) / candidates.length;
  return percent < 1 ? "under 1%" : `${Math.round(percent)}%`;
}

const byStation = (candidates: readonly Candidate[]) => groupBy(candidates, ({ site }) => site).values();
const yearsOf = (candidates: readonly Candidate[]): number[] => candidates.map(({ year }) => year);

/** Chooses weather year by year, for one place after another. */
export class WeatherFinder {
  readonly ghcnh: WeatherSource;
  readonly metar: WeatherSource;
  private readonly batch: Batch;

  constructor(store: Store) {
    this.ghcnh = new WeatherSource(GHCNH, store);
    this.metar = new WeatherSource(MESONET, store);
    this.batch = store.batch;
  }

  /** Searches ring by ring, and in each ring GHCNh before METAR. */
  async serve(need: Need): Promise<void> {
    const shortlists = RINGS.flatMap((ring) =>
      [this.ghcnh, this.metar].map((source) => shortlistOf(source, need.place, ring)),
    );
    const lacking = await this.choose(need, shortlists);
    if (lacking.length === 0) return;
    const cause = `no GHCNh or METAR station with pressure in ${yearsText(lacking)} was found within ${REACH_KM} km`;
    this.batch.report(problem("warning", { file: need.place.id }, `${cause}; a GPT3 grid can stand in, less exactly`));
  }

  /** Keeps the best table of each year, says what it chose, and gives the years for which there is none. */
  async choose({ place, years }: Need, shortlists: readonly Shortlist[]): Promise<number[]> {
    const chosen: Candidate[] = [];
    const passedOver: Candidate[] = [];
    for (const year of years) {
      const candidates = await candidatesOf(place, year, shortlists);
      const enough = SHARE_OF_BEST * Math.max(...candidates.map(({ coverage }) => coverage));
      const best = candidates.find(({ coverage }) => coverage > 0 && coverage >= enough);
      passedOver.push(...candidates.slice(0, best && candidates.indexOf(best)));
      best?.keep();
      if (best) chosen.push(best);
    }

    const unfit = Array.from(byStation(passedOver), ([{ site }]) => site.id);
    if (unfit.length > 0 && chosen.length > 0)
      this.batch.say(`${place.id}: passed over for little or no pressure: ${unfit.join(", ")}`);
    for (const same of byStation(chosen)) {
      const [{ source, site }] = same;
      const found = `pressure for ${percentText(same)}`;
      const km = announce(this.batch, { place, years: yearsOf(same) }, source.archive.source, site, found);
      if (km > DEFAULTS.maxWeatherDistanceKm) {
        const cause = `the weather of ${site.id} is beyond ${DEFAULTS.maxWeatherDistanceKm} km, so study uses it only with --max-weather-distance ${Math.ceil(km + 1)}`;
        this.batch.report(problem("warning", { file: place.id }, cause));
      }
    }
    return years.filter((year) => !yearsOf(chosen).includes(year));
  }
}
