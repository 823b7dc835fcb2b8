import { groupBy, isoTime, type Problem, problem, type Sounding, type SoundingPart } from "@wetdelay/core";
import { ascentKey } from "./ascents.js";
import { partsOf, soundingOf } from "./merge.js";

/** One part, and the sounding that it came in. */
interface Version {
  readonly part: SoundingPart;
  readonly from: Sounding;
}

const sizeOf = ({ defect, pressureHpa }: Sounding | SoundingPart): number => (defect ? 0 : pressureHpa.length);
const nameOf = ({ site, timeMs }: Sounding): string => `${site.id || "a ship"} at ${isoTime(timeMs)}`;

/** The latest correction; of equals, the one with most levels, so that a cut copy does not spoil a whole one. */
function betterOf(kept: Version, other: Version): Version {
  const order = other.part.correction - kept.part.correction || sizeOf(other.part) - sizeOf(kept.part);
  return order > 0 ? other : kept;
}

/** Whether two whole versions of a part give different values at one pressure. */
function disagree(a: SoundingPart, b: SoundingPart): boolean {
  if (a.defect || b.defect) return false;
  return a.pressureHpa.some((pressureHpa, index) => {
    const other = b.pressureHpa.indexOf(pressureHpa);
    const differs = (name: "temperatureK" | "dewPointK"): boolean =>
      Math.abs((a[name][index] ?? NaN) - (b[name][other] ?? NaN)) > 0;
    return differs("temperatureK") || differs("dewPointK");
  });
}

/** Says what became of a version that is not used, unless it is a mere copy. */
function problemOf({ part, from }: Version, used: Version): Problem[] {
  const subject = `Part ${part.letter} of ${nameOf(from)}`;
  const { file } = used.from.origin;
  if (part.correction < used.part.correction) {
    const cause = `${subject} is replaced by its correction in ${file}`;
    return [{ ...problem("note", from.origin, cause), topic: "temp-corrected" }];
  }
  if (!disagree(part, used.part)) return [];
  const cause = `${subject} differs from the one in ${file}, which is used; neither is marked as correcting the other`;
  return [{ ...problem("warning", from.origin, cause), topic: "temp-versions-differ" }];
}

/** The joined sounding, then the copies and the problems. */
function joinAscent(ascent: readonly Sounding[]): [Sounding, ...(Sounding | Problem)[]] {
  if (ascent.length === 1) return [ascent[0] as Sounding];
  const fullestFirst = ascent.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const versions = fullestFirst.flatMap((from) => partsOf(from).map((part) => ({ part, from })));
  const choices = Array.from(groupBy(versions, ({ part }) => part.letter))
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, rivals]) => ({ rivals, used: rivals.reduce(betterOf) }));
  const used = choices.map((choice) => choice.used);
  const replaced = choices.flatMap((choice) =>
    choice.rivals.filter(({ part }) => part.correction < choice.used.part.correction),
  );
  const copies = fullestFirst.filter((sounding) => ![...used, ...replaced].some(({ from }) => from === sounding));
  const problems = choices.flatMap((choice) => choice.rivals.flatMap((rival) => problemOf(rival, choice.used)));
  const parts = used.map(({ part }) => part);
  return [soundingOf((used[0] as Version).from, parts), ...copies, ...problems];
}

function partAWarning(sounding: Sounding): Problem[] {
  if (!sounding.caveat || sounding.defect) return [];
  const cause = `${nameOf(sounding)} has Part A (TTAA) without the levels of Part B (TTBB), so its IWV can be 10% off; add Part B if you have it`;
  return [{ ...problem("warning", sounding.origin, cause), topic: "temp-part-a-only" }];
}

/**
 * Joins the parts of each ascent, from whichever files they came. A correction replaces its original. Each result
 * has the `origin` of its first part, which is Part A where there is one. A sounding that adds no part is a copy: it
 * follows the joined one, so that it shows as a duplicate. An ascent without Part B gets a warning.
 *
 * @example
 * const soundings = joinTempParts([partA, partB, correctedA]).filter(({ kind }) => kind === "sounding");
 */
export function joinTempParts(parts: readonly Sounding[]): (Sounding | Problem)[] {
  return [...groupBy(parts, ascentKey).values()].flatMap((ascent) => {
    const results = joinAscent(ascent);
    return [...results, ...partAWarning(results[0])];
  });
}
