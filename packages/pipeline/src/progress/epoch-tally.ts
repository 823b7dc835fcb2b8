import { addCount, counted, type Notice, type Site, type WaterVapour } from "@wetdelay/core";
import { StatusCounts } from "./status-counts.js";

/** The epochs of one station that had no pressure. */
interface Lack {
  count: number;
  readonly fromMs: number;
  toMs: number;
}

function weatherAdvice({ id, latDeg, lonDeg }: Site, { count, fromMs, toMs }: Lack): Notice[] {
  if (latDeg === undefined || lonDeg === undefined) return [];
  const years = [...new Set([fromMs, toMs].map((timeMs) => new Date(timeMs).getUTCFullYear()))].join("-");
  const command = `wetdelay download weather --near ${latDeg.toFixed(4)},${lonDeg.toFixed(4)} --years ${years} --out weather`;
  const message = `${id} has no pressure at ${counted(count, "epoch")}; to fetch the nearest station's, and then give that folder too: ${command}`;
  return [{ severity: "note", message, topic: "no-pressure" }];
}

/** What a tally holds, in a form that a thread can hand over. */
export interface TallyState {
  readonly statuses: ReadonlyMap<string, number>;
  readonly notes: ReadonlyMap<string, number>;
  readonly sources: ReadonlyMap<string, number>;
  readonly lacks: ReadonlyMap<Site, Lack>;
}

/** Counts the statuses of epochs, and what the user should hear once about many of them. */
export class EpochTally {
  readonly counts = new StatusCounts("epoch");
  private readonly notes = new Map<string, number>();
  private readonly sources = new Map<string, number>();
  private readonly lacks = new Map<Site, Lack>();

  add({ site, timeMs, status, note, weatherSource }: WaterVapour): void {
    this.counts.add(status);
    if (note !== "") addCount(this.notes, note);
    if (status === "ok" && weatherSource !== "measured" && weatherSource !== "file")
      addCount(this.sources, weatherSource);
    if (status !== "no-pressure") return;
    const lack = this.lacks.get(site) ?? { count: 0, fromMs: timeMs, toMs: timeMs };
    if (lack.count++ === 0) this.lacks.set(site, lack);
    lack.toMs = timeMs;
  }

  state(): TallyState {
    const { counts, notes, sources, lacks } = this;
    return { statuses: new Map([["ok", counts.ok], ...counts.rejected]), notes, sources, lacks };
  }

  /** Adds the tally of other stations. */
  merge({ statuses, notes, sources, lacks }: TallyState): void {
    for (const [status, count] of statuses) this.counts.add(status, count);
    for (const [note, count] of notes) addCount(this.notes, note, count);
    for (const [source, count] of sources) addCount(this.sources, source, count);
    for (const [site, lack] of lacks) this.lacks.set(site, lack);
  }

  notices(): Notice[] {
    const sources = Array.from(this.sources, ([source, count]) => [`the weather source is ${source}`, count] as const);
    const lacks = this.counts.isCommon("no-pressure") ? [...this.lacks].sort((a, b) => b[1].count - a[1].count) : [];
    return [
      ...[...this.notes, ...sources].map(
        ([note, count]): Notice => ({
          severity: "note",
          message: `at ${counted(count, "epoch")}, ${note}`,
          topic: note,
        }),
      ),
      ...lacks.flatMap(([site, lack]) => weatherAdvice(site, lack)),
    ];
  }
}
