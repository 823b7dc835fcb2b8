import { type IwvUncertainty, iwvUncertainty } from "../retrieve/uncertainty.js";
import type { WaterVapour } from "../retrieve/water-vapour.js";
import type { RetrievalTotals } from "./retrieval.js";

/** A model may put a number in its note, so that every one differs. */
const MAX_NOTES = 10;

/** Counts the first `limit` different texts. It is quick where each is like the one before. */
class TextCounts {
  private readonly counts = new Map<string, { n: number }>();
  private lastText: string | undefined;
  private last = { n: 0 };

  constructor(private readonly limit: number) {}

  add(text: string): void {
    if (text !== this.lastText) {
      this.lastText = text;
      this.last = this.counts.get(text) ?? { n: 0 };
      if (this.counts.size < this.limit) this.counts.set(text, this.last);
    }
    this.last.n++;
  }

  summary(): Record<string, number> {
    return Object.fromEntries([...this.counts].map(([text, { n }]) => [text, n]));
  }
}

/** Sums a station's results. Uncertainties are summed as squares, so that the parts still add up to the whole. */
export class TotalSums {
  private readonly squares = { ztd: 0, pressure: 0, tm: 0, constants: 0, total: 0, zwd: 0 };
  private readonly sources = new TextCounts(Infinity);
  private readonly notes = new TextCounts(MAX_NOTES);
  private n = 0;
  private iwvKgm2 = 0;
  private tmK = 0;
  private minKgm2 = Infinity;
  private maxKgm2 = -Infinity;
  private maxHeightCorrectionM = 0;

  add({ iwvKgm2, tmK, zwdMm, weatherSource, note, heightCorrectionM }: WaterVapour, parts: IwvUncertainty): void {
    const { squares } = this;
    this.n++;
    this.iwvKgm2 += iwvKgm2;
    this.tmK += tmK;
    this.minKgm2 = Math.min(this.minKgm2, iwvKgm2);
    this.maxKgm2 = Math.max(this.maxKgm2, iwvKgm2);
    this.maxHeightCorrectionM = Math.max(this.maxHeightCorrectionM, Math.abs(heightCorrectionM) || 0);
    squares.ztd += parts.ztdKgm2 ** 2;
    squares.pressure += parts.pressureKgm2 ** 2;
    squares.tm += parts.tmKgm2 ** 2;
    squares.constants += parts.constantsKgm2 ** 2;
    squares.total += parts.totalKgm2 ** 2;
    squares.zwd += zwdMm ** 2;
    this.sources.add(weatherSource);
    if (note) this.notes.add(note);
  }

  summary(): RetrievalTotals | undefined {
    const { n, squares, minKgm2, maxKgm2, maxHeightCorrectionM } = this;
    if (n === 0) return undefined;
    const rms = (sumOfSquares: number): number => Math.sqrt(sumOfSquares / n);
    const unitSigmas = { ztdSigmaMm: 1, pressureSigmaHpa: 1, tmSigmaK: 1 };
    const perUnit = iwvUncertainty({ zwdMm: rms(squares.zwd), zhdMm: 0, tmK: this.tmK / n, ...unitSigmas });
    return {
      meanKgm2: this.iwvKgm2 / n,
      minKgm2,
      maxKgm2,
      budget: {
        ztdKgm2: rms(squares.ztd),
        pressureKgm2: rms(squares.pressure),
        tmKgm2: rms(squares.tm),
        constantsKgm2: rms(squares.constants),
        totalKgm2: rms(squares.total),
        ztdSigmaMm: rms(squares.ztd) / perUnit.ztdKgm2,
        pressureSigmaHpa: rms(squares.pressure) / perUnit.pressureKgm2,
        tmSigmaK: rms(squares.tm) / perUnit.tmKgm2,
      },
      weatherSources: this.sources.summary(),
      notes: this.notes.summary(),
      maxHeightCorrectionM,
    };
  }
}
