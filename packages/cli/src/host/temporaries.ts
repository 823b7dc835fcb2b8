import { closeSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { markTemporary, removeTemporary } from "../temporary-files.js";

/** The open files, drafts and scratch folders of one call, so that a program that goes on is left with none. */
export class Temporaries {
  private readonly paths = new Set<string>();
  private readonly descriptors = new Set<number>();

  mark(path: string): string {
    this.paths.add(path);
    return markTemporary(path);
  }

  remove(path: string): void {
    this.paths.delete(path);
    removeTemporary(path);
  }

  /** A path for scratch data in a private folder. */
  scratchPath(name: string): string {
    return join(this.mark(mkdtempSync(join(tmpdir(), "wetdelay-"))), name);
  }

  opened(descriptor: number): number {
    this.descriptors.add(descriptor);
    return descriptor;
  }

  close(descriptor: number): void {
    if (this.descriptors.delete(descriptor)) closeSync(descriptor);
  }

  clear(): void {
    for (const descriptor of this.descriptors) this.close(descriptor);
    for (const path of this.paths) this.remove(path);
  }
}
