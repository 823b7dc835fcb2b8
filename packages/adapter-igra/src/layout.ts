import type { LevelBuffer } from "./level-buffer.js";

/** What differs between sounding files and derived files. Both are a header line and then a line for each level. */
export interface Layout {
  /** Whether the header goes on to the position, after the time and the count of levels. */
  readonly hasPosition: boolean;
  /** Bytes in a level's line, without trailing blanks. */
  readonly levelBytes: number;
  /** Adds the level at `start`, if each of its `levelBytes` bytes is as the format has it. `view` is of `bytes`. */
  readLevel(view: DataView, start: number, levels: LevelBuffer, bytes: Uint8Array): boolean;
}
