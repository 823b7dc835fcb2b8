import { InputError } from "@wetdelay/core";
import type { Files, Input, OutputFile } from "@wetdelay/pipeline";
import { blobInput } from "./blob-input.js";

/** A folder of blobs, which a browser can move to disk when they grow large. */
export class BlobFiles implements Files {
  readonly blobs = new Map<string, Blob>();

  async list(paths: readonly string[]): Promise<Input[]> {
    return paths.map((path) => this.get(path));
  }

  get(path: string): Input {
    const blob = this.blobs.get(path);
    if (!blob) throw new InputError(`${path}: there is no such file`);
    return { ...blobInput({ path, blob }), isNamed: true };
  }

  has(path: string): boolean {
    return this.blobs.has(path);
  }

  namesIn(folder: string): string[] {
    const inside = [...this.blobs.keys()].filter((path) => path.startsWith(`${folder}/`));
    return [...new Set(inside.flatMap((path) => path.slice(folder.length + 1).split("/", 1)))];
  }

  join(...parts: string[]): string {
    return parts.join("/");
  }

  create(path: string): OutputFile {
    const parts: Blob[] = [];
    return {
      isTerminal: false,
      write: (data) => void parts.push(new Blob([data as BlobPart])),
      commit: () => void this.blobs.set(path, new Blob(parts)),
    };
  }
}
