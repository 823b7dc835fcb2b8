import { type Retrieval, rangeOf } from "@wetdelay/core";
import { hasResults, meanIwvKgm2, shortRecords } from "../data/gnss-record.js";
import { type Figure, sentences } from "../page/block.js";
import { type Markup, markup } from "../page/markup.js";
import { counted, fixed } from "../page/words.js";
import { type Marker, mapPanel, markersOf } from "./map.js";
import { crowdAmong } from "./map-window.js";
import { INK } from "./style.js";

/** From dry to wet. They grow steadily darker, so they keep their order in grey. */
const CLASS_COLOURS = ["#fff3b0", "#c2e39a", "#74c9a3", "#32a3b4", "#2871ad", "#283c86"];
const CLASS_WIDTHS_KGM2 = [0.2, 0.5, 1, 2, 5, 10, 20, 50];
const MIN_HEIGHT_DEG = 1;

const disc =
  (colour: string) =>
  (x: string, y: string): Markup =>
    markup`<circle cx="${x}" cy="${y}" r="5.3" fill="${colour}" stroke="${INK}" stroke-width="0.7"/>`;

/** The mean IWV of each station of a network. Undefined for under two stations with a result and a position. */
export function iwvMapFigure(all: readonly Retrieval[]): Figure | undefined {
  const retrievals = all.filter(hasResults);
  const short = shortRecords(retrievals);
  const placed = retrievals.flatMap((retrieval) =>
    markersOf("gnss", [retrieval.site]).map((marker) => ({
      marker,
      star: short.has(retrieval) ? "*" : "",
      meanKgm2: Number(fixed(meanIwvKgm2(retrieval), 1)),
    })),
  );
  if (placed.length < 2) return undefined;
  const [low, high] = rangeOf(placed.map(({ meanKgm2 }) => meanKgm2)) ?? [0, 0];
  const classesOf = (width: number): number => Math.floor(high / width) - Math.floor(low / width) + 1;
  const width = CLASS_WIDTHS_KGM2.find((candidate) => classesOf(candidate) <= CLASS_COLOURS.length) ?? 100;
  const [first, classes] = [Math.floor(low / width), classesOf(width)];
  const discOf = (index: number) =>
    disc(CLASS_COLOURS[Math.round((index * (CLASS_COLOURS.length - 1)) / Math.max(1, classes - 1))] ?? INK);
  const markers = placed.map(
    ({ marker, star, meanKgm2 }): Marker => ({
      ...marker,
      id: `${marker.id} ${fixed(meanKgm2, 1)}${star}`,
      symbol: discOf(Math.floor(meanKgm2 / width) - first),
    }),
  );
  const crowd = crowdAmong(markers);
  const edge = (index: number): string => fixed((first + index) * width, width < 1 ? 1 : 0);
  return {
    kind: "figure",
    name: "gnss-mean-iwv",
    caption: sentences(
      "The mean IWV of each GNSS station, in kg/m². It is the vapour above the antenna, so a high station has less.",
      short.size > 0 &&
        "The records do not cover the same days: a starred mean is of a short one, so it may differ by season or weather.",
      all.length > placed.length &&
        `Not shown, for want of a result or a position: ${counted(all.length - placed.length, "station")}.`,
      placed.length > 6 && "Labels that have no room are left out.",
      "Coastlines and borders are from Natural Earth.",
    ),
    legend: Array.from({ length: classes }, (_, index) => ({
      label: `${edge(index)} to ${edge(index + 1)}`,
      swatch: discOf(index)("16", "6"),
    })),
    columns: 1,
    panels: [
      mapPanel("Mean IWV (kg/m²)", markers, MIN_HEIGHT_DEG, true),
      ...(crowd ? [mapPanel("Close-up", markers, MIN_HEIGHT_DEG / 4, true, crowd)] : []),
    ],
  };
}
