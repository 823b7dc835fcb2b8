import { quantile } from "simple-statistics";
import type { Range } from "../records/range.js";
import { seededRandom } from "./seeded-random.js";
import { timeBlocks } from "./time-blocks.js";

const RESAMPLES = 2000;

/** How much lower one model's RMSE is than another's on the same samples. */
interface RmseGain {
  readonly n: number;
  readonly gain: number;
  /** The 95% percentile interval. */
  readonly interval: Range;
}

interface BlockSums {
  n: number;
  baseline: number;
  challenger: number;
}

function gainOf(count: number, blockAt: (index: number) => BlockSums): number {
  let n = 0;
  let baseline = 0;
  let challenger = 0;
  for (let index = 0; index < count; index++) {
    const block = blockAt(index);
    n += block.n;
    baseline += block.baseline;
    challenger += block.challenger;
  }
  return Math.sqrt(baseline / n) - Math.sqrt(challenger / n);
}

/** RMSE(baseline) − RMSE(challenger) where both have an error, with an interval from resampling blocks of time. */
export function bootstrapRmseGain(
  timeMs: Float64Array,
  baselineErrors: ArrayLike<number>,
  challengerErrors: ArrayLike<number>,
): RmseGain | undefined {
  const byBlock = new Map<number, BlockSums>();
  timeBlocks(timeMs).forEach((block, index) => {
    const baseline = baselineErrors[index] as number;
    const challenger = challengerErrors[index] as number;
    if (Number.isNaN(baseline + challenger)) return;
    const sums = byBlock.get(block) ?? { n: 0, baseline: 0, challenger: 0 };
    sums.n++;
    sums.baseline += baseline ** 2;
    sums.challenger += challenger ** 2;
    byBlock.set(block, sums);
  });
  const blocks = [...byBlock.values()];
  if (blocks.length < 5) return undefined;
  const random = seededRandom(1);
  const anyBlock = (): BlockSums => blocks[Math.floor(random() * blocks.length)] as BlockSums;
  const gains = Array.from({ length: RESAMPLES }, () => gainOf(blocks.length, anyBlock));
  return {
    n: blocks.reduce((sum, { n }) => sum + n, 0),
    gain: gainOf(blocks.length, (index) => blocks[index] as BlockSums),
    interval: [quantile(gains, 0.025), quantile(gains, 0.975)],
  };
}
