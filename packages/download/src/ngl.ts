import { delaysOf } from "./archives/ngl.js";
import { runBatch } from "./batch.js";
import { checkedNames } from "./names.js";
import type { DownloadOptions } from "./options.js";
import type { DownloadResult } from "./result.js";
import { checkedYears, type Years } from "./years.js";

/** The options of {@link downloadNgl}. */
export interface DownloadNglOptions extends DownloadOptions {
  /** The years to fetch. */
  readonly years: Years;
}

/** Fetches zenith delays from the Nevada Geodetic Laboratory, a file for each site and year. */
export async function downloadNgl(sites: readonly string[], options: DownloadNglOptions): Promise<DownloadResult> {
  const [names, years] = [checkedNames("ngl", sites), checkedYears(options.years)];
  return runBatch(options, async (batch) => {
    for (const site of names) {
      for (const year of years) {
        await batch.download(delaysOf(site, year));
      }
    }
  });
}
