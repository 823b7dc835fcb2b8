import type { Column } from "@wetdelay/core";
import type { Scratch } from "../host.js";
import { ItemPacker, type PackedItems, unpackedItems } from "./packed-items.js";

const COLUMNS_PER_PIECE = 20_000;

function stored({ numbers, labels, others }: PackedItems, scratch: Scratch): () => PackedItems {
  const restore = scratch.store([numbers]);
  return () => ({ numbers: restore(), labels, others });
}

/** Columns in their order, kept as numbers until their stations' whole records have been judged. */
export class ColumnLog {
  private readonly pieces: (() => PackedItems)[] = [];
  private packer = new ItemPacker();
  private count = 0;

  constructor(private readonly scratch: Scratch | undefined) {}

  add(column: Column): void {
    this.packer.add(column);
    if (!this.scratch || ++this.count % COLUMNS_PER_PIECE > 0) return;
    this.pieces.push(stored(this.packer.packed(), this.scratch));
    this.packer = new ItemPacker();
  }

  *[Symbol.iterator](): Generator<Column> {
    for (const load of [...this.pieces, () => this.packer.packed()])
      for (const item of unpackedItems(load())) if (item.kind === "column") yield item;
  }
}
