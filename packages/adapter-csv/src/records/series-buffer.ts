const WIDTH = 6;

/** A growing list of epochs of six numbers each, which holds no object for an epoch. */
export class SeriesBuffer {
  length = 0;
  #values = new Float64Array(WIDTH);

  add(timeMs: number, first: number, second: number, third: number, fourth: number, fifth: number): void {
    const at = this.length++ * WIDTH;
    if (at === this.#values.length) {
      const grown = new Float64Array(at * 2);
      grown.set(this.#values);
      this.#values = grown;
    }
    const values = this.#values;
    values[at] = timeMs;
    values[at + 1] = first;
    values[at + 2] = second;
    values[at + 3] = third;
    values[at + 4] = fourth;
    values[at + 5] = fifth;
  }

  /** One number of every epoch, by its place among the arguments of `add`. */
  column(place: number): Float64Array {
    const column = new Float64Array(this.length);
    for (let index = 0; index < this.length; index++) column[index] = this.#values[index * WIDTH + place] as number;
    return column;
  }
}
