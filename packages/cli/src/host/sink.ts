import { existsSync, mkdirSync, openSync, realpathSync, renameSync, statSync, writeSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@wetdelay/core";
import type { OutputFile } from "@wetdelay/pipeline";
import { ClosedPipe, isSystemError, systemErrorText } from "../errors.js";
import { progress } from "../output/progress.js";
import type { Temporaries } from "./temporaries.js";

/** Writes wait for the reader, so memory stays bounded. */
function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let offset = 0; offset < bytes.length; ) {
    try {
      offset += writeSync(descriptor, bytes, offset);
    } catch (error) {
      if (isSystemError(error) && (error.code === "EPIPE" || error.code === "ECONNRESET")) throw new ClosedPipe();
      if (!isSystemError(error) || error.code !== "EAGAIN") throw error;
      // A non-blocking pipe is full: give its reader a millisecond.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function writing<Result>(name: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw isSystemError(error) ? new InputError(`${name}: cannot be written: ${systemErrorText(error)}`) : error;
  }
}

export function standardOutput(): OutputFile {
  const isTerminal = process.stdout.isTTY === true;
  return {
    isTerminal,
    write(data) {
      if (!isTerminal) return writing("standard output", () => writeAll(1, data));
      progress.disable();
      process.stdout.write(typeof data === "string" ? data : Buffer.from(data));
    },
    commit() {},
  };
}

function nearestFolder(path: string): string {
  const folder = dirname(path);
  return existsSync(folder) || folder === path ? folder : nearestFolder(folder);
}

/** A file that appears whole or not at all: it is written under a hidden name, then renamed. So do its folders. */
export function atomicFile(path: string, temporaries: Temporaries): OutputFile {
  return writing(path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[\\/]$/.test(path))
      throw new InputError(`${path}: cannot be written: it is a folder`);
    // A device or a pipe, such as /dev/stdout, must be added to and not replaced.
    const isStream = existing !== undefined && (!existing.isFile() || /^\/(dev\/(std|fd\/)|proc\/)/.test(path));
    const target = existing && !isStream ? realpathSync(path) : path;
    const hiddenName = `.wetdelay-${process.pid}-${Math.random().toString(36).slice(2)}.part`;
    const draft = isStream ? undefined : temporaries.mark(join(nearestFolder(target), hiddenName));
    const descriptor = temporaries.opened(draft ? openSync(draft, "wx", existing?.mode) : openSync(target, "a"));
    return {
      isTerminal: false,
      write: (data) => writing(path, () => writeAll(descriptor, data)),
      commit: () =>
        writing(path, () => {
          temporaries.close(descriptor);
          if (!draft) return;
          mkdirSync(dirname(target), { recursive: true });
          renameSync(draft, target);
          temporaries.remove(draft);
        }),
    };
  });
}
