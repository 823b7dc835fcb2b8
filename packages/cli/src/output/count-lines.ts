import type { StatusCounts } from "@wetdelay/pipeline";

/** A closing count, with what to do about the commonest statuses. */
export function countLines(counts: StatusCounts): string[] {
  return counts.total > 0 ? [counts.text(), ...counts.advice().map((line) => `  ${line}`)] : [];
}
