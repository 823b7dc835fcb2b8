import type { Column, DelaySeries, Field, Problem, Site, Sounding, WeatherSeries } from "@wetdelay/core";
import { epochsWhere } from "@wetdelay/core";
import type { Input } from "../host.js";
import { isInDates } from "../options/core-options.js";
import type { Settings } from "../options/settings.js";
import type { Item, Reading, SoundingPart } from "./read-input.js";
import type { SeriesStore, Stored } from "./series-store.js";

function withinDates(series: DelaySeries, dates: Pick<Settings, "from" | "to">): DelaySeries {
  if (dates.from === undefined && dates.to === undefined) return series;
  return epochsWhere(series, (timeMs) => isInDates(dates, timeMs));
}

/** What is kept of the inputs until all have been read. Whole soundings are not: they are handed on as they come. */
export class Holdings {
  readonly delays: Stored<DelaySeries>[] = [];
  readonly weather: Stored<WeatherSeries>[] = [];
  readonly parts: { readonly part: SoundingPart; readonly input: Input | undefined }[] = [];
  readonly fields: Field[] = [];
  /** The files that gave something. */
  readonly used: Set<Input>;

  /** The sites of the soundings, by id. */
  readonly sondeSites = new Map<string, Site>();

  constructor(
    private readonly reading: Pick<Reading, "settings" | "directory" | "wanted">,
    private readonly store: SeriesStore,
    private readonly report: (problem: Problem) => void,
    stationFiles: Iterable<Input>,
  ) {
    this.used = new Set(stationFiles);
  }

  /** Keeps what must wait, reports the problems, and gives back the soundings. */
  sort(items: Iterable<Item | undefined>, input: Input | undefined): (Sounding | Column)[] {
    const soundings: (Sounding | Column)[] = [];
    let isUsed = false;
    for (const item of items) {
      if (item?.kind === "column" || item?.kind === "sounding") soundings.push(item);
      else if (item?.kind === "problem") this.report(item);
      else if (item) this.keep(item, input);
      isUsed ||= item !== undefined && item.kind !== "problem";
    }
    if (input && isUsed) this.used.add(input);
    for (const { site } of soundings) if (!this.sondeSites.has(site.id)) this.sondeSites.set(site.id, site);

    return soundings;
  }

  private keep(item: Exclude<Item, Sounding | Column | Problem>, input: Input | undefined): void {
    const { directory, settings, wanted } = this.reading;
    if (item.kind === "part") this.parts.push({ part: item, input });
    else if (item.kind === "station") directory.add(item);
    else if (item.kind === "field") this.fields.push(item);
    else if (!wanted.includes("delays")) return;
    else if (item.kind === "weather") this.weather.push(this.store.keep(item));
    else {
      const series = withinDates(item, settings);
      if (series.timeMs.length > 0) this.delays.push(this.store.keep(series));
    }
  }
}
