import { HOUR_MS, launchNear, type Problem, problem, type Sounding, type SoundingPart } from "@wetdelay/core";
import type { DatedReport } from "./dating.js";
import { sortedProfile, soundingOf } from "./merge.js";
import { decodeSignificantLevels } from "./significant-levels.js";
import { decodeStandardLevels } from "./standard-levels.js";

/** Levels lost above this pressure hold too little vapour to change a result. */
const DRY_ABOVE_HPA = 200;
/** A launch time further than this from the report's hour is miscoded. */
const MAX_LAUNCH_OFFSET_MS = 3 * HOUR_MS;

interface Part {
  readonly report: DatedReport;
  readonly content: SoundingPart;
  readonly warning: Problem | undefined;
}

/** From the section 31313 srrarasasa 8GGgg. */
function launchOf(laterGroups: readonly string[], nominalMs: number): Pick<Sounding, "launchTimeMs"> {
  const [, hour, minute] = /31313 \S+ 8([01]\d|2[0-4])([0-5]\d)\b/.exec(laterGroups.join(" ")) ?? [];
  const launchTimeMs = launchNear(nominalMs, Number(hour), Number(minute));
  return Math.abs(launchTimeMs - nominalMs) <= MAX_LAUNCH_OFFSET_MS ? { launchTimeMs } : {};
}

function decodePart(file: string, report: DatedReport): Part {
  const { part, site, timeMs, raw } = report;
  const groups = report.body.split(" ");
  const { levels, surfaceHpa, end, damage, unexpectedHpa } =
    part === "A" || part === "C"
      ? decodeStandardLevels(part, report.windFigure, groups)
      : decodeSignificantLevels(part, groups);
  const losesVapour = damage && (part === "A" || part === "B") && damage.aboveHpa > DRY_ABOVE_HPA;
  const defect = raw.isCut ? "truncated" : losesVapour && "unreadable";
  const origin = { file, line: raw.line };
  const content: SoundingPart = {
    letter: part,
    correction: report.correction,
    ...launchOf(groups.slice(end), timeMs),
    ...(defect && { defect }),
    ...sortedProfile(levels, surfaceHpa),
  };
  if (!damage && unexpectedHpa) {
    const cause = `${raw.code} of ${site.id} has groups for ${unexpectedHpa.join(" and ")} hPa, where the code has no standard level; they are left out, and the rest is used`;
    return { report, content, warning: { ...problem("warning", origin, cause), topic: "temp-unexpected-level" } };
  }
  if (!damage || raw.isCut) return { report, content, warning: undefined };
  const fault = damage.group
    ? `has a malformed or misplaced group, "${damage.group.slice(0, 12)}"`
    : "stops inside a level";
  const effect = defect ? "its sounding gives no result" : "some of its highest levels may be lost";
  return { report, content, warning: problem("warning", origin, `${raw.code} of ${site.id} ${fault}, so ${effect}`) };
}

/** A correction replaces its original wherever it stands. Of equals the later stays, unless it is damaged or partial. */
function betterOf(earlier: Part, later: Part): Part {
  const order = later.report.correction - earlier.report.correction;
  if (order !== 0) return order > 0 ? later : earlier;
  const isFaulty = ({ warning, content }: Part): boolean => Boolean(warning ?? content.defect);
  if (isFaulty(earlier) !== isFaulty(later)) return isFaulty(later) ? earlier : later;
  return earlier.report.body.startsWith(later.report.body) ? earlier : later;
}

/** Ships that hide their call sign all write SHIP, and differ only in position. */
export function ascentKey({ site, timeMs }: Pick<Sounding, "site" | "timeMs">): string {
  return ["", "SHIP"].includes(site.id) ? `${site.latDeg} ${site.lonDeg} ${timeMs}` : `${site.id} ${timeMs}`;
}

/** One sounding for each station and hour, in the order in which they first appear. */
export function* assembleAscents(file: string, reports: readonly DatedReport[]): Generator<Sounding | Problem> {
  const ascents = new Map<string, DatedReport[]>();
  for (const report of reports) {
    if (!ascents.get(ascentKey(report))?.push(report)) ascents.set(ascentKey(report), [report]);
  }
  for (const ascent of ascents.values()) {
    const parts = ["A", "B", "C", "D"]
      .map((letter) => ascent.filter(({ part }) => part === letter).map((report) => decodePart(file, report)))
      .filter((versions) => versions.length > 0)
      .map((versions) => versions.reduce(betterOf));
    const { raw, site, timeMs } = (parts[0] as Part).report;
    const contents = parts.map(({ content }) => content);
    yield soundingOf({ origin: { file, line: raw.line }, site, timeMs }, contents);
    yield* parts.flatMap(({ warning }) => warning ?? []);
  }
}
