import { rangeOf, type Site, type Study } from "@wetdelay/core";
import { profileWords, referenceOf, referenceOfAll } from "../data/reference.js";
import { mapFigure } from "../figures/map.js";
import { needs, type Section } from "../page/block.js";
import { numberColumn, table, textColumn } from "../page/table.js";
import { dateText } from "../page/words.js";

/** The map, the stations and their pairs: Figure 1 and Table 2 of Musa et al. (2017). */
export function stationsSection(study: Study, hasSondes: boolean): Section {
  const { label, owner, moment } = referenceOfAll(study.assessments);
  const areSondes = moment === "launch";
  const rowOf = (site: Site, kind: string, timeMs: Float64Array) => ({ site, kind, span: rangeOf(timeMs) });
  return {
    id: "stations",
    heading: "Stations",
    blocks: [
      mapFigure(study) ?? needs("The map needs the stations' positions. Give them with --stations FILE."),
      table(
        [
          ...study.sondes.map(({ site, timeMs }) => rowOf(site, profileWords(study).short, timeMs)),
          ...study.retrievals.map(({ site, dayMs }) => rowOf(site, "GNSS", dayMs)),
        ],
        {
          name: "station-list",
          caption: "The stations, with height above sea level, and the first and last day that has a result.",
          columns: [
            textColumn("Station", ({ site }) => site.id),
            textColumn("Name", ({ site }) => site.name),
            textColumn("Kind", ({ kind }) => kind),
            numberColumn("Latitude (°N)", 3, ({ site }) => site.latDeg),
            numberColumn("Longitude (°E)", 3, ({ site }) => site.lonDeg),
            numberColumn("Height (m)", 0, ({ site }) => site.heightM),
            textColumn("From", ({ span }) => dateText(span?.[0])),
            textColumn("To", ({ span }) => dateText(span?.[1])),
          ],
        },
      ),
      table(study.assessments, {
        name: "pairs",
        caption: `Each GNSS station and its ${areSondes ? "radiosonde" : "reference"}. The height difference is the antenna's less ${owner}. Where it is corrected, ${owner} values are reduced to the antenna's height.`,
        columns: [
          textColumn("GNSS", ({ gnss }) => gnss.id),
          textColumn(areSondes ? label : "Reference", (own) => (areSondes ? own.sonde.id : referenceOf(own).named)),
          numberColumn("Distance (km)", 1, ({ distanceKm }) => distanceKm),
          numberColumn("Height difference (m)", 1, ({ heightDiffM }) => heightDiffM),
          numberColumn(areSondes ? "Launches paired" : "Pairs", 0, ({ timeMs }) => timeMs.length),
          textColumn("Corrected", ({ isHeightCorrected }) => (isHeightCorrected ? "yes" : "no")),
          textColumn(`Uses ${owner}`, ({ borrowed = [] }) => borrowed.join(", ")),
        ],
      }) ??
        (hasSondes &&
          needs("The table of pairs needs GNSS delays and soundings from nearby stations, at the same times.")),
    ],
  };
}
