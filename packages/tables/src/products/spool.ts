import type { Scratch } from "./product.js";

const CHUNK_VALUES = 1 << 15;

type Values = Float32Array | Float64Array;

interface ValuesKind {
  new (length: number): Values;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Values;
}

/** One column of numbers, written once and then read in order. Full chunks wait in scratch space. */
export class Spool {
  private readonly stored: (() => Float64Array)[] = [];
  private chunk: Values;
  private filled = 0;

  constructor(
    private readonly Kind: ValuesKind,
    private readonly scratch: Scratch | undefined,
  ) {
    this.chunk = new Kind(CHUNK_VALUES);
  }

  push(value: number): void {
    this.chunk[this.filled++] = value;
    if (this.filled < CHUNK_VALUES) return;
    const words = new Float64Array(this.chunk.buffer);
    this.stored.push(this.scratch?.store([words]) ?? held(words));
    this.chunk = new this.Kind(CHUNK_VALUES);
    this.filled = 0;
  }

  /** Starts reading from the first value. */
  reader(): SpoolReader {
    let index = 0;
    return new SpoolReader(() => {
      const words = this.stored[index++]?.();
      return words ? new this.Kind(words.buffer, words.byteOffset, CHUNK_VALUES) : this.chunk;
    });
  }
}

// Apart from `push`, so that a stored chunk is held by no closure.
const held = (words: Float64Array) => (): Float64Array => words;

/** Gives a spool's values one by one. The caller knows how many there are. */
export class SpoolReader {
  private chunk: Values = new Float32Array();
  private at = 0;

  constructor(private readonly nextChunk: () => Values) {}

  next(): number {
    if (this.at === this.chunk.length) {
      this.chunk = this.nextChunk();
      this.at = 0;
    }
    return this.chunk[this.at++] as number;
  }
}
