import { createHash, randomUUID } from "node:crypto";
import { createReadStream, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";

/** A hidden name under which a file is written until it is whole. */
export const draftIn = (folder: string): string => join(folder, `.wetdelay-${randomUUID()}.part`);

/** Writes a small file whole or not at all. */
export function writeWholeFile(path: string, text: string): void {
  const draft = draftIn(dirname(path));
  try {
    writeFileSync(draft, text, { flag: "wx" });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

export async function sha256Of(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex");
}

/** The system's plain words for its error, such as "permission denied". Undefined for any other error. */
export function systemWordsOf(error: unknown): string | undefined {
  if (!(error instanceof Error && "syscall" in error && "errno" in error)) return undefined;
  return getSystemErrorMap().get(Number(error.errno))?.[1] ?? error.message;
}
