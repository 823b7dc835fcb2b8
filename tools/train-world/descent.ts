// Fits a network of one hidden layer by stochastic gradient descent, with Adam (Kingma and Ba 2015).

export interface Descent {
  readonly units: number;
  /** How many examples are shown. */
  readonly draws: number;
  /** The penalty on squared weights. */
  readonly decay: number;
}

const BATCH = 32;
const FIRST_STEP = 0.02;
const WARM_UP_BATCHES = 50;

/** A standard normal number, by Box and Muller's method. */
export const normal = (random: () => number): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** Adds one example's gradient of half the squared error. `rows` and `gradient` are laid out as in `NetworkData`. */
function addGradient(
  rows: Float64Array,
  gradient: Float64Array,
  x: Float64Array,
  target: number,
  ramps: Float64Array,
  slopes: Float64Array,
): void {
  const count = x.length;
  let error = -target;
  for (let row = 0, start = 0; row < ramps.length; row++, start += count + 2) {
    let z = rows[start + count] as number;
    for (let at = 0; at < count; at++) z += (rows[start + at] as number) * (x[at] as number);
    const root = Math.sqrt(1 + z * z);
    const ramp = row === 0 ? z : (z + root) / 2;
    ramps[row] = ramp;
    slopes[row] = row === 0 ? 1 : ramp / root;
    error += (rows[start + count + 1] as number) * ramp;
  }
  error /= BATCH;
  for (let row = 0, start = 0; row < ramps.length; row++, start += count + 2) {
    const share = error * (rows[start + count + 1] as number) * (slopes[row] as number);
    for (let at = 0; at < count; at++) (gradient[start + at] as number) += share * (x[at] as number);
    (gradient[start + count] as number) += share;
    if (row > 0) (gradient[start + count + 1] as number) += error * (ramps[row] as number);
  }
}

/**
 * The weights, after each of `order`'s examples was shown once. `load` puts an example's standardised inputs in `x`
 * and gives its target, which should be about 1 in size. The step falls linearly to zero.
 */
export function descend(
  { units, decay }: Descent,
  inputCount: number,
  order: Int32Array,
  load: (example: number, x: Float64Array) => number,
  random: () => number,
): Float64Array {
  const width = inputCount + 2;
  const rows = new Float64Array((units + 1) * width).map((_, at) => {
    const isOutput = at % width === width - 1;
    return at < width ? Number(isOutput) : normal(random) * (isOutput ? 0.1 : 1 / Math.sqrt(inputCount));
  });
  const decays = rows.map((_, at) => (at < width || at % width === inputCount ? 0 : decay));
  const zeros = (length: number): Float64Array => new Float64Array(length);
  const [gradient, mean, square] = [zeros(rows.length), zeros(rows.length), zeros(rows.length)];
  const [x, ramps, slopes] = [zeros(inputCount), zeros(units + 1), zeros(units + 1)];
  const batches = Math.floor(order.length / BATCH);
  for (let batch = 0; batch < batches; batch++) {
    gradient.fill(0);
    for (let draw = batch * BATCH; draw < (batch + 1) * BATCH; draw++)
      addGradient(rows, gradient, x, load(order[draw] as number, x), ramps, slopes);
    const schedule = (1 - batch / batches) * Math.min(1, (batch + 1) / WARM_UP_BATCHES);
    const step = FIRST_STEP * schedule * Math.sqrt(1 - 0.99 ** (batch + 1));
    for (let at = 0; at < rows.length; at++) {
      const slope = (gradient[at] as number) + (decays[at] as number) * (rows[at] as number);
      mean[at] = 0.9 * (mean[at] as number) + 0.1 * slope;
      square[at] = 0.99 * (square[at] as number) + 0.01 * slope * slope;
      (rows[at] as number) -= (step * (mean[at] as number)) / (Math.sqrt(square[at] as number) + 1e-8);
    }
  }
  return rows;
}
