import { type Column, isSameSite, type Origin } from "@wetdelay/core";
import type { Item } from "./read-input.js";

/** Items on their way from a thread, or in waiting. Columns go as numbers, since objects are large and slow to clone. */
export interface PackedItems {
  /** The columns, row after row. */
  readonly numbers: Float64Array;
  /** What columns share, and refer to by index. */
  readonly labels: readonly (Pick<Column, "site" | "status" | "caveat"> & Pick<Origin, "file">)[];
  /** The items that are not columns. */
  readonly others: readonly Item[];
}

const ROW_LENGTH = 13;

export class ItemPacker {
  private readonly numbers: number[] = [];
  private readonly labels: PackedItems["labels"][number][] = [];
  private readonly labelIndices = new Map<string, number>();
  private readonly others: Item[] = [];
  /** Spares most columns the making of a key. A height that is worked out differs from one sounding to the next. */
  private readonly lastLabelAtHeight = new Map<number | undefined, number>();

  readonly add = (item: Item): void => {
    if (item.kind !== "column") {
      this.others.push(item);
      return;
    }
    const { origin } = item;
    const label = this.labelOf(item);
    this.numbers.push(label, origin.line ?? 0, item.timeMs, item.launchTimeMs, item.psHpa, item.tsK, item.esHpa);
    this.numbers.push(item.tmK, item.iwvKgm2, item.zwdMm, item.zhdMm, item.levels, item.topHpa);
  };

  private labelOf({ origin: { file }, site, status, caveat }: Column): number {
    let label = this.lastLabelAtHeight.get(site.heightM) ?? 0;
    const last = this.labels[label];
    if (last?.file === file && last.status === status && last.caveat === caveat && isSameSite(last.site, site))
      return label;
    const key = JSON.stringify([file, status, caveat, site]);
    label = this.labelIndices.get(key) ?? this.labels.push({ file, site, status, caveat }) - 1;
    this.labelIndices.set(key, label);
    this.lastLabelAtHeight.set(site.heightM, label);
    return label;
  }

  packed(): PackedItems {
    return { numbers: new Float64Array(this.numbers), labels: this.labels, others: this.others };
  }
}

/** The items that a thread packed. */
export function* unpackedItems({ numbers, labels, others }: PackedItems): Generator<Item> {
  yield* others;
  for (let start = 0; start < numbers.length; start += ROW_LENGTH) {
    let at = start;
    const next = (): number => numbers[at++] as number;
    const { file, site, status, caveat } = labels[next()] as PackedItems["labels"][number];
    const column: Column = {
      kind: "column",
      origin: { file, line: next() || undefined },
      site,
      timeMs: next(),
      launchTimeMs: next(),
      psHpa: next(),
      tsK: next(),
      esHpa: next(),
      tmK: next(),
      iwvKgm2: next(),
      zwdMm: next(),
      zhdMm: next(),
      levels: next(),
      topHpa: next(),
      status,
      caveat,
    };
    yield column;
  }
}
