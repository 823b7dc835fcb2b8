import { type AveragingPeriod, type IwvMean, UsageError, type WaterVapour } from "@wetdelay/core";
import {
  IWV_MEAN_TABLE,
  IWV_TABLE,
  netcdfOfEpochs,
  netcdfOfMeans,
  PRODUCT_MARKS,
  type Product,
  type ProductFormat,
  type ProductOptions,
  type ProductOrigin,
  sinexTroOfEpochs,
  type Table,
} from "@wetdelay/tables";
import { type Call, pathsOf } from "../call.js";
import { filesFor } from "../intake/inputs.js";
import { assessOptionsOf } from "../options/core-options.js";
import { isProductFormat, namedFormat } from "../options/output-format.js";
import { openOutput } from "./open-table.js";
import type { RowWriter } from "./rows.js";

/** Says how the rows were made. It is asked after the last, and only by the formats that record it. */
type OriginOf = () => Promise<ProductOrigin>;

/** What the tables of epochs and of means share, so that either may replace the other. */
const TABLE_MARKS = ["station", "iwv_kgm2", "iwv_sigma_kgm2", "weather_source", "status"];

async function openIwv<Row>(
  table: Table<Row>,
  productOf: (format: ProductFormat, options: ProductOptions) => Product<Row>,
  call: Call,
  originOf: OriginOf,
): Promise<RowWriter<Row> | undefined> {
  const { settings, host, given, messages, pace } = call;
  const { output } = settings;
  const format = namedFormat(settings);
  if (output === undefined || !isProductFormat(format)) return openOutput(table, call, TABLE_MARKS);
  const { refractivity } = assessOptionsOf(settings);
  const product = productOf(format, { scratch: host.scratch, refractivity, onNotice: messages.notice });
  const files = filesFor(output, host.files);
  files.guard?.(output, PRODUCT_MARKS[format], pathsOf(given));
  const file = files.create(output);
  if (format === "netcdf" && file.isTerminal) throw new UsageError("NetCDF is not text; give --output FILE.nc");
  return {
    add: product.add,
    async end() {
      for (const piece of product.bytes(await originOf())) {
        file.write(piece);
        await pace.breathe();
      }
      file.commit();
    },
  };
}

/** The `--output` of `iwv`, if that was given. */
export function openEpochs(call: Call, originOf: OriginOf): Promise<RowWriter<WaterVapour> | undefined> {
  const productOf = (format: ProductFormat, options: ProductOptions): Product<WaterVapour> =>
    format === "netcdf" ? netcdfOfEpochs(options) : sinexTroOfEpochs(options);
  return openIwv(IWV_TABLE, productOf, call, originOf);
}

/** The same with `--every`. */
export function openMeans(
  period: AveragingPeriod,
  call: Call,
  originOf: OriginOf,
): Promise<RowWriter<IwvMean> | undefined> {
  function productOf(format: ProductFormat, options: ProductOptions): Product<IwvMean> {
    if (format === "netcdf") return netcdfOfMeans(period, options);
    throw new UsageError(
      "SINEX_TRO holds epochs, and would pass means off as such; leave out --every, or use netcdf or csv",
    );
  }
  return openIwv(IWV_MEAN_TABLE, productOf, call, originOf);
}
