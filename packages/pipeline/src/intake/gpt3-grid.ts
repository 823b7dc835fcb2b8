import type { Adapter } from "@wetdelay/core";
import { headText } from "@wetdelay/io";
import { lazyFormat } from "../toolkit.js";

export const isGpt3Grid = (head: Uint8Array): boolean => /^\s*%\s+lat\s+lon\s+p:a0/.test(headText(head));

/** A grid holds no records: the catalogue of models reads it, as it does that of `--gpt3`. */
const recogniser: Adapter = { format: "gpt3", recognises: isGpt3Grid, async *read() {} };

export const GPT3_GRID = lazyFormat(undefined, async () => recogniser);
