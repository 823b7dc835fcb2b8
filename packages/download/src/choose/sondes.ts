import { counted, DEFAULTS, problem } from "@wetdelay/core";
import { igraYearToDate } from "../addresses.js";
import { humidSoundingsByYear, type ListedSonde, readSondeList, recordOf, STATION_LIST } from "../archives/igra.js";
import { byDistance } from "../area.js";
import { isMiss, type Miss } from "../batch.js";
import type { Store, Trial } from "../store.js";
import { thisYear, yearsText } from "../years.js";
import { announce, type Need } from "./place.js";

/** Further off, a sonde is seldom in the same climate. */
const REACH_KM = 300;
/** A record can be 100 MB, so the search ends after this many that do not serve. */
const MAX_IN_VAIN = 6;

type CountsByYear = ReadonlyMap<number, number>;
type SondeTrial = Trial<CountsByYear> | Miss;

const MISSES = { absent: "the archive has no file of it", failed: "its file did not arrive" };

const activeYears = ({ firstYear, lastYear }: ListedSonde, years: readonly number[]): number[] =>
  years.filter((year) => year >= firstYear && year <= lastYear);

/** Finds sondes for one place after another, and asks for no file twice. */
class SondeFinder {
  readonly kept = new Set<ListedSonde>();
  private readonly trials = new Map<string, SondeTrial>();

  constructor(
    private readonly store: Store,
    private readonly listed: readonly ListedSonde[],
    /** The earliest year that any place needs. */
    private readonly firstYear: number,
  ) {}

  /** The `count` nearest sondes with humidity in these years, and a further one for a year that those lack. */
  async serve({ place, years }: Need, count: number): Promise<void> {
    const { batch } = this.store;
    const chosenKm: number[] = [];
    let lacking = years;
    let inVain = 0;
    let hint = "";
    for (const { site, km } of byDistance(place, this.listed)) {
      const sought = activeYears(site, chosenKm.length < count ? years : lacking);
      if (sought.length === 0) continue;
      if (km > REACH_KM || inVain === MAX_IN_VAIN) {
        hint = `; the next is ${Math.round(km)} km away: wetdelay download igra ${site.id}`;
        break;
      }
      const trial = await this.trialOf(site.id);
      if (isMiss(trial) || !sought.some((year) => trial.finding.has(year))) {
        const why = isMiss(trial) ? MISSES[trial.status] : `it has no soundings with humidity in ${yearsText(sought)}`;
        batch.say(`${place.id}: IGRA ${site.id}, ${km.toFixed(1)} km away, is passed over: ${why}`);
        inVain++;
        continue;
      }
      const served = years.filter((year) => trial.finding.has(year));
      chosenKm.push(this.keep({ place, years: served }, site, trial));
      lacking = lacking.filter((year) => !served.includes(year));
    }

    const [nearestKm = 0] = chosenKm;
    const flag = `--max-distance ${Math.ceil(nearestKm + 0.1)}`;
    if (nearestKm > DEFAULTS.maxDistanceKm)
      batch.say(`${place.id}: its sondes serve for Tm; study assesses IWV against one that far off only with ${flag}`);
    const cause = `no soundings of ${yearsText(lacking)} were found within ${REACH_KM} km${hint}`;
    if (lacking.length > 0) batch.report(problem("warning", { file: place.id }, cause));
  }

  /** Keeps a sonde's file, says so, and gives its distance. */
  private keep(need: Need, site: ListedSonde, trial: Trial<CountsByYear>): number {
    trial.keep();
    this.kept.add(site);
    const total = need.years.reduce((sum, year) => sum + (trial.finding.get(year) ?? 0), 0);
    return announce(this.store.batch, need, "igra", site, counted(total, "sounding"));
  }

  private async trialOf(id: string): Promise<SondeTrial> {
    const trial = this.trials.get(id) ?? (await this.fetchSoundings(id));
    this.trials.set(id, trial);
    return trial;
  }

  /** The small year-to-date file where it reaches back far enough. NOAA starts it in this year or the last. */
  private async fetchSoundings(id: string): Promise<SondeTrial> {
    const record = recordOf(id);
    const starts = this.store.has(record.file.name) ? [] : [thisYear(), thisYear() - 1];
    for (const start of starts.filter((year) => year <= this.firstYear)) {
      const trial = await this.store.tryOut({ ...record, file: igraYearToDate(id, start) }, humidSoundingsByYear);
      if (!isMiss(trial)) return trial;
    }
    return this.store.tryOut(record, humidSoundingsByYear);
  }
}

/** Fetches the nearest sondes of each place, and their lines of IGRA's list, which have their heights. */
export async function fetchSondes(needs: readonly Need[], count: number, store: Store): Promise<void> {
  if (needs.length === 0 || count === 0) return;
  const path = await store.list(STATION_LIST);
  if (typeof path !== "string") return store.reportMiss(STATION_LIST, path, "no sonde can be chosen");
  const listed = await readSondeList(path, (found) => store.batch.report(found));
  const finder = new SondeFinder(store, listed, Math.min(...needs.flatMap(({ years }) => years)));
  for (const need of needs) await finder.serve(need, count);
  if (finder.kept.size > 0)
    store.keepExcerpt(
      "igra-stations.txt",
      [...finder.kept].map(({ line }) => line),
    );
}
