import { RADIANS_PER_DEGREE, rangeOf } from "@wetdelay/core";
import {
  type GeoPermissibleObjects,
  type GeoStream,
  geoArea,
  geoClipRectangle,
  geoEquirectangular,
  geoPath,
  geoTransform,
} from "d3-geo";
import { feature, mesh } from "topojson-client";
import { countriesAt } from "../../atlas.cjs";
import { type Markup, markup } from "../page/markup.js";
import type { Scales } from "./chart.js";
import { type MapWindow, middleOf, spanOf } from "./map-window.js";

/** A coast or a border, with its west, south, east and north, so that it is passed over where it is out of view. */
interface Shape {
  readonly geometry: GeoPermissibleObjects;
  readonly bounds: readonly [number, number, number, number];
}

type Scale = Parameters<typeof countriesAt>[0];
const unpacked = new Map<Scale, { land: Shape[]; borders: Shape[] }>();

function shapeOf(geometry: GeoPermissibleObjects, points: readonly (readonly number[])[]): Shape {
  const [west, east] = rangeOf(points.map(([lon = 0]) => lon)) ?? [0, 0];
  const [south, north] = rangeOf(points.map(([, lat = 0]) => lat)) ?? [0, 0];
  // A ring around the Earth holds a pole.
  const bounds = east - west > 350 ? ([-180, -90, 180, 90] as const) : ([west, south, east, north] as const);
  return { geometry, bounds };
}

function shapesAt(scale: Scale): { land: Shape[]; borders: Shape[] } {
  const known = unpacked.get(scale);
  if (known) return known;
  const world = countriesAt(scale);
  const land = world.objects.land.geometries
    .flatMap((geometry) => (geometry.type === "MultiPolygon" ? geometry.arcs : []))
    .map((arcs) => feature(world, { type: "Polygon", arcs }).geometry)
    // Rounding has turned a few islets inside out, and each would cover the Earth.
    .filter((polygon) => geoArea(polygon) <= 2 * Math.PI)
    .map((polygon) => shapeOf(polygon, polygon.coordinates[0] ?? []));
  const borders = mesh(world, world.objects.countries, (a, b) => a !== b).coordinates.map((coordinates) =>
    shapeOf({ type: "LineString", coordinates }, coordinates),
  );
  unpacked.set(scale, { land, borders });
  return { land, borders };
}

/** Sea, land and borders inside a window. The shapes are cut to the frame, so the file holds nothing unseen. */
export function landIn({ latDeg, lonDeg }: MapWindow, { x, y }: Scales): Markup {
  const world = shapesAt(spanOf(latDeg) < 8 ? "10m" : spanOf(latDeg) < 50 ? "50m" : "110m");
  const [left, top, right, bottom] = [x(lonDeg[0]), y(latDeg[1]), x(lonDeg[1]), y(latDeg[0])];
  const middleDeg = middleOf(lonDeg);
  // Degrees east of the middle and south of the equator, cut at the far side of the Earth.
  const inDegrees = geoEquirectangular()
    .rotate([-middleDeg, 0])
    .scale(1 / RADIANS_PER_DEGREE)
    .translate([0, 0])
    .precision(0);
  const inPixels = geoTransform({
    point(eastDeg, southDeg) {
      this.stream.point(x(middleDeg + eastDeg), y(-southDeg));
    },
  });
  const stream = (sink: GeoStream): GeoStream =>
    inDegrees.stream(inPixels.stream(geoClipRectangle(left, top, right, bottom)(sink)));
  const pathOf = (shape: GeoPermissibleObjects): string => geoPath({ stream }).digits(1)(shape) ?? "";
  const isInView = ({ bounds: [west, south, east, north] }: Shape): boolean =>
    south <= latDeg[1] &&
    north >= latDeg[0] &&
    [-360, 0, 360].some((turn) => west + turn <= lonDeg[1] && east + turn >= lonDeg[0]);
  const [land, borders] = [world.land, world.borders].map((shapes) =>
    shapes
      .filter(isInView)
      .map(({ geometry }) => pathOf(geometry))
      .join(""),
  );
  return markup`<rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" fill="#e6f0f7"/>${
    land &&
    markup`<path class="land" d="${land}" fill="#faf8f2" stroke="#777" stroke-width="0.6" stroke-linejoin="round"/>`
  }${borders && markup`<path d="${borders}" fill="none" stroke="#bbb" stroke-width="0.6"/>`}`;
}
