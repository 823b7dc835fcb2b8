import {
  type AveragingPeriod,
  BEVIS_1994,
  type IwvMean,
  isoTime,
  periodStartMs,
  rangeOf,
  type WaterVapour,
} from "@wetdelay/core";
import { baseName } from "@wetdelay/io";
import { HeldRows, type Timed } from "../held-rows.js";
import type { Product, ProductOptions, ProductOrigin } from "../product.js";
import type { Spool } from "../spool.js";
import { arrangementOf } from "./arrangement.js";
import { type Attributes, classicNetcdf, type NetcdfVariable } from "./classic.js";
import { stationCoordinates, timeCoordinates } from "./coordinates.js";
import { epochQuantities, meanQuantities, type Quantity } from "./quantities.js";

/** There is no date of writing, so that the same inputs give the same bytes. */
function provenanceOf({ provenance, model }: ProductOrigin, { refractivity = BEVIS_1994 }: ProductOptions): Attributes {
  const { version, title, inputs, options } = provenance;
  const { id, k1, k2Prime, k3 } = refractivity;
  return {
    Conventions: "CF-1.8",
    featureType: "timeSeries",
    source: `wetdelay ${version}, from GNSS zenith delays`,
    title: title ?? "Integrated water vapour from GNSS",
    history: `Made by wetdelay ${version} iwv; see the attributes settings and input_files`,
    references: [model.source.text, model.source.doi && `https://doi.org/${model.source.doi}`]
      .filter(Boolean)
      .join(" "),
    tm_model: model.id,
    tm_equation: model.equation,
    refractivity_constants: `${id}: k1 = ${k1} K/hPa, k2' = ${k2Prime} K/hPa, k3 = ${k3} K2/hPa`,
    settings: Object.entries(options)
      .map(([name, value]) => `${name}: ${value}`)
      .join("\n"),
    input_files: inputs.map(({ file, sha256 }) => `${sha256}  ${baseName(file)}`).join("\n"),
  };
}

function timeSeries<Row extends Timed>(
  quantities: readonly Quantity<Row>[],
  options: ProductOptions,
  endMsOf?: (startMs: number) => number,
): Product<Row> {
  const rows = new HeldRows(
    quantities.map(({ get }) => get),
    options.scratch,
  );
  function bytes(origin: ProductOrigin): Iterable<Uint8Array> {
    const span = rangeOf(rows.stations.flatMap(({ firstMs, lastMs }) => [firstMs, endMsOf?.(lastMs) ?? lastMs]));
    if (!span) throw new RangeError("a NetCDF file needs at least one row");
    const arrangement = arrangementOf(rows);
    if (!arrangement.isGrid) {
      const message =
        "the stations share few of their times, so the NetCDF file is a ragged array, with row_size rows for each station, and not a grid of station by time; for a grid, write fewer stations or use --every";
      options.onNotice?.({ severity: "note", message });
    }
    const sites = rows.stations.map(({ site }) => site);
    const stations = stationCoordinates(sites, options);
    const times = timeCoordinates(arrangement, endMsOf);
    const data = quantities.map(
      ({ name, type, absent, attributes }, index): NetcdfVariable => ({
        name,
        type,
        dimensions: arrangement.dimensions,
        attributes: { ...attributes(), coordinates: "time lat lon alt station" },
        open: () => arrangement.open(rows.columns[index] as Spool, absent),
      }),
    );
    return classicNetcdf({
      dimensions: { ...stations.dimensions, ...times.dimensions },
      attributes: {
        ...provenanceOf(origin, options),
        time_coverage_start: isoTime(span[0]),
        time_coverage_end: isoTime(span[1]),
      },
      variables: [...stations.variables, ...arrangement.variables, ...times.variables, ...data],
    });
  }
  return { add: (row) => rows.add(row), bytes };
}

/** Water vapour at each epoch, as CF time series in NetCDF. */
export function netcdfOfEpochs(options: ProductOptions = {}): Product<WaterVapour> {
  return timeSeries(epochQuantities(), options);
}

/** Means of water vapour over a period, as CF time series in NetCDF, with the periods' bounds. */
export function netcdfOfMeans(period: AveragingPeriod, options: ProductOptions = {}): Product<IwvMean> {
  return timeSeries(meanQuantities(), options, (startMs) => periodStartMs(period, startMs, 1));
}
