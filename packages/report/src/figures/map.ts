import { distanceKm, isWithin, type Site, type Study } from "@wetdelay/core";
import { profileWords } from "../data/reference.js";
import { type Figure, type Panel, sentences } from "../page/block.js";
import { type Content, type Markup, markup } from "../page/markup.js";
import { grouped } from "../page/words.js";
import { chart, MARGINS, type Scales, UNLABELLED_MARGIN_BOTTOM } from "./chart.js";
import { type Box, placeLabels } from "./labels.js";
import { landIn } from "./land.js";
import {
  boundsOf,
  degreeText,
  degreeTicks,
  hasOneScale,
  type Located,
  lonIn,
  type MapWindow,
  sizeDeg,
  spanOf,
  WORLD,
  windowAbout,
} from "./map-window.js";
import { COLOURS, INK } from "./style.js";

/** A station on a map. */
export interface Marker extends Located {
  readonly id: string;
  readonly kind: "sonde" | "gnss";
  /** Drawn in place of its kind's symbol. */
  readonly symbol?: (x: string, y: string) => Markup;
}

/** Stations that lie within this get a close-up beside a wider view. */
const CLOSE_DEG = 3;
/** Nor would a close-up part stations that lie within this. */
const SAME_PLACE_DEG = 0.01;
const OVERVIEW_HEIGHT_DEG = 14;
const CLOSE_UP_HEIGHT_DEG = 0.3;
/** In a crowd, GNSS stations lose their labels first; with less room than this for each, so do the rest. */
const PIXELS_PER_LABEL = 3000;
const KM_PER_DEGREE = distanceKm({ latDeg: 0, lonDeg: 0 }, { latDeg: 1, lonDeg: 0 });
const LABEL_COLOURS = { sonde: "#a34700", gnss: "#005a8f" } as const;

/** The triangle fits inside the ring, so both show where two stations share a place. */
function symbol(kind: Marker["kind"], x: number, y: number): Markup {
  const [atX, atY] = [x.toFixed(1), y.toFixed(1)];
  return kind === "sonde"
    ? markup`<circle cx="${atX}" cy="${atY}" r="4.8" fill="#fff" stroke="${COLOURS.sonde}" stroke-width="1.8"/>`
    : markup`<path d="M${atX} ${atY}m0-4.4l4 7h-8z" fill="${COLOURS.gnss}"/>`;
}

/** A bar of a round length, in the lower left corner. */
function scaleBar({ latDeg }: MapWindow, frame: Box): { svg: Markup; box: Box } {
  const kmPerPixel = (KM_PER_DEGREE * spanOf(latDeg)) / (frame.bottom - frame.top);
  const power = 10 ** Math.floor(Math.log10(80 * kmPerPixel));
  const km = power * ([5, 2].find((digit) => digit * power <= 80 * kmPerPixel) ?? 1);
  const [left, bottom] = [frame.left + 10, frame.bottom - 9];
  const svg = markup`<path d="M${left} ${bottom - 4}v4h${(km / kmPerPixel).toFixed(1)}v-4" fill="none" stroke="${INK}"/><text
    x="${left + 3}" y="${bottom - 6}" font-size="11">${grouped(km)} km</text>`;
  return { svg, box: { left: frame.left, right: left + 82, top: bottom - 19, bottom: frame.bottom } };
}

function overlay(markers: readonly Marker[], window: MapWindow, { x, y }: Scales, hasLabels: boolean): Content {
  const frame = {
    left: x(window.lonDeg[0]),
    right: x(window.lonDeg[1]),
    top: y(window.latDeg[1]),
    bottom: y(window.latDeg[0]),
  };
  const bar = hasOneScale(window) ? scaleBar(window, frame) : undefined;
  const anchors = markers.map(({ id, kind, latDeg, lonDeg, symbol }) => ({
    kind,
    symbol,
    text: id,
    colour: LABEL_COLOURS[kind],
    x: x(lonIn(window, lonDeg)),
    y: y(latDeg),
  }));
  const room = ((frame.right - frame.left) * (frame.bottom - frame.top)) / PIXELS_PER_LABEL;
  const labelled = [anchors, anchors.filter(({ kind }) => kind === "sonde")].find(({ length }) => length <= room);
  return [
    bar?.svg,
    hasLabels && labelled && placeLabels(labelled, anchors, frame, bar ? [bar.box] : []),
    anchors.map(
      (anchor) => anchor.symbol?.(anchor.x.toFixed(1), anchor.y.toFixed(1)) ?? symbol(anchor.kind, anchor.x, anchor.y),
    ),
  ];
}

/** The markers over land and sea, in a window about those in `focus` that is at least `minHeightDeg` high. */
export function mapPanel(
  title: string,
  markers: readonly Marker[],
  minHeightDeg: number,
  hasLabels: boolean,
  focus = markers,
): Panel {
  return chart((width) => {
    const frameWidth = width - MARGINS.marginLeft - MARGINS.marginRight;
    const tallest = width > 500 ? 360 : 260;
    const window = windowAbout(boundsOf(focus), frameWidth / tallest, minHeightDeg);
    const frameHeight = window === WORLD ? frameWidth / 2 : tallest;
    const { latDeg, lonDeg } = window;
    const isShown = (marker: Marker): boolean =>
      focus.includes(marker) || (isWithin(marker.latDeg, latDeg) && isWithin(lonIn(window, marker.lonDeg), lonDeg));
    return {
      title,
      height: frameHeight + MARGINS.marginTop + UNLABELLED_MARGIN_BOTTOM,
      x: {
        label: "",
        domain: lonDeg,
        ticks: degreeTicks(lonDeg, frameWidth / 55),
        format: (lon) => degreeText(lon, "WE"),
      },
      y: {
        label: "",
        domain: latDeg,
        ticks: degreeTicks(latDeg, frameHeight / 40),
        format: (lat) => degreeText(lat, "SN"),
      },
      under: (scales) => landIn(window, scales),
      over: (scales) => overlay(markers.filter(isShown), window, scales, hasLabels),
    };
  });
}

/** Those of some sites that have a position. */
export function markersOf(kind: Marker["kind"], sites: readonly Site[]): Marker[] {
  return sites.flatMap(({ id, latDeg = NaN, lonDeg = NaN }) =>
    Number.isFinite(latDeg + lonDeg) ? { id, kind, latDeg, lonDeg } : [],
  );
}

/** Where the stations are: Figure 1 of Musa et al. (2017). Undefined where none has a position. */
export function mapFigure(study: Study): Figure | undefined {
  const { sondes, retrievals } = study;
  const profileLabel = profileWords(study).isEra5 ? "ERA5 profiles" : "Radiosonde";
  const markers = [
    ...markersOf(
      "sonde",
      sondes.map(({ site }) => site),
    ),
    ...markersOf(
      "gnss",
      retrievals.map(({ site }) => site),
    ),
  ];
  if (markers.length === 0) return undefined;
  const unplaced = sondes.length + retrievals.length - markers.length;
  const extentDeg = sizeDeg(boundsOf(markers));
  const isClose = extentDeg > SAME_PLACE_DEG && extentDeg < CLOSE_DEG;
  return {
    kind: "figure",
    name: "map",
    caption: sentences(
      "The stations. Coastlines and borders are from Natural Earth, and are generalised.",
      markers.length > 6 && "Labels that have no room are left out.",
      unplaced > 0 && `Not shown, for want of a position: ${grouped(unplaced)}.`,
    ),
    legend: (["sonde", "gnss"] as const)
      .filter((kind) => markers.some((marker) => marker.kind === kind))
      .map((kind) => ({ label: kind === "sonde" ? profileLabel : "GNSS station", swatch: symbol(kind, 16, 6) })),
    panels: isClose
      ? [
          mapPanel("Overview", markers, OVERVIEW_HEIGHT_DEG, false),
          mapPanel("Close-up", markers, CLOSE_UP_HEIGHT_DEG, true),
        ]
      : [mapPanel("Stations", markers, extentDeg > SAME_PLACE_DEG ? CLOSE_DEG : OVERVIEW_HEIGHT_DEG, true)],
  };
}
