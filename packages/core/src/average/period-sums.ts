import { vapourPerWetDelay } from "../physics/delay.js";
import type { Refractivity } from "../physics/refractivity.js";
import { addCount } from "../records/wording.js";
import type { WaterVapour } from "../retrieve/water-vapour.js";

/** The epochs of one period, summed. */
export class PeriodSums {
  n = 0;
  nRejected = 0;
  meanKgm2 = 0;
  readonly sources = new Set<string>();
  readonly notes = new Set<string>();
  private readonly rejections = new Map<string, number>();
  private squaredDeviations = 0;
  private floorKgm2 = 0;
  private pressureKgm2 = 0;
  private tmKgm2 = 0;
  private constantsKgm2 = 0;
  private noiseSquared = 0;

  constructor(
    private readonly ztdSigmaFloorMm: number,
    private readonly refractivity: Refractivity | undefined,
  ) {}

  add({ status, iwvKgm2, tmK, uncertainty, weatherSource, note }: WaterVapour): void {
    if (status !== "ok" || !uncertainty) {
      this.nRejected++;
      addCount(this.rejections, status);
      return;
    }
    // Welford's update, which loses no digits where the spread is small.
    const deviationKgm2 = iwvKgm2 - this.meanKgm2;
    this.meanKgm2 += deviationKgm2 / ++this.n;
    this.squaredDeviations += deviationKgm2 * (iwvKgm2 - this.meanKgm2);

    const kgm2PerMm = vapourPerWetDelay(tmK, this.refractivity) / 1000;
    const floorKgm2 = Math.min(uncertainty.ztdKgm2, kgm2PerMm * this.ztdSigmaFloorMm);
    this.floorKgm2 += floorKgm2;
    this.noiseSquared += uncertainty.ztdKgm2 ** 2 - floorKgm2 ** 2;
    this.pressureKgm2 += uncertainty.pressureKgm2;
    this.tmKgm2 += uncertainty.tmKgm2;
    this.constantsKgm2 += uncertainty.constantsKgm2;
    this.sources.add(weatherSource);
    if (note !== "") this.notes.add(note);
  }

  get spreadKgm2(): number {
    return this.n > 1 ? Math.sqrt(this.squaredDeviations / (this.n - 1)) : NaN;
  }

  get commonestRejection(): string | undefined {
    return [...this.rejections].sort((a, b) => b[1] - a[1])[0]?.[0];
  }

  /**
   * σ² = Σ mean(part)² + mean(noise²) / `independent`. The delay's floor (orbits, antenna, multipath), the pressure,
   * Tm and the constants err the same way for days or for ever, so each keeps its mean size. The noise is what a
   * formal error has above the floor.
   */
  sigmaKgm2(independent: number): number {
    const systematicKgm2 = Math.hypot(this.floorKgm2, this.pressureKgm2, this.tmKgm2, this.constantsKgm2) / this.n;
    return Math.sqrt(systematicKgm2 ** 2 + this.noiseSquared / this.n / independent);
  }
}
