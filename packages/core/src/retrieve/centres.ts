import type { Range } from "../records/range.js";
import type { DelaySeries } from "../records/series.js";
import { counted } from "../records/wording.js";
import { groupBy } from "../statistics/group-by.js";
import { rangeOf } from "../statistics/range-of.js";
import { mergeSeries } from "./merge-series.js";
import type { StationNotices } from "./station-notices.js";

/** Formats pad a three-letter code to four, as `BKG_`. */
const codeOf = (centre = ""): string => centre.trim().toUpperCase().replace(/_+$/, "");

function spanOf(runs: readonly DelaySeries[]): Range {
  return rangeOf(runs.flatMap(({ timeMs }) => rangeOf(timeMs) ?? [])) ?? [NaN, NaN];
}

/** Delays that name no centre may be the same producer's, so they stay; but among a centre's they may be a mixture. */
function warnOfUnnamed(unnamed: readonly DelaySeries[], named: readonly DelaySeries[], notices: StationNotices): void {
  if (unnamed.length === 0 || named.length === 0) return;
  const [fromMs, toMs] = spanOf(named);
  const among = unnamed.find(({ timeMs }) => timeMs.some((time) => time > fromMs && time < toMs));
  if (!among) return;
  notices.warn(
    "unnamed centre",
    `${among.origin.file} names no analysis centre, and its delays are joined with those of ${named[0]?.centre} for the same time; if they are another solution, run the two apart`,
  );
}

/**
 * The runs of one analysis centre: the one that is asked for, or else the one with most epochs. Centres differ by
 * millimetres to centimetres, so a mixture jumps. `wanted` can list several, with commas, for one that changed its name.
 */
export function runsOfOneCentre(
  runs: readonly DelaySeries[],
  wanted: string | undefined,
  notices: StationNotices,
): readonly DelaySeries[] {
  const byCentre = groupBy(runs, ({ centre }) => codeOf(centre));
  const unnamed = byCentre.get("") ?? [];
  byCentre.delete("");
  const asked = wanted?.split(",").map(codeOf);
  const centres = Array.from(byCentre, ([code, own]) => ({
    code,
    epochs: byCentre.size > 1 ? mergeSeries(own, []).timeMs.length : 0,
  })).sort((a, b) => b.epochs - a.epochs || (a.code < b.code ? -1 : 1));
  const codes = centres.map(({ code }) => code);
  const chosen = asked ? codes.filter((code) => asked.includes(code)) : codes.slice(0, 1);

  if (asked && codes.length === 0) {
    notices.note("no centre named", "its files name no analysis centre, so --centre does not apply to it");
  } else if (asked && chosen.length === 0) {
    notices.warn("absent centre", `its delays from ${codes.join(", ")} are left out, as --centre is ${wanted}`);
  } else if (!asked && codes.length > 1) {
    const [used, ...others] = centres.map(({ code, epochs }) => `${code} (${counted(epochs, "epoch")})`);
    notices.warn(
      "several centres",
      `the delays of ${used} are used, and not those of ${others.join(", ")}, as analysis centres are not mixed; --centre ${codes[1]} chooses another, and --centre ${codes[0]},${codes[1]} joins two`,
    );
  }
  const kept = runs.filter(({ centre }) => codeOf(centre) === "" || chosen.includes(codeOf(centre)));
  warnOfUnnamed(
    unnamed,
    kept.filter(({ centre }) => codeOf(centre) !== ""),
    notices,
  );
  return kept;
}
