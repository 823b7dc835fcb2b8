import { DEFAULT_QUALITY_LIMITS } from "@wetdelay/core";
import type { Name } from "../block.js";
import type { Cube } from "../cube.js";
import { stackOf } from "./stack.js";

const hasHumidity = ({ variables }: Cube): boolean => variables.has("q") || variables.has("r");

/** Why pressure levels give neither Tm nor pressure; undefined where they give one. */
export function levelFault(cube: Cube): string | undefined {
  const [t, z, humidity] = [cube.variables.has("t"), cube.variables.has("z"), hasHumidity(cube)];
  if (t && (z || humidity))
    return stackOf(cube).length < 2 ? "the file has only one pressure level with all its variables" : undefined;
  const lacking = [!t && "temperature (t)", !humidity && "humidity (q or r)", !z && "geopotential (z)"];
  return `the file has no ${lacking.filter(Boolean).join(" and no ")}`;
}

function spacingShortfall(cube: Cube): string | undefined {
  const { humidityTopHpa, minLevels, maxGapHpa } = DEFAULT_QUALITY_LIMITS;
  const humid = stackOf(cube).filter((level) => level.specificHumidity ?? level.relativeHumidity);
  const pressures = humid.map(({ pressureHpa }) => pressureHpa);
  const topHpa = pressures.at(-1) as number;
  if (topHpa > humidityTopHpa)
    return `the levels stop at ${topHpa} hPa, too low for Tm: the file gives surface weather only`;
  // The station's own level counts as one.
  if (pressures.length + 1 < minLevels)
    return `${pressures.length} levels are too few for Tm: the file gives surface weather only`;
  const gap = pressures.findLastIndex(
    (hpa, index) => hpa > humidityTopHpa && hpa - (pressures[index + 1] ?? NaN) > maxGapHpa,
  );
  if (gap >= 0) {
    const upperHpa = pressures[gap + 1] as number;
    return `there is no level between ${pressures[gap]} and ${upperHpa} hPa, so a station whose pressure is over ${upperHpa + maxGapHpa} hPa gets no Tm, and a higher one a rough Tm`;
  }
  if (pressures.length < 2 * minLevels)
    return `with only ${pressures.length} levels, Tm is rough, and a high station gets none`;
  return undefined;
}

/** Levels in the moist air that one variable has and another lacks, as when one file of a set is missing. */
function unevenLevels({ variables }: Cube): string[] {
  const levelsOf = (names: readonly Name[]): number[] =>
    names.flatMap((name) => [...(variables.get(name)?.keys() ?? [])]);
  const moist = [...new Set(levelsOf(["t", "z", "q", "r"]))]
    .filter((hpa) => hpa >= DEFAULT_QUALITY_LIMITS.humidityTopHpa)
    .sort((a, b) => b - a);
  const kinds = [
    ["temperature (t)", levelsOf(["t"])],
    ["geopotential (z)", levelsOf(["z"])],
    ["humidity (q or r)", levelsOf(["q", "r"])],
  ] as const;
  return kinds.flatMap(([label, own]) => {
    const lacking = moist.filter((hpa) => !own.includes(hpa));
    return own.length > 0 && lacking.length > 0 ? [`the file has no ${label} at ${lacking.join(", ")} hPa`] : [];
  });
}

/** What usable pressure levels cannot give, each as a sentence. */
export function levelShortfalls(cube: Cube, hasHeights: boolean): string[] {
  return [
    ...unevenLevels(cube),
    hasHumidity(cube)
      ? spacingShortfall(cube)
      : "the file has no humidity (q or r), so it gives pressure and temperature but no Tm",
    !hasHeights &&
      "the file has no geopotential (z), so it gives no pressure and no profile from the surface, and Tm assumes standard sea-level pressure",
  ].filter((sentence) => typeof sentence === "string");
}
