import { type Range, seededRandom } from "@wetdelay/core";
import type { NetworkData } from "../../packages/models-world/src/network.js";
import { type Descent, descend } from "./descent.js";
import type { Examples } from "./examples.js";

/** Targets are divided by this, about Bevis's error. */
const UNIT_K = 4;

export const rounded = (value: number): number => Number(value.toPrecision(4));

/** Each example as often as its weight says, in a random order. */
function drawn(weights: Float64Array, draws: number, random: () => number): Int32Array {
  const perDraw = weights.reduce((sum, weight) => sum + weight, 0) / draws;
  const order = new Int32Array(draws);
  for (let draw = 0, example = -1, passed = 0; draw < draws; draw++) {
    while (passed < (draw + 0.5) * perDraw) passed += weights[++example] as number;
    const other = Math.floor(random() * (draw + 1));
    order[draw] = order[other] as number;
    order[other] = example;
  }
  return order;
}

/** The mean, spread and range of each input, over the examples that have weight. */
function scalesOf({ names, values }: Examples, weights: Float64Array): NetworkData["inputs"] {
  return names.map((name, column) => {
    let [total, sum, squares, low, high] = [0, 0, 0, Infinity, -Infinity];
    for (let example = 0; example < weights.length; example++) {
      const weight = weights[example] as number;
      const value = values[example * names.length + column] as number;
      if (weight === 0 || Number.isNaN(value)) continue;
      total += weight;
      sum += weight * value;
      squares += weight * value * value;
      if (value < low) low = value;
      if (value > high) high = value;
    }
    const spread = Math.sqrt(Math.max(0, squares / total - (sum / total) ** 2));
    return [name, rounded(sum / total), spread > 1e-3 ? rounded(spread) : 1, rounded(low), rounded(high)];
  });
}

/** Weighted least squares of a network's output against the targets. An example of no weight has no part in it. */
export function fitNetwork(
  examples: Examples,
  targetsK: Float64Array,
  weights: Float64Array,
  descent: Descent,
  rangeK: Range,
): NetworkData {
  const { values } = examples;
  const inputs = scalesOf(examples, weights);
  const count = inputs.length;
  const means = Float64Array.from(inputs, ([, mean]) => mean);
  const factors = Float64Array.from(inputs, ([, , spread]) => 1 / spread);
  const load = (example: number, x: Float64Array): number => {
    for (let at = 0; at < count; at++) {
      const value = values[example * count + at] as number;
      x[at] = Number.isNaN(value) ? 0 : (value - (means[at] as number)) * (factors[at] as number);
    }
    return (targetsK[example] as number) / UNIT_K;
  };
  const random = seededRandom(1);
  const rows = descend(descent, count, drawn(weights, descent.draws, random), load, random);
  const network = { inputs, rangeK, weights: Array.from(rows, (weight) => Math.round(weight * 1000)).join(" ") };
  return scaled(network, UNIT_K);
}

/** The network with its output multiplied, inside the same range. */
export function scaled(network: NetworkData, factor: number): NetworkData {
  const width = network.inputs.length + 2;
  const weights = network.weights
    .split(" ")
    .map((text, at) => Math.round(Number(text) * (at % width === width - 1 ? factor : 1)));
  return { ...network, weights: weights.join(" ") };
}
