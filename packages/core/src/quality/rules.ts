import { standardPressureHpa } from "../physics/barometry.js";
import { isWithin, PLAUSIBLE } from "../physics/plausible.js";
import type { Profile, ProfileLevel } from "../records/profile.js";
import type { Site } from "../records/site.js";
import { isOffGround } from "./ground.js";
import { hasInconsistentHeights } from "./heights.js";
import type { QualityLimits } from "./limits.js";
import { adiabaticK, isSurfaceTooCold, isSurfaceTooWarm, isUnlikeClimate } from "./surface.js";

/** The highest dew point measured is 35 °C, which is 56 hPa. */
const MAX_VAPOUR_HPA = 65;
/** Saturated air of the hottest troposphere is under 7% vapour. */
const MAX_VAPOUR_SHARE = 0.1;

function hasImplausibleSurface({ surface }: Profile, limits: QualityLimits, site: Site): boolean {
  if (!surface) return false;
  const stationHeightM = site.heightM ?? surface.heightM;
  return (
    !isWithin(surface.pressureHpa, PLAUSIBLE.surfacePressureHpa) ||
    !isWithin(surface.temperatureK, PLAUSIBLE.surfaceTemperatureK) ||
    Math.abs(surface.pressureHpa - standardPressureHpa(stationHeightM)) > limits.maxSurfaceOffsetHpa ||
    Math.abs(surface.heightM - stationHeightM) > limits.maxSurfaceOffsetM
  );
}

function isImpossible(level: ProfileLevel, limits: QualityLimits): boolean {
  const { pressureHpa, temperatureK, saturationRatio } = level;
  const vapourHpa = saturationRatio * level.saturationHpa;
  return (
    !(pressureHpa > 0) ||
    !isWithin(temperatureK, PLAUSIBLE.airTemperatureK) ||
    saturationRatio < 0 ||
    saturationRatio * 100 > limits.maxHumidityPct ||
    vapourHpa > Math.min(MAX_VAPOUR_HPA, MAX_VAPOUR_SHARE * pressureHpa)
  );
}

/** Whether a test holds for any layer that starts below `humidityTopHpa`, where the vapour is. */
function someMoistLayer(
  { humid }: Profile,
  limits: QualityLimits,
  test: (lower: ProfileLevel, upper: ProfileLevel) => boolean,
): boolean {
  for (let index = 1; index < humid.length; index++) {
    const lower = humid[index - 1] as ProfileLevel;
    if (lower.pressureHpa <= limits.humidityTopHpa) break;
    if (test(lower, humid[index] as ProfileLevel)) return true;
  }
  return false;
}

interface Rule {
  readonly status: string;
  readonly meaning: string;
  fails(profile: Profile, limits: Required<QualityLimits>, site: Site): boolean;
}

const RULES: readonly Rule[] = [
  {
    status: "no-temperature",
    meaning: "No level has both pressure and temperature, as in a wind-only ascent.",
    fails: ({ levels }) => levels.length === 0,
  },
  {
    status: "no-surface",
    meaning: "There is no surface level with pressure and temperature.",
    fails: ({ surface }) => surface === undefined,
  },
  {
    status: "implausible-surface",
    meaning: "Surface pressure, temperature or height is impossible, or does not suit the station's height.",
    fails: hasImplausibleSurface,
  },
  {
    status: "no-humidity",
    meaning: "The surface, or every level above it, has no humidity.",
    fails: ({ humid, surface }) => humid[0] !== surface || humid.length < 2,
  },
  {
    status: "humidity-ends-low",
    meaning: "Humidity stops too low for the whole column.",
    fails: ({ humid }, limits) => (humid.at(-1) as ProfileLevel).pressureHpa > limits.humidityTopHpa,
  },
  {
    status: "too-few-levels",
    meaning: "Too few levels have pressure, temperature and humidity.",
    fails: ({ humid }, limits) => humid.length < limits.minLevels,
  },
  {
    status: "gap",
    meaning: "Two neighbouring levels with humidity are too far apart.",
    fails: (profile, limits) =>
      someMoistLayer(profile, limits, (lower, upper) => lower.pressureHpa - upper.pressureHpa > limits.maxGapHpa),
  },
  {
    status: "impossible-value",
    meaning: "A level has a pressure, temperature or humidity that cannot occur.",
    fails: ({ humid }, limits) => humid.some((level) => isImpossible(level, limits)),
  },
  {
    status: "unordered-levels",
    meaning: "Pressure rises on the way up.",
    fails: ({ reversalHpa }, limits) => reversalHpa > limits.maxReversalHpa,
  },
  {
    status: "repeated-level",
    meaning: "One pressure is given twice, with temperatures that disagree.",
    fails: ({ repeatConflictK }, limits) => repeatConflictK > limits.maxRepeatConflictK,
  },
  {
    status: "temperature-spike",
    meaning: "A layer cools far faster than rising air can, as after a wrong sign or digit.",
    fails: (profile, limits) =>
      someMoistLayer(profile, limits, (lower, upper) => {
        if (lower.temperatureK - upper.temperatureK <= limits.maxSuperadiabaticK) return false;
        return adiabaticK(lower, upper.pressureHpa) - upper.temperatureK > limits.maxSuperadiabaticK;
      }),
  },
  {
    status: "surface-off-ground",
    meaning: "The first level is a standard one below or above the station, and the ground itself has none.",
    fails: isOffGround,
  },
  {
    status: "surface-too-cold",
    meaning: "The surface is colder than the air just above it by more than any real inversion.",
    fails: isSurfaceTooCold,
  },
  {
    status: "surface-too-warm",
    meaning: "The surface is warmer than the air just above it by more than sunshine can make it.",
    fails: isSurfaceTooWarm,
  },
  {
    status: "surface-unlike-climate",
    meaning: "Surface temperature or pressure is beyond any weather at this latitude and height.",
    fails: isUnlikeClimate,
  },
  {
    status: "inconsistent-heights",
    meaning: "The reported heights disagree with those that its pressures and temperatures give.",
    fails: hasInconsistentHeights,
  },
];

/** What each status of a rejected sounding means, in the order in which the rules are tried. */
export const SOUNDING_STATUSES: Readonly<Record<string, string>> = {
  truncated: "The file ends, or the next sounding starts, before this one's last level.",
  unreadable: "Some of its levels could not be read.",
  "no-time": "The file gives its date and no hour.",
  ...Object.fromEntries(RULES.map(({ status, meaning }) => [status, meaning])),
  duplicate: "An earlier sounding of the same station and hour was accepted.",
  "out-of-season": "Surface temperature or pressure is far from what the station's long record has in that season.",
};

/** The status of the first rule that a profile fails, or `ok`. */
export function profileStatus(profile: Profile, limits: Required<QualityLimits>, site: Site): string {
  return RULES.find((rule) => rule.fails(profile, limits, site))?.status ?? "ok";
}
