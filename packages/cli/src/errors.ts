import { getSystemErrorMap } from "node:util";

/** Whoever was reading standard output has stopped, as `head` does. That is no fault. */
export class ClosedPipe extends Error {}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "code" in error && "syscall" in error;
}

/** A system error in its plain words, such as "no such file or directory". */
export function systemErrorText(error: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}
