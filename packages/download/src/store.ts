import { existsSync, readFileSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { problem } from "@wetdelay/core";
import { type Batch, isMiss, type Miss, type Wanted } from "./batch.js";
import { writeWholeFile } from "./net/files.js";
import { keepReceipt, receiptOf } from "./net/ledger.js";

/** Hidden, so that `study` passes over it. */
const CACHE_NAME = ".wetdelay-cache";

/** A file that was fetched to see what it holds. */
export interface Trial<Finding> {
  readonly finding: Finding;
  /** Puts it among the files that `study` reads, and gives it its row. */
  keep(): void;
}

/** The folder and its cache. Lists stay in the cache, and so does a station's file until it is chosen. */
export class Store {
  readonly batch: Batch;
  private readonly cache: string;

  constructor(batch: Batch) {
    this.batch = batch;
    this.cache = join(batch.folder, CACHE_NAME);
  }

  /** The path of a list, or of an earlier copy where it cannot be fetched. */
  async list(wanted: Wanted): Promise<string | Miss> {
    const got = await this.batch.fetch(wanted, this.cache);
    if (isMiss(got) && !got.hasOld) return got;
    if (isMiss(got)) this.batch.report(problem("note", { file: wanted.file.name }, got.cause));
    return join(this.cache, wanted.file.name);
  }

  /** What an archive does not have is a warning. A transfer that failed is an error, as another run may mend it. */
  reportMiss({ station, file }: Wanted, miss: Miss, consequence = ""): void {
    const cause = miss.cause + (consequence && `; ${consequence}`);
    if (miss.status === "failed") this.batch.fail(station, cause, file.name);
    else this.batch.report(problem("warning", { file: file.name }, cause));
  }

  /** Whether an earlier run put this file in the folder. */
  has(name: string): boolean {
    return existsSync(join(this.batch.folder, name));
  }

  /** Fetches a file and examines it. A failure is reported, and an earlier copy then serves; a 404 is not reported. */
  async tryOut<Finding>(wanted: Wanted, examine: (path: string) => Promise<Finding>): Promise<Trial<Finding> | Miss> {
    const { batch } = this;
    const { name } = wanted.file;
    const wasKept = this.has(name);
    const folder = wasKept ? batch.folder : this.cache;
    const got = await batch.fetch(wanted, folder);
    if (isMiss(got) && (got.status === "failed" || got.hasOld)) this.reportMiss(wanted, got);
    if (isMiss(got) && !got.hasOld) return got;

    const keep = (): void => {
      if (!this.has(name)) this.moveFromCache(name);
      if (batch.files.some(({ file }) => file === name)) return;
      const status = !wasKept || got.status === "downloaded" ? "downloaded" : "unchanged";
      batch.files.push({ station: wanted.station, file: name, status, bytes: statSync(join(batch.folder, name)).size });
    };
    return { finding: await examine(join(folder, name)), keep };
  }

  /** Puts some lines of a list in the folder. Those of other stations, from earlier runs, stay. */
  keepExcerpt(name: string, lines: readonly string[]): void {
    const path = join(this.batch.folder, name);
    const old = this.has(name) ? readFileSync(path, "utf8") : "";
    const idOf = (line: string): string | undefined => line.trim().split(/\s/, 1)[0];
    const byId = new Map([...old.split(/\r?\n/), ...lines].filter(idOf).map((line) => [idOf(line), line]));
    const text = `${[...byId.values()].join("\n")}\n`;
    if (text !== old) writeWholeFile(path, text);
    const status = text === old ? "unchanged" : "downloaded";
    this.batch.files.push({ station: "", file: name, bytes: Buffer.byteLength(text), status });
  }

  private moveFromCache(name: string): void {
    renameSync(join(this.cache, name), join(this.batch.folder, name));
    const receipt = receiptOf(this.cache, name);
    if (receipt) keepReceipt(this.batch.folder, name, receipt);
  }
}
