/** The value that a share of the values do not exceed, by nearest rank; NaN where there are none. Sorts them in place. */
export function quantileInPlace(values: Float64Array, share: number): number {
  return values.sort()[Math.round(share * (values.length - 1))] ?? NaN;
}

/** The same, of up to 1,000 values from all along a series. NaN is not counted. */
export function sampledQuantile(length: number, numberOf: (index: number) => number, share: number): number {
  const sample = new Float64Array(Math.min(length, 1000));
  let count = 0;
  for (let slot = 0; slot < sample.length; slot++) {
    // Steps of the golden ratio never keep time with the edges of daily files, as an even stride could.
    const within = (slot * 0.618034) % 1;
    const value = numberOf(length > sample.length ? Math.floor(((slot + within) * length) / sample.length) : slot);
    if (!Number.isNaN(value)) sample[count++] = value;
  }
  return quantileInPlace(sample.subarray(0, count), share);
}
