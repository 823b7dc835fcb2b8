import { MINUTE_MS } from "../records/time.js";
import type { IwvSeries } from "./retrieval.js";

/** Each divides the next, so that steps can be joined. */
const STEPS_MS = [1 / 60, 1, 5, 15, 30, 60, 180, 360].map((minutes) => Math.round(minutes * MINUTE_MS));
/** A leap year of hours fits. */
const MAX_STEPS = 9000;

/** Sums over one step. */
interface Step {
  startMs: number;
  n: number;
  timeMs: number;
  iwvKgm2: number;
  sigmaKgm2: number;
}

/** Sums results, which come in order of time, over steps of one length. */
export class StepSums {
  readonly steps: Step[] = [];
  private last: Step | undefined;

  constructor(readonly stepMs: number) {}

  /** Adds `n` epochs at one mean time, with the sums of their IWV and of their uncertainty. */
  add(timeMs: number, iwvKgm2: number, sigmaKgm2: number, n = 1): void {
    if (!this.last || timeMs >= this.last.startMs + this.stepMs) {
      const startMs = Math.floor(timeMs / this.stepMs) * this.stepMs;
      this.last = { startMs, n: 0, timeMs: 0, iwvKgm2: 0, sigmaKgm2: 0 };
      this.steps.push(this.last);
    }
    this.last.n += n;
    this.last.timeMs += n * (timeMs - this.last.startMs);
    this.last.iwvKgm2 += iwvKgm2;
    this.last.sigmaKgm2 += sigmaKgm2;
  }
}

const meanTimeMs = ({ startMs, timeMs, n }: Step): number => startMs + timeMs / n;

/** Means over steps that grow longer whenever there are too many, so that memory does not grow with the record. */
export class StepMeans {
  private sums: StepSums | undefined = new StepSums(STEPS_MS[0] as number);

  add(timeMs: number, iwvKgm2: number, sigmaKgm2: number): void {
    this.sums?.add(timeMs, iwvKgm2, sigmaKgm2);
    while (this.sums && this.sums.steps.length > MAX_STEPS) {
      const longerMs = STEPS_MS[STEPS_MS.indexOf(this.sums.stepMs) + 1];
      const longer: StepSums | undefined = longerMs ? new StepSums(longerMs) : undefined;
      for (const step of this.sums.steps) longer?.add(meanTimeMs(step), step.iwvKgm2, step.sigmaKgm2, step.n);
      this.sums = longer;
    }
  }

  summary(): IwvSeries | undefined {
    if (!this.sums) return undefined;
    const { steps, stepMs } = this.sums;
    return {
      stepMs: steps.every(({ n }) => n === 1) ? 0 : stepMs,
      timeMs: new Float64Array(steps.map(meanTimeMs)),
      counts: new Uint32Array(steps.map(({ n }) => n)),
      iwvKgm2: new Float32Array(steps.map(({ iwvKgm2, n }) => iwvKgm2 / n)),
      sigmaKgm2: new Float32Array(steps.map(({ sigmaKgm2, n }) => sigmaKgm2 / n)),
    };
  }
}
