import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { sep } from "node:path";
import { UsageError } from "@wetdelay/core";

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

/** Whether a file is Parquet, or starts with these column names in any of our text formats. */
function isEarlierResult(path: string, names: readonly string[]): boolean {
  const head = Buffer.alloc(2048);
  const descriptor = openSync(path, "r");
  const text = head.toString("latin1", 0, readSync(descriptor, head));
  closeSync(descriptor);
  return text === "" || text.startsWith("PAR1") || names.every((name) => text.includes(name));
}

/** Refuses to write over a named input, or over a file in an input folder that is not an earlier table of this kind. */
export function guardInputs(output: string, names: readonly string[], inputs: readonly string[]): void {
  const target = realPathOf(output);
  if (!target || !statSync(target).isFile()) return;
  const paths = inputs.map(realPathOf);
  const isInFolder = paths.some((path) => path !== undefined && target.startsWith(path + sep));
  if (paths.includes(target) || (isInFolder && !isEarlierResult(target, names))) {
    throw new UsageError(`the results would overwrite the input ${output}`);
  }
}
