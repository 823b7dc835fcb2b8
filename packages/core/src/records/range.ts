/** The lowest and the highest value. */
export type Range = readonly [min: number, max: number];
