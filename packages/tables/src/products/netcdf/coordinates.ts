import type { NoticeOptions, Site } from "@wetdelay/core";
import { stationNames } from "../station-names.js";
import type { Arrangement } from "./arrangement.js";
import { type Attributes, inTurn, type NetcdfLayout, type NetcdfVariable } from "./classic.js";

type Coordinates = Pick<NetcdfLayout, "dimensions" | "variables">;

const NAME_RULE = {
  format: "NetCDF",
  maxLength: Infinity,
  tidied: (id: string) => id.replaceAll("\0", "_") || "unnamed",
};

/** Each station's name and place. The names' variable is called as their dimension is, so that xarray selects by them. */
export function stationCoordinates(sites: readonly Site[], options: NoticeOptions): Coordinates {
  const names = stationNames(sites, NAME_RULE, options).map((name) => new TextEncoder().encode(name));
  const width = names.reduce((longest, { length }) => Math.max(longest, length), 1);
  const characters = new Uint8Array(names.length * width);
  for (const [index, name] of names.entries()) characters.set(name, index * width);
  const place = (name: string, get: (site: Site) => number | undefined, attributes: Attributes): NetcdfVariable => ({
    name,
    type: "double",
    dimensions: ["station"],
    attributes: { ...attributes, _FillValue: sites.some((site) => get(site) === undefined) ? [NaN] : undefined },
    open: inTurn(sites.map((site) => get(site) ?? NaN)),
  });
  return {
    dimensions: { station: sites.length, name_strlen: width },
    variables: [
      {
        name: "station",
        type: "char",
        dimensions: ["station", "name_strlen"],
        attributes: { long_name: "GNSS station", cf_role: "timeseries_id", _Encoding: "utf-8" },
        open: inTurn(characters),
      },
      place("lat", (site) => site.latDeg, { standard_name: "latitude", units: "degrees_north" }),
      place("lon", (site) => site.lonDeg, { standard_name: "longitude", units: "degrees_east" }),
      place("alt", (site) => site.heightM, {
        standard_name: "altitude",
        long_name: "height of the antenna above sea level",
        units: "m",
        positive: "up",
        axis: "Z",
      }),
      place("ellipsoid_height", (site) => site.ellipsoidHeightM, {
        standard_name: "height_above_reference_ellipsoid",
        long_name: "height of the antenna above the WGS 84 ellipsoid",
        units: "m",
      }),
    ],
  };
}

/** Time and, with the function that gives a period's end from its start, its bounds. */
export function timeCoordinates(
  { along, length, openTimesMs }: Arrangement,
  endMsOf?: (startMs: number) => number,
): Coordinates {
  const time: NetcdfVariable = {
    name: "time",
    type: "double",
    dimensions: [along],
    attributes: {
      standard_name: "time",
      long_name: endMsOf ? "start of the period" : "epoch",
      units: "seconds since 1970-01-01 00:00:00",
      calendar: "standard",
      axis: "T",
      bounds: endMsOf && "time_bounds",
    },
    open() {
      const nextMs = openTimesMs();
      return () => nextMs() / 1000;
    },
  };
  if (!endMsOf) return { dimensions: { [along]: length }, variables: [time] };
  const bounds: NetcdfVariable = {
    name: "time_bounds",
    type: "double",
    dimensions: [along, "bound"],
    attributes: {},
    open() {
      const nextMs = openTimesMs();
      let [startMs, isStart] = [NaN, false];
      return () => {
        isStart = !isStart;
        if (isStart) startMs = nextMs();
        return (isStart ? startMs : endMsOf(startMs)) / 1000;
      };
    },
  };
  return { dimensions: { [along]: length, bound: 2 }, variables: [time, bounds] };
}
