import { type BigIntStats, createReadStream, createWriteStream, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Problem, problem } from "@wetdelay/core";
import { isSystemError, systemErrorText } from "../errors.js";
import { type FileInput, fileInput } from "./file-input.js";
import type { Temporaries } from "./temporaries.js";

/** Inputs are read twice, so a stream is first copied to a scratch file. */
async function spooled(name: string, stream: NodeJS.ReadableStream, temporaries: Temporaries): Promise<FileInput> {
  const path = temporaries.scratchPath("input");
  const { pipeline } = await import("node:stream/promises");
  await pipeline(stream, createWriteStream(path));
  return fileInput({ name, path, size: statSync(path).size, isNamed: true });
}

/** The id is a bigint, since NTFS ids have 64 bits, and as doubles those of different files can be equal. */
const identityOf = (path: string, stats: BigIntStats): string =>
  stats.ino ? `${stats.dev}:${stats.ino}` : realpathSync(path);

/**
 * The files under some paths, each once, folders in order of name. Hidden entries of folders are passed over, and
 * so are the `outputs`, so that a second run does not read the results of the first.
 */
export async function listFiles(
  paths: readonly string[],
  outputs: readonly string[],
  report: (problem: Problem) => void,
  temporaries: Temporaries,
): Promise<FileInput[]> {
  const files: FileInput[] = [];
  const seen = new Set<string>();
  const written = new Set(
    outputs.flatMap((path) => {
      try {
        return [identityOf(path, statSync(path, { bigint: true }))];
      } catch {
        return [];
      }
    }),
  );

  async function visit(path: string, isNamed: boolean): Promise<void> {
    try {
      const stats = statSync(path, { bigint: true });
      const identity = identityOf(path, stats);
      if (seen.has(identity) || (!isNamed && written.has(identity))) return;
      seen.add(identity);
      if (stats.isFile()) files.push(fileInput({ name: path, path, size: Number(stats.size), isNamed }));
      else if (stats.isDirectory()) {
        const entries = readdirSync(path).filter((entry) => !entry.startsWith("."));
        if (isNamed && entries.length === 0) report(problem("error", { file: path }, "the folder holds no files"));
        for (const entry of entries.sort()) await visit(join(path, entry), false);
      } else if (isNamed) files.push(await spooled(path, createReadStream(path), temporaries));
    } catch (error) {
      if (!isSystemError(error)) throw error;
      report(problem("error", { file: path }, `cannot be read: ${systemErrorText(error)}`));
    }
  }

  for (const path of new Set(paths)) {
    if (path === "-") files.push(await spooled("standard input", process.stdin, temporaries));
    else await visit(path, true);
  }
  return files;
}
