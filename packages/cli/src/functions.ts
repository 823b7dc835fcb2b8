import { readFileSync } from "node:fs";
import { createPipeline, type Pipeline } from "@wetdelay/pipeline";
import { BUILT_IN } from "./built-in/toolkit.js";
import { nodeHost } from "./host/node-host.js";

/** The version of this package. */
export const version: string = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;

const pipeline = createPipeline({ ...BUILT_IN, version }, nodeHost);

/**
 * Fits, ranks, retrieves and assesses. With `out`, it also writes the tables, the models and the report.
 *
 * @function
 * @example
 * const { recommendations } = await study(["downloads"], { from: "2006", to: "2008", out: "results" });
 */
export const study: Pipeline["study"] = pipeline.study;

/**
 * Water vapour and its uncertainty at each GNSS epoch.
 *
 * @function
 * @example
 * for await (const row of iwv(["delays.tro", { name: "met.csv", bytes }], { model: "world" })) console.log(row.iwvKgm2);
 */
export const iwv: Pipeline["iwv"] = pipeline.iwv;

/**
 * Tm, water vapour and delays of each sounding.
 *
 * @function
 * @example
 * await tm("MYM00048650-data.txt.zip", { from: 2008, output: "tm.parquet" });
 */
export const tm: Pipeline["tm"] = pipeline.tm;

/**
 * The levels of each sounding, as read.
 *
 * @function
 */
export const levels: Pipeline["levels"] = pipeline.levels;

/**
 * Fits models of Tm to soundings, or to the output of `tm`. With `out`, it saves them.
 *
 * @function
 */
export const fit: Pipeline["fit"] = pipeline.fit;

/**
 * Scores models of Tm against soundings.
 *
 * @function
 */
export const rank: Pipeline["rank"] = pipeline.rank;

/**
 * Scores GNSS water vapour against the nearest sonde's.
 *
 * @function
 */
export const assess: Pipeline["assess"] = pipeline.assess;

/**
 * Says what each file is, what it holds and what it lacks.
 *
 * @function
 */
export const inspect: Pipeline["inspect"] = pipeline.inspect;

/**
 * Lists the models of Tm.
 *
 * @function
 */
export const models: Pipeline["models"] = pipeline.models;
