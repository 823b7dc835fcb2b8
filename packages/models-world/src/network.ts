import { clamp } from "@wetdelay/core";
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

/** The inputs that change at every epoch are summed in one expression of this many terms, for speed. */
const TERMS = 10;
type Terms = [number, number, number, number, number, number, number, number, number, number];
/** A row's weights for those, its sum over the other inputs, and its weight in the output. */
type Row = [...Terms, fixed: number, output: number];
/** An input's index, mean, 1 / spread and range. */
type Scale = readonly [number, number, number, number, number];

/** Zeros that the engine stores as doubles. */
const zeros = (length: number): number[] => Array.from({ length }, () => -0);

/** Evaluates a network. Each input is held to its trained range, and a missing one counts as its mean. */
export class Network {
  private readonly weights: number[];
  private readonly scales: Scale[];
  private readonly scaled: number[];
  private readonly changing: number;
  private readonly rows: Row[];
  private version = -1;

  constructor(
    private readonly data: NetworkData,
    private readonly inputs: Inputs,
  ) {
    const count = data.inputs.length;
    this.weights = data.weights.split(" ").map((text) => Number(text) / 1000);
    this.scales = data.inputs.map(([name, mean, spread, low, high]) => [INPUT[name], mean, 1 / spread, low, high]);
    this.scaled = zeros(Math.max(TERMS, count));
    this.changing = data.inputs.filter(([name]) => INPUT[name] < INPUT.height).length;
    if (this.changing > TERMS) throw new Error(`a network can have ${TERMS} changing inputs at most`);
    this.rows = Array.from({ length: this.weights.length / (count + 2) }, () => zeros(TERMS + 2) as Row);
  }

  /** The output for the inputs that were last read. */
  outputK(): number {
    if (this.version !== this.inputs.version) this.sumFixedInputs();
    this.scale(this.changing);
    const { rows } = this;
    const x = this.scaled as Terms;
    // biome-ignore format: destructuring an array is slower
    const a = x[0], b = x[1], c = x[2], d = x[3], e = x[4], f = x[5], g = x[6], h = x[7], i = x[8], j = x[9];
    let sumK = 0;
    for (let row = 0; row < rows.length; row++) {
      const w = rows[row] as Row;
      const z =
        w[0] * a +
        w[1] * b +
        w[2] * c +
        (w[3] * d + w[4] * e + w[5] * f) +
        (w[6] * g + w[7] * h + w[8] * i) +
        (w[9] * j + w[10]);
      sumK += w[11] * (row === 0 ? z : 0.5 * (z + Math.sqrt(1 + z * z)));
    }
    return clamp(sumK, this.data.rangeK);
  }

  private scale(count: number): void {
    const { scales, scaled } = this;
    const { values } = this.inputs;
    for (let input = 0; input < count; input++) {
      const scale = scales[input] as Scale;
      let value = values[scale[0]] as number;
      if (value < scale[3]) value = scale[3];
      if (value > scale[4]) value = scale[4];
      scaled[input] = Number.isNaN(value) ? 0 : (value - scale[1]) * scale[2];
    }
  }

  private sumFixedInputs(): void {
    const { weights, scaled, rows, changing } = this;
    const count = this.scales.length;
    this.scale(count);
    for (let index = 0, start = 0; index < rows.length; index++, start += count + 2) {
      const row = rows[index] as Row;
      row[10] = weights[start + count] as number;
      row[11] = weights[start + count + 1] as number;
      for (let input = 0; input < count; input++) {
        const weight = weights[start + input] as number;
        if (input < changing) row[input] = weight;
        else row[10] += weight * (scaled[input] as number);
      }
    }
    this.version = this.inputs.version;
  }
}
