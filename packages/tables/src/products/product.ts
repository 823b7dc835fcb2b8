import type { NoticeOptions, Provenance, Refractivity, TmModel } from "@wetdelay/core";

/** The formats that only water vapour can be written in. */
export const PRODUCT_FORMATS = ["netcdf", "sinex-tro"] as const;

/** One of {@link PRODUCT_FORMATS}. */
export type ProductFormat = (typeof PRODUCT_FORMATS)[number];

/** What stands near the start of every file that we write in each format, and tells it from someone else's. */
export const PRODUCT_MARKS: Readonly<Record<ProductFormat, readonly string[]>> = {
  netcdf: ["CDF\x02", "timeSeries", "wetdelay "],
  "sinex-tro": ["%=TRO 2.00", " SOFTWARE           wetdelay "],
};

/** Room for numbers that should not stay in memory. */
export interface Scratch {
  /** Stores columns, and gives the function that brings them back as one array, end to end. */
  store(columns: readonly Float64Array[]): () => Float64Array;
}

/** What the writer of a product is lent and told. */
export interface ProductOptions extends NoticeOptions {
  /** Without it, the rows wait in memory, at about 50 bytes each. */
  readonly scratch?: Scratch;
  /** The constants that the rows were retrieved with. Bevis et al. (1994) by default. */
  readonly refractivity?: Refractivity;
}

/** How the rows of a product were made. */
export interface ProductOrigin {
  /** The version, the inputs and the settings. */
  readonly provenance: Provenance;
  /** The model of Tm. */
  readonly model: Pick<TmModel, "id" | "source" | "equation">;
}

/** A file whose header depends on all its rows, and which is therefore written after the last. */
export interface Product<Row> {
  /** Takes the next row. Rows come station by station, each station's with one `site` object and in order of time. */
  add(row: Row): void;
  /** The file, in pieces. A piece may be overwritten when the next is asked for. */
  bytes(origin: ProductOrigin): Iterable<Uint8Array>;
}
