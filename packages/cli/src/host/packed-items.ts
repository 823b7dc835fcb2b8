import { type Column, isSameSite, type Site } from "@wetdelay/core";
import type { Item } from "@wetdelay/pipeline";

/** One input's items on their way from a worker. Columns go as numbers, since cloning objects would cost the gain. */
export interface PackedItems {
  readonly numbers: Float64Array<ArrayBuffer>;
  /** What columns share, and refer to by index. */
  readonly labels: readonly { readonly file: string; readonly site: Site; readonly status: string }[];
  readonly others: readonly Item[];
}

const ROW_LENGTH = 13;

export class ItemPacker {
  private readonly numbers: number[] = [];
  private readonly labels: PackedItems["labels"][number][] = [];
  private readonly labelIndices = new Map<string, number>();
  private readonly others: Item[] = [];
  private lastLabel = 0;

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

  private labelOf({ origin: { file }, site, status }: Column): number {
    const last = this.labels[this.lastLabel];
    if (last?.file === file && last.status === status && isSameSite(last.site, site)) return this.lastLabel;
    const key = JSON.stringify([file, status, site]);
    this.lastLabel = this.labelIndices.get(key) ?? this.labels.push({ file, site, status }) - 1;
    this.labelIndices.set(key, this.lastLabel);
    return this.lastLabel;
  }

  packed(): PackedItems {
    return { numbers: new Float64Array(this.numbers), labels: this.labels, others: this.others };
  }
}

export function* unpackedItems({ numbers, labels, others }: PackedItems): Generator<Item> {
  yield* others;
  for (let start = 0; start < numbers.length; start += ROW_LENGTH) {
    let at = start;
    const next = (): number => numbers[at++] as number;
    const { file, site, status } = labels[next()] as PackedItems["labels"][number];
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
    };
    yield column;
  }
}
