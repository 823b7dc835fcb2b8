import { EPOCH_STATUSES, type IwvMean, LOW_COVERAGE, type WaterVapour } from "@wetdelay/core";
import { IWV_MEAN_TABLE } from "../../columns/means.js";
import { IWV_TABLE } from "../../columns/water-vapour.js";
import { scaledInteger, type Table } from "../../table.js";
import type { Attributes, NetcdfType } from "./classic.js";

/** A variable with one value for each row. */
export interface Quantity<Row> {
  readonly name: string;
  readonly type: NetcdfType;
  /** Its value where a station has no row. */
  readonly absent: number;
  get(row: Row): number;
  /** Asked after the last row. */
  attributes(): Attributes;
}

const IWV_NAME = "atmosphere_mass_content_of_water_vapor";
const IWV_UNITS = "kg m-2";
const MAX_FLAG = 2 ** 15 - 1;

/** The makers of variables from a table's columns, so that every format holds the same numbers. */
function quantitiesOf<Row>(table: Table<Row>) {
  function measure(name: string, column: string, attributes: Attributes): Quantity<Row> {
    const field = table.find((each) => each.name === column);
    if (field?.type !== "number") throw new RangeError(`the table has no numbers called ${column}`);
    const scale = 10 ** field.decimals;
    const get = (row: Row): number => scaledInteger(field.get(row) ?? NaN, scale) / scale + 0;
    if (field.decimals === 0) return { name, type: "int", absent: 0, get, attributes: () => attributes };
    return { name, type: "float", absent: NaN, get, attributes: () => ({ ...attributes, _FillValue: [NaN] }) };
  }

  /** Text as CF flags, numbered in the order of `known` and then as they are met. */
  function flags(
    name: string,
    textOf: (row: Row) => string,
    known: readonly string[],
    absent: string,
    attributes: Attributes,
  ): Quantity<Row> {
    const codes = new Map(known.map((text, code) => [text, code]));
    const wordOf = (text: string): string => text.replace(/[^\w.+@-]+/g, "_") || "none";
    function get(row: Row): number {
      const text = textOf(row);
      const code = codes.get(text);
      if (code !== undefined) return code;
      // Only a plugin that puts numbers in its notes has so many.
      const entry = codes.size < MAX_FLAG ? text : "other";
      if (!codes.has(entry)) codes.set(entry, codes.size);
      return codes.get(entry) as number;
    }
    return {
      name,
      type: "short",
      absent: known.indexOf(absent),
      get,
      attributes: () => ({
        ...attributes,
        flag_values: [...codes.values()],
        flag_meanings: Array.from(codes.keys(), wordOf).join(" "),
      }),
    };
  }
  return { measure, flags };
}

function labels<Row extends WaterVapour | IwvMean>(table: Table<Row>, more: readonly string[]): Quantity<Row>[] {
  const { flags } = quantitiesOf(table);
  return [
    flags("status", (row) => row.status, ["ok", ...Object.keys(EPOCH_STATUSES), ...more], "no-delay", {
      standard_name: "status_flag",
      long_name: "ok, or why there is no water vapour",
    }),
    flags("weather_source", (row) => row.weatherSource, ["none"], "none", {
      long_name: "source of the hydrostatic delay and, after a plus sign, of the temperature",
    }),
    flags("note", (row) => row.note, [""], "", { long_name: "what the model of Tm had to say" }),
  ];
}

/** The variables of a file of epochs. CF has no standard name for a delay or for Tm. */
export function epochQuantities(): Quantity<WaterVapour>[] {
  const { measure } = quantitiesOf(IWV_TABLE);
  const point = { cell_methods: "time: point" };
  return [
    measure("iwv", "iwv_kgm2", {
      standard_name: IWV_NAME,
      long_name: "integrated water vapour",
      units: IWV_UNITS,
      ...point,
      ancillary_variables: "iwv_sigma status weather_source note",
    }),
    measure("iwv_sigma", "iwv_sigma_kgm2", {
      standard_name: `${IWV_NAME} standard_error`,
      long_name: "standard uncertainty of integrated water vapour",
      units: IWV_UNITS,
    }),
    measure("ztd", "ztd_mm", { long_name: "zenith total delay", units: "mm", ...point }),
    measure("zhd", "zhd_mm", { long_name: "zenith hydrostatic delay", units: "mm", ...point }),
    measure("zwd", "zwd_mm", { long_name: "zenith wet delay", units: "mm", ...point }),
    measure("ps", "ps_hpa", {
      standard_name: "air_pressure",
      long_name: "pressure at the antenna",
      units: "hPa",
      ...point,
    }),
    measure("ts", "ts_k", {
      standard_name: "air_temperature",
      long_name: "temperature at the antenna",
      units: "K",
      ...point,
    }),
    measure("tm", "tm_k", { long_name: "weighted mean temperature of the atmosphere", units: "K", ...point }),
    measure("height_correction", "height_correction_m", {
      long_name: "height over which pressure was reduced, from the sensor up to the antenna",
      units: "m",
    }),
    ...labels(IWV_TABLE, []),
  ];
}

/** The variables of a file of means. */
export function meanQuantities(): Quantity<IwvMean>[] {
  const { measure } = quantitiesOf(IWV_MEAN_TABLE);
  return [
    measure("iwv", "iwv_kgm2", {
      standard_name: IWV_NAME,
      long_name: "mean integrated water vapour",
      units: IWV_UNITS,
      cell_methods: "time: mean",
      ancillary_variables: "iwv_sigma iwv_sd n n_rejected coverage status weather_source note",
    }),
    measure("iwv_sigma", "iwv_sigma_kgm2", {
      standard_name: `${IWV_NAME} standard_error`,
      long_name: "standard uncertainty of the mean",
      units: IWV_UNITS,
      comment: "Systematic parts do not shrink with the count. What the air did in gaps is not included.",
    }),
    // With no standard name, so that a search by that of IWV finds the mean alone.
    measure("iwv_sd", "iwv_sd_kgm2", {
      long_name: "standard deviation of integrated water vapour within the period",
      units: IWV_UNITS,
      cell_methods: "time: standard_deviation",
    }),
    measure("n", "n", { standard_name: "number_of_observations", long_name: "accepted epochs", units: "1" }),
    measure("n_rejected", "n_rejected", { long_name: "epochs without a result", units: "1" }),
    {
      ...measure("coverage", "coverage_pct", {
        long_name: "accepted epochs as a share of those that the station's sampling gives",
        units: "percent",
      }),
      absent: 0,
    },
    ...labels(IWV_MEAN_TABLE, [LOW_COVERAGE]),
  ];
}
