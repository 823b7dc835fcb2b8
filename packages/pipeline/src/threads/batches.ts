import type { Input } from "../host.js";

/** Inputs in their order, in batches of about `maxBytes`, so that handing a small file to a thread costs less than reading it. */
export function batchesOf(inputs: readonly Input[], maxBytes: number): Input[][] {
  const batches: Input[][] = [];
  let bytes = Infinity;
  for (const input of inputs) {
    if (bytes >= maxBytes) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1)?.push(input);
    bytes += input.size;
  }
  return batches;
}
