import type { Adapter, Column, DelaySeries, Sounding, Station, WeatherSeries } from "@wetdelay/core";
import { defineAdapter } from "@wetdelay/io";
import { describeTable } from "./describe-table.js";
import { headerIn } from "./layout/head.js";
import { parseFile } from "./layout/parse-file.js";
import { namingOf } from "./meaning/column-option.js";

/**
 * Reads delimited tables of weather, zenith delays, stations, profile levels, or Ts and Tm samples, which it tells
 * apart by their columns. A long series comes in several pieces. Try it after all other adapters.
 *
 * @example
 * const options = { columns: { pressure: "Baro", temperature_c: "Outside" }, utcOffsetHours: 8 };
 * for await (const record of csv.read({ name, bytes }, options)) console.log(record.kind);
 */
export const csv: Adapter<WeatherSeries | DelaySeries | Station | Sounding | Column> = defineAdapter({
  format: "csv",
  readsTables: true,
  describe: describeTable,
  recognises(head, fileName) {
    // The prose and tables of a README name our columns too.
    const header = /\.md$/i.test(fileName) ? undefined : headerIn(head, false);
    return header !== undefined && header.dialect?.refusal === undefined;
  },
  listsStations: (head) => headerIn(head, false)?.kind === "stations",
  parse: (source, options) => parseFile(source, options, namingOf(options.columns)),
});
