import { counted, problem, type Site } from "@wetdelay/core";
import { holdsStations } from "../archives/listing.js";
import { pressureTimesMs, type WeatherArchive } from "../archives/weather-archive.js";
import { isMiss } from "../batch.js";
import { type ContentCheck, checkLastLine } from "../net/check-content.js";
import type { Store, Trial } from "../store.js";

/** After this many failures in a row the archive is taken to be down, so that a search does not try all its stations. */
const MAX_FAILURES = 2;

/** One archive of weather during one download. It asks for nothing twice. */
export class WeatherSource {
  private listed: Promise<Site[]> | undefined;
  private readonly tables = new Map<string, Trial<number[]> | undefined>();
  private failures = 0;

  constructor(
    readonly archive: WeatherArchive,
    private readonly store: Store,
  ) {}

  /** The list's stations; none if it cannot be had. */
  stations(): Promise<Site[]> {
    this.listed ??= this.fetchList();
    return this.listed;
  }

  /** A station's table of one year, with the times at which it has pressure. Undefined if there is none. */
  async table(station: string, year: number): Promise<Trial<number[]> | undefined> {
    const { archive, store } = this;
    const file = archive.yearOf(station, year);
    if (this.tables.has(file.name) || this.failures === MAX_FAILURES) return this.tables.get(file.name);

    // The check of a new file reads it all, so its finding is used again.
    let checked: number[] | undefined;
    const check: ContentCheck = async (path, ...reply) => {
      const timesMs = await pressureTimesMs(archive, path);
      await checkLastLine(path, ...reply);
      checked = timesMs;
    };
    const wanted = { station, file, check, ifAbsent: `${archive.title} has no such table` };
    const trial = await store.tryOut(wanted, async (path) => checked ?? pressureTimesMs(archive, path).catch(() => []));
    this.failures = isMiss(trial) && trial.status === "failed" ? this.failures + 1 : 0;
    if (this.failures === MAX_FAILURES)
      store.batch.report(
        problem(
          "warning",
          { file: archive.title },
          "the archive keeps failing, so no more is asked of it; run this again later",
        ),
      );
    this.tables.set(file.name, isMiss(trial) ? undefined : trial);
    return this.tables.get(file.name);
  }

  private async fetchList(): Promise<Site[]> {
    const { list, readList, title } = this.archive;
    const wanted = {
      station: "",
      file: list,
      check: holdsStations(readList),
      ifAbsent: "the archive has no station list",
    };
    const path = await this.store.list(wanted);
    if (typeof path !== "string") {
      this.store.reportMiss(wanted, path, `no ${title} station can be chosen`);
      return [];
    }
    const entries: (Site | undefined)[] = await readList(path).catch(() => [undefined]);
    const sites = entries.filter((site) => site !== undefined);
    const unread = counted(entries.length - sites.length, "station");
    if (sites.length < entries.length)
      this.store.batch.say(`${list.name}: left out for want of a plain id or a position: ${unread}`);
    return sites;
  }
}
