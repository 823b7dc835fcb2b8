import { GAS_CONSTANT_VAPOUR } from "../physics/constants.js";
import { tabulatedSaturationHpa } from "../physics/saturation-table.js";
import { DEFAULT_GNSS_LIMITS } from "../quality/gnss-limits.js";
import type { Notice } from "../records/notice.js";
import type { GnssStation } from "./gnss-station.js";
import type { WaterVapour } from "./water-vapour.js";

/** A saturated column is as much as 3 km of the surface's air. Warm air over a cold surface can add 10 kg/m². */
const SATURATED_DEPTH_M = 3000;
const INVERSION_KGM2 = 10;

/** The most vapour that the air over a surface at this temperature holds. */
function capacityKgm2(tsK: number): number {
  return INVERSION_KGM2 + (SATURATED_DEPTH_M * 100 * tabulatedSaturationHpa(tsK)) / (GAS_CONSTANT_VAPOUR * tsK);
}

/** Counts a station's results that are over two sigma outside what air can hold. One is noise; many are a fault. */
export class UnphysicalIwv {
  private results = 0;
  private negative = 0;
  private supersaturated = 0;

  add({ iwvKgm2, tsK, uncertainty }: WaterVapour): void {
    if (uncertainty === undefined) return;
    const marginKgm2 = 2 * uncertainty.totalKgm2;
    this.results++;
    if (iwvKgm2 < -marginKgm2) this.negative++;
    else if (iwvKgm2 > INVERSION_KGM2 && tsK > 0 && iwvKgm2 - marginKgm2 > capacityKgm2(tsK)) this.supersaturated++;
  }

  warnings({ site, maxUnphysicalIwvPct = DEFAULT_GNSS_LIMITS.maxUnphysicalIwvPct }: GnssStation): Notice[] {
    const kinds = [
      [this.negative, "well below zero", "too high, as one reduced to sea level is"],
      [this.supersaturated, "above what air of its temperature can hold", "too low, or the temperature wrong"],
    ] as const;
    return kinds.flatMap(([count, what, why]): Notice[] => {
      const sharePct = (100 * count) / this.results;
      const message = `${site.id}: ${sharePct.toFixed(0)}% of its IWV is ${what}; the pressure may be ${why}: check the weather, its units and the heights`;
      return sharePct > maxUnphysicalIwvPct ? [{ severity: "warning", message, topic: `IWV ${what}` }] : [];
    });
  }
}
