import { INPUT, type InputName, type Inputs } from "./inputs.js";

/** A trained network with one hidden layer. */
export interface NetworkData {
  /** For each input: its name, its mean and spread, and the lowest and highest value that it was trained on. */
  readonly inputs: readonly (readonly [InputName, number, number, number, number])[];
  /** The lowest and highest output. */
  readonly rangeK: readonly [number, number];
  /**
   * Thousandths, parted by spaces. A row holds a weight for each input, a bias, and the row's weight in the output.
   * The first row is added as it is, and the others through the ramp (z + √(1 + z²)) / 2.
   */
  readonly weights: string;
}

/** Evaluates a network. Each input is held to its trained range, and a missing one counts as its mean. */
export class Network {
  private readonly weights: Float64Array;
  /** Each input's index, mean, 1 / spread, and range. Those that change at every epoch come first. */
  private readonly scales: Float64Array;
  private readonly scaled: Float64Array;
  private readonly changing: number;
  /** Each row's sum over the fixed inputs. */
  private readonly fixedSums: Float64Array;
  private readonly lowK: number;
  private readonly highK: number;
  private version = -1;

  constructor(
    data: NetworkData,
    private readonly inputs: Inputs,
  ) {
    this.weights = Float64Array.from(data.weights.split(" "), (text) => Number(text) / 1000);
    this.scales = new Float64Array(
      data.inputs.flatMap(([name, mean, spread, low, high]) => [INPUT[name], mean, 1 / spread, low, high]),
    );
    this.scaled = new Float64Array(data.inputs.length);
    this.changing = data.inputs.filter(([name]) => INPUT[name] < INPUT.height).length;
    this.fixedSums = new Float64Array(this.weights.length / (data.inputs.length + 2));
    [this.lowK, this.highK] = data.rangeK;
  }

  /** The output for the inputs that were last read. */
  outputK(): number {
    if (this.version !== this.inputs.version) this.sumFixedInputs();
    const { weights, scaled, changing, fixedSums } = this;
    const width = scaled.length + 2;
    this.scale(changing);
    let sumK = 0;
    for (let row = 0, start = 0; row < fixedSums.length; row++, start += width) {
      let z = fixedSums[row] as number;
      for (let at = 0; at < changing; at++) z += (weights[start + at] as number) * (scaled[at] as number);
      sumK += (weights[start + width - 1] as number) * (row === 0 ? z : (z + Math.sqrt(1 + z * z)) / 2);
    }
    return Math.min(this.highK, Math.max(this.lowK, sumK));
  }

  private scale(count: number): void {
    const { scales, scaled } = this;
    const { values } = this.inputs;
    for (let at = 0, start = 0; at < count; at++, start += 5) {
      const value = values[scales[start] as number] as number;
      const low = scales[start + 3] as number;
      const high = scales[start + 4] as number;
      const held = Math.min(high, Math.max(low, value));
      scaled[at] = Number.isNaN(value) ? 0 : (held - (scales[start + 1] as number)) * (scales[start + 2] as number);
    }
  }

  private sumFixedInputs(): void {
    const { weights, scaled, fixedSums } = this;
    const count = scaled.length;
    this.scale(count);
    for (let row = 0, start = 0; row < fixedSums.length; row++, start += count + 2) {
      let z = weights[start + count] as number;
      for (let at = this.changing; at < count; at++) z += (weights[start + at] as number) * (scaled[at] as number);
      fixedSums[row] = z;
    }
    this.version = this.inputs.version;
  }
}
