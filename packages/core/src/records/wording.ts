/** "1 sounding", "2,105 soundings". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Counts by status, the commonest first: "22 humidity-ends-low, 1 gap". */
export function countsText(counts: Iterable<readonly [string, number]>): string {
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([status, count]) => `${counted(count, "").replace(/ s?$/, "")} ${status}`)
    .join(", ");
}

/** Adds to the count of a key. */
export function addCount(counts: Map<string, number>, key: string, count = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}
