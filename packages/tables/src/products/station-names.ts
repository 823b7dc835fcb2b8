import { type NoticeOptions, type Site, stationKey } from "@wetdelay/core";

/** What a format lets a station be called. */
interface NameRule {
  readonly format: string;
  readonly maxLength: number;
  /** The nearest name that the format allows, of any length. */
  tidied(id: string): string;
}

/** A different name for each station. Ids that the format allows are kept, and every change is told. */
export function stationNames(sites: readonly Site[], rule: NameRule, { onNotice }: NoticeOptions): string[] {
  const kept = new Set<string>();
  const isKept = sites.map(({ id }) => {
    const isFree = id.length <= rule.maxLength && rule.tidied(id) === id && !kept.has(id.toUpperCase());
    if (isFree) kept.add(id.toUpperCase());
    return isFree;
  });
  // A new name must not be another spelling of a station's either, as ZIMM is of ZIMM00CHE.
  const taken = new Set(Array.from(kept, stationKey));
  return sites.map(({ id, latDeg, lonDeg }, index) => {
    if (isKept[index]) return id;
    const stem = rule.tidied(id);
    let name = stem.slice(0, rule.maxLength);
    for (let count = 2; taken.has(stationKey(name)); count++)
      name = `${stem.slice(0, rule.maxLength - `_${count}`.length)}_${count}`;
    taken.add(stationKey(name));
    const place = latDeg === undefined ? "" : ` at ${latDeg.toFixed(3)}, ${lonDeg?.toFixed(3)}`;
    const limit = rule.maxLength < Infinity ? `, of up to ${rule.maxLength} plain characters` : "";
    onNotice?.({
      severity: "note",
      message: `${id}${place} is written as ${name}, since ${rule.format} needs a different name for each station${limit}`,
      topic: "renamed station",
    });
    return name;
  });
}
