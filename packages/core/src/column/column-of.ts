import { standardHeightM } from "../physics/barometry.js";
import { GAS_CONSTANT_VAPOUR } from "../physics/constants.js";
import { hydrostaticDelayMm } from "../physics/delay.js";
import { BEVIS_1994, type Refractivity } from "../physics/refractivity.js";
import { groundIndexOf } from "../quality/ground.js";
import { thicknessM } from "../quality/heights.js";
import { DEFAULT_QUALITY_LIMITS, type QualityLimits } from "../quality/limits.js";
import { profileStatus } from "../quality/rules.js";
import type { Column } from "../records/column.js";
import type { Profile, ProfileLevel } from "../records/profile.js";
import type { Site } from "../records/site.js";
import type { Sounding } from "../records/sounding.js";
import { integrateAsPaper, integrateSmoothly, paperVapourHpa } from "./integrate.js";
import { impliedLaunchMs } from "./launch.js";
import { profileOf } from "./profile.js";

/** How a sounding is checked and integrated. */
export interface ColumnOptions {
  /**
   * `smooth`, the default, takes vapour pressure over liquid water, with temperature and relative humidity linear
   * in ln p. `paper` uses Eq. 3 and 4 of Musa et al. (2017).
   */
  readonly method?: "smooth" | "paper";
  /** Bevis et al. (1994) by default. */
  readonly refractivity?: Refractivity;
  /** Changes to the limits of quality control. */
  readonly limits?: Partial<QualityLimits>;
}

/** Gravity here is within 0.27% of that anywhere, so IWV is too. Tm does not depend on it. */
const UNKNOWN_LATITUDE_DEG = 45;
/** A reported height further up than this says too little about the surface's. */
const MAX_HEIGHT_REACH_HPA = 200;

const vapourHpa = (level: ProfileLevel): number => level.saturationRatio * level.saturationHpa;

/** The surface's reported height or, as it often has none, the lowest reported height less the thickness below it. */
function surfaceHeightM({ levels, surface }: Profile): number | undefined {
  if (!surface) return undefined;
  let below = surface;
  let riseM = 0;
  for (const level of levels) {
    if (surface.pressureHpa - level.pressureHpa > MAX_HEIGHT_REACH_HPA) break;
    riseM += thicknessM(below, level);
    const heightM = level.heightM - riseM;
    // Weather moves the height of a pressure by a few hundred metres at most, so one further off is a fault.
    if (Math.abs(heightM - standardHeightM(surface.pressureHpa)) < 700) return Math.round(heightM);
    below = level;
  }
  return undefined;
}

/** Not a spread: in Node 20, one that adds a member gives each object a shape of its own, which slows all who read it. */
const withHeight = (site: Site, heightM: number | undefined): Site => Object.assign({}, site, { heightM });

/**
 * Checks a sounding and integrates it: Tm = ∫(e/T)dz ÷ ∫(e/T²)dz, IWV = ∫e/(Rv·T)dz and
 * ZWD = 10⁻⁶ ∫(k₂′·e/T + k₃·e/T²)dz. One that fails quality control has a status and no result.
 * Without a latitude there is no ZHD, and IWV uses the gravity of 45°.
 *
 * @example
 * for await (const record of igra.read({ name, bytes })) {
 *   if (record.kind === "sounding") console.log(columnOf(record).tmK);
 * }
 */
export function columnOf(sounding: Sounding, options: ColumnOptions = {}): Column {
  const { method = "smooth", refractivity = BEVIS_1994 } = options;
  const limits = options.limits ? { ...DEFAULT_QUALITY_LIMITS, ...options.limits } : DEFAULT_QUALITY_LIMITS;
  const surfaceIndex = groundIndexOf(sounding, limits);
  const profile = profileOf(sounding, surfaceIndex);
  const { surface, humid } = profile;
  const { latDeg, heightM = surfaceHeightM(profile) } = sounding.site;
  let status = sounding.defect ?? profileStatus(profile, limits, sounding.site);

  let overT = NaN;
  let overTSquared = NaN;
  let zhdMm = NaN;
  if (status === "ok" && surface) {
    const baseHeightM = heightM ?? standardHeightM(surface.pressureHpa);
    const integrate = method === "paper" ? integrateAsPaper : integrateSmoothly;
    const integrals = integrate(humid, latDeg ?? UNKNOWN_LATITUDE_DEG, baseHeightM);
    if (integrals.overTSquared > 0) {
      ({ overT, overTSquared } = integrals);
      zhdMm = hydrostaticDelayMm(surface.pressureHpa, latDeg ?? NaN, baseHeightM, refractivity);
    } else status = "no-humidity";
  }
  const column: Column = {
    kind: "column",
    origin: sounding.origin,
    site: heightM === sounding.site.heightM ? sounding.site : withHeight(sounding.site, heightM),
    timeMs: sounding.timeMs,
    launchTimeMs: sounding.launchTimeMs ?? impliedLaunchMs(sounding.timeMs),
    psHpa: surface?.pressureHpa ?? NaN,
    tsK: surface?.temperatureK ?? NaN,
    esHpa: surface ? (method === "paper" ? paperVapourHpa : vapourHpa)(surface) : NaN,
    tmK: overT / overTSquared,
    iwvKgm2: (100 * overT) / GAS_CONSTANT_VAPOUR,
    zwdMm: 1e-3 * (refractivity.k2Prime * overT + refractivity.k3 * overTSquared),
    zhdMm,
    levels: humid.length,
    topHpa: humid.at(-1)?.pressureHpa ?? NaN,
    status,
  };
  const caveat = sounding.caveat ?? (surfaceIndex === sounding.surfaceIndex ? undefined : "first-row-below-ground");
  return caveat ? { ...column, caveat } : column;
}
