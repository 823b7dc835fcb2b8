import type { ThreadPiece } from "@wetdelay/pipeline";

/** What a thread of `iwv` starts with. */
export interface ThreadData {
  readonly shelfPath: string;
  readonly shelfLength: BigInt64Array;
  /** How many bytes it has handed over that are not yet written. It waits while they exceed the limit. */
  readonly backlog: Int32Array;
  readonly maxBacklogBytes: number;
}

/** What a thread is sent. */
export type Order = { readonly stage: unknown } | { readonly task: unknown };

/** What it sends back. A structured clone drops an error's own fields, which tell its kind, so they go beside it. */
export type Reply =
  | { readonly kind: "piece"; readonly piece: ThreadPiece }
  | { readonly kind: "done" }
  | { readonly kind: "failed"; readonly error: Error; readonly fields: object };

export const bytesIn = ({ chunks = [] }: ThreadPiece): number => chunks.reduce((sum, { length }) => sum + length, 0);
