import type { NetworkData } from "./network.js";

/** One form of the model: its departure from Bevis's line, and its uncertainty. */
export interface FormData {
  readonly tm: NetworkData;
  readonly sigma: NetworkData;
}

/** `sparse` serves where the wet delay, the time or the place is missing. A `gpt3` form is averaged with its namesake. */
export type FormName = "humid" | "dry" | "sparse" | "gpt3Humid" | "gpt3Dry";

/** What `pnpm train-world` makes. */
export interface TrainedWorld {
  readonly id: string;
  /** What it was trained on, in words. */
  readonly data: string;
  readonly forms: Readonly<Partial<Record<FormName, FormData>>>;
  /** The trained stations that have no WMO number, and the numbers that `unpackSpans` reads. */
  readonly names: readonly string[];
  readonly spans: string;
}
