import { groupBy, type Sounding } from "@wetdelay/core";
export function joinedTempParts(parts: readonly Sounding[], merge: (a: Sounding, b: Sounding) => Sounding): Sounding[] {
  const ascents = groupBy(parts, (sounding) => `${sounding.site.id}|${sounding.timeMs}`);
  const sizeOf = (sounding: Sounding): number => (sounding.defect ? 0 : sounding.pressureHpa.length);
  return [...ascents.values()].flatMap((ascent) => {
    let [sounding, ...others] = ascent.sort((a, b) => sizeOf(b) - sizeOf(a));
    const copies: Sounding[] = [];
    for (const other of others) {
      if (other.pressureHpa.every((pressure) => sounding.pressureHpa.includes(pressure))) copies.push(other);
      else sounding = merge(sounding, other);
    }
    return [sounding, ...copies];
  });
}
