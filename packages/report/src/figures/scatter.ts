import {
  clamp,
  DEFAULT_MODEL_ID,
  type Fit,
  type Line,
  lineErrorK,
  type Range,
  rangeOf,
  type Study,
  valueAt,
} from "@wetdelay/core";
import { fitOf } from "../data/models.js";
import { type PublishedLine, publishedLines } from "../data/published-lines.js";
import type { SondeRecord } from "../data/record.js";
import { longest, pointLimit, thinned } from "../data/reduce.js";
import { sum } from "../data/tally.js";
import { type Figure, type Panel, sentences } from "../page/block.js";
import { fixed, grouped, siteText } from "../page/words.js";
import { chart, domainOf } from "./chart.js";
import { band, type Dot, dots, edgesOf, halfColour, halfKeys, line } from "./marks.js";
import { COLOURS, INK, lineKey, type Stroke } from "./style.js";

/** The soundings of one panel. */
interface Cloud {
  readonly title: string;
  readonly records: readonly SondeRecord[];
  readonly fit: Fit | undefined;
  readonly published: readonly PublishedLine[];
}

const FITTED: Stroke = { stroke: INK, strokeWidth: 1.7 };
const PUBLISHED: Readonly<Record<PublishedLine["role"], Stroke>> = {
  bevis: { stroke: COLOURS.purple, strokeWidth: 1.7, strokeDasharray: "7 4" },
  nearest: { stroke: COLOURS.green, strokeWidth: 2, strokeDasharray: "2 4" },
  other: { stroke: "#aaa", strokeWidth: 0.6 },
};
const BAND_STEPS = 16;

const countOf = ({ records }: Cloud): number => sum(records.map(({ half }) => half.length));
const tmAt = ({ slope, interceptK }: Pick<Line, "slope" | "interceptK">, tsK: number): number =>
  slope * tsK + interceptK;

/** The two-sided 95% point of Student's t, by Fisher's expansion: within 0.003 from 8 degrees of freedom. */
const studentT95 = (freedom: number): number => 1.96 + 2.3723 / freedom + 2.8225 / freedom ** 2 + 2.56 / freedom ** 3;

function dotsOf(cloud: Cloud, limit: number): Dot[] {
  const chosen = thinned(countOf(cloud), limit);
  let end = 0;
  return cloud.records.flatMap(({ sonde, half }) => {
    const start = end;
    end += half.length;
    return chosen
      .filter((index) => index >= start && index < end)
      .map((index) => index - start)
      .map((at) => ({ x: valueAt(sonde.tsK, at), y: valueAt(sonde.tmK, at), colour: halfColour(half[at]) }));
  });
}

/** The ends of a line inside the frame; none where it misses the frame. */
function endsInside(published: PublishedLine, tsDomain: Range, tmDomain: Range): number[] {
  const { slope, interceptK } = published;
  const [from = 0, to = 0] = tmDomain.map((tmK) => clamp((tmK - interceptK) / slope, tsDomain));
  return Math.abs(from - to) > 0 ? [from, to] : [];
}

function noteOf({ slope, interceptK, r, n }: Line): string {
  const equation = `Tm = ${fixed(slope, 4)} Ts ${interceptK < 0 ? "−" : "+"} ${fixed(Math.abs(interceptK), 2)}`;
  return `${equation}, r = ${fixed(r, 2)}, n = ${grouped(n)}`.replaceAll("-", "−");
}

function panelOf(cloud: Cloud, limit: number): Panel {
  const { title, records, fit, published } = cloud;
  return chart((width) => {
    const tsDomain = domainOf(records.map(({ sonde }) => sonde.tsK));
    const [coldK, warmK] = fit?.coverage.tsK ?? tsDomain;
    const steps = Array.from(
      { length: fit ? BAND_STEPS + 1 : 0 },
      (_, step) => coldK + ((warmK - coldK) * step) / BAND_STEPS,
    );
    const fittedK = fit ? steps.map((tsK) => tmAt(fit.line, tsK)) : [];
    const halfWidthsK = fit ? steps.map((tsK) => studentT95(fit.n - 2) * lineErrorK(fit.line, tsK)) : [];
    const named = published.filter(({ role }) => role !== "other");
    const tmDomain = domainOf([
      ...records.map(({ sonde }) => rangeOf(sonde.tmK) ?? []),
      ...edgesOf(fittedK, halfWidthsK),
      named.map((own) => tmAt(own, (coldK + warmK) / 2)),
    ]);
    const lineMark = (own: PublishedLine): ReturnType<typeof line> => {
      const ends = endsInside(own, tsDomain, tmDomain);
      return line(
        ends,
        ends.map((tsK) => tmAt(own, tsK)),
        PUBLISHED[own.role],
      );
    };
    return {
      title,
      note: fit ? noteOf(fit.line) : "No line could be fitted",
      height: width > 500 ? 460 : 330,
      x: { label: "Surface temperature, Ts (K)", domain: tsDomain },
      y: { label: "Weighted mean temperature, Tm (K)", domain: tmDomain },
      under: (scales) => dots(dotsOf(cloud, limit), scales),
      marks: [
        published.filter(({ role }) => role === "other").map(lineMark),
        band(steps, fittedK, halfWidthsK, INK),
        named.map(lineMark),
        line(steps, fittedK, FITTED),
      ],
    };
  });
}

function figureOf(name: string, subject: string, clouds: readonly Cloud[], leftOut: string | false): Figure {
  const limit = pointLimit(clouds.length);
  const idsOf = (wanted: PublishedLine["role"]): string[] => [
    ...new Set(clouds.flatMap(({ published }) => published.filter(({ role }) => role === wanted).map(({ id }) => id))),
  ];
  const nearest = idsOf("nearest");
  const isOneNearest = nearest.length === 1;
  const hasFit = clouds.some(({ fit }) => fit);
  return {
    kind: "figure",
    name,
    caption: sentences(
      `Tm against Ts ${subject}.`,
      hasFit &&
        "The band is the 95% confidence interval of the least-squares line. It takes the points as independent, so it is too narrow where weather persists. Outliers are not fitted.",
      nearest.length > 0 &&
        "The nearest published line, marked where it is not Bevis's, has the lowest RMSE on the panel's data.",
      clouds.some((cloud) => countOf(cloud) > limit) &&
        `The points are thinned at random to ${grouped(limit)} a panel; the fit is not.`,
      leftOut,
    ),
    legend: [
      ...halfKeys(clouds.flatMap(({ records }) => records)),
      hasFit && lineKey("Fitted line, 95% band", FITTED, true),
      idsOf("bevis").length > 0 && lineKey(DEFAULT_MODEL_ID, PUBLISHED.bevis),
      nearest.length > 0 &&
        lineKey(`Nearest published line${isOneNearest ? `, ${nearest[0]}` : ""}`, PUBLISHED.nearest),
      idsOf("other").length > 0 && lineKey("Other published lines", PUBLISHED.other),
    ].filter((key) => key !== false),
    panels: clouds.map((cloud) => panelOf(cloud, limit)),
  };
}

function cloudOf(study: Study, title: string, records: readonly SondeRecord[], fit: Fit | undefined): Cloud {
  return {
    title,
    records,
    fit,
    published: publishedLines(
      study,
      records.map(({ sonde }) => sonde.site.id),
    ),
  };
}

/** Each station's soundings and line: Figure 3 of Musa et al. (2017). */
export function siteScatterFigure(study: Study, all: readonly SondeRecord[]): Figure {
  const [records, leftOut] = longest(all, ({ half }) => half.length);
  const clouds = records.map((record) =>
    cloudOf(study, siteText(record.sonde.site), [record], fitOf(study, record.sonde.site.id)),
  );
  return figureOf("tm-against-ts", clouds.length === 1 ? `at ${clouds[0]?.title}` : "at each station", clouds, leftOut);
}

/** All stations' soundings and the regional line: Figure 4 of Musa et al. (2017). */
export function regionScatterFigure(study: Study, records: readonly SondeRecord[]): Figure {
  const cloud = cloudOf(study, `Region: ${records.length} stations`, records, fitOf(study));
  return figureOf("tm-against-ts-region", "at all stations together", [cloud], false);
}
