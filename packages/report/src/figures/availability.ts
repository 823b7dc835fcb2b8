import { type Availability, addCount, type Retrieval } from "@wetdelay/core";
import { sum } from "../data/tally.js";
import { type Figure, sentences } from "../page/block.js";
import { type Content, markup } from "../page/markup.js";
import { byCodeUnit } from "../page/words.js";
import { timeAxis } from "./chart.js";
import { type Bar, boxPath, rowPanels, rowsLeftOut } from "./rows.js";
import { BLANK, boxKey, COLOURS, INK } from "./style.js";
import type { StripRow } from "./zoom.js";

const RESULT = { label: "Result", colour: COLOURS.gnss };
/** For the commonest causes. Any others share the last. */
const CAUSE_COLOURS = [COLOURS.day, "#b8001f", COLOURS.green, INK, "#f0e442", COLOURS.purple, COLOURS.unknown];
/** How often the strips may change, all together, and each at the least. */
const RUNS_PER_FIGURE = 7000;
const MIN_RUNS = 50;
/** So that a single rejected epoch still shows. */
const LEAST_CAUSE = { width: 1.6, height: 4 };
const LEAST_RESULT = { width: 0.8, height: 1.5 };

/** A station's strip, with its steps joined into longer ones where it would change more than `maxRuns` times. */
function rowOf(
  name: string,
  availability: Availability,
  colours: ReadonlyMap<string, string>,
  maxRuns: number,
  joined = 1,
): StripRow {
  const { shares, startMs, fromMs, toMs } = availability;
  const stepMs = joined * availability.stepMs;
  const present = [...colours].filter(([status]) => Object.hasOwn(shares, status));
  const runs: number[][] = [];
  for (let step = 0; startMs + step * stepMs < toMs; step++) {
    const thousandths = present.map(([status]) => {
      const share = sum([...(shares[status]?.subarray(step * joined, (step + 1) * joined) ?? [])]) / joined;
      return share > 0 ? Math.max(1, Math.round(1000 * share)) : 0;
    });
    const last = runs.at(-1);
    if (last && thousandths.every((share, at) => share === last[at + 1])) last[0] = (last[0] as number) + 1;
    else runs.push([1, ...thousandths]);
  }
  if (runs.length > maxRuns) return rowOf(name, availability, colours, maxRuns, 2 * joined);
  const statuses = present.map(([status, colour]) => (status === "ok" ? RESULT : { label: status, colour }));
  return { name, startMs, stepMs, fromMs, toMs, statuses, runs };
}

/** Results rise from the bottom, and causes hang from the top, the rarest first, so that it always has room. */
function strip({ startMs, stepMs, fromMs, toMs, statuses, runs }: StripRow, { x, top, height }: Bar): Content {
  const paths = statuses.map(() => "");
  let atMs = startMs;
  for (const [steps = 0, ...thousandths] of runs) {
    const [beginMs, endMs] = [Math.max(atMs, fromMs), Math.min(atMs + steps * stepMs, toMs)];
    const scale = (steps * stepMs) / (endMs - beginMs) / 1000;
    let hung = 0;
    thousandths.forEach((share, at) => {
      if (share === 0) return;
      const isResult = statuses[at] === RESULT;
      const least = isResult ? LEAST_RESULT : LEAST_CAUSE;
      const own = Math.min(height - hung, Math.max(least.height, share * scale * height));
      paths[at] += boxPath(
        x(beginMs),
        top + (isResult ? height - own : hung),
        Math.max(least.width, x(endMs) - x(beginMs) + 0.1),
        own,
      );
      if (!isResult) hung += own;
    });
    atMs += steps * stepMs;
  }
  return [
    markup`<path fill="${BLANK}" d="${boxPath(x(fromMs), top, x(toMs) - x(fromMs), height)}"/>`,
    statuses.map(({ colour }, at) => markup`<path fill="${colour}" d="${paths[at]}"/>`),
  ];
}

/** A strip for each station: when it has a result, when its epochs were rejected and why, and when it has none. */
export function availabilityFigure(retrievals: readonly Retrieval[]): Figure {
  const counts = new Map<string, number>();
  for (const { statuses } of retrievals)
    for (const [status, n] of Object.entries(statuses)) addCount(counts, status, n);
  const causes = [...counts]
    .filter(([status]) => status !== "ok")
    .sort((a, b) => b[1] - a[1] || byCodeUnit(a[0], b[0]))
    .map(([status], at) => [status, CAUSE_COLOURS[at] ?? COLOURS.unknown] as const);
  const colours = new Map<string, string>([["ok", RESULT.colour], ...causes.toReversed()]);
  const maxRuns = Math.max(MIN_RUNS, RUNS_PER_FIGURE / retrievals.length);
  const rows = retrievals.flatMap(({ site, availability }) =>
    availability ? rowOf(site.id, availability, colours, maxRuns) : [],
  );
  const endsMs = rows.flatMap(({ fromMs, toMs }) => [fromMs, toMs]);
  return {
    kind: "figure",
    name: "gnss-availability",
    caption: sentences(
      "When each GNSS station has a result, and when it has no epoch, from its first epoch to its last.",
      causes.length > 0 && "The other colours are rejected epochs, by cause.",
      "A colour's height is its share of the time, but even the smallest share is drawn.",
      rowsLeftOut(rows),
    ),
    legend: [
      boxKey(RESULT.label, RESULT.colour),
      boxKey("No epoch", BLANK),
      ...causes.map(([status, colour]) => boxKey(status, colour)),
    ],
    columns: 1,
    panels: rowPanels(
      rows,
      (own, width) => ({ title: "Results, rejections and gaps", x: timeAxis(endsMs, width), zoom: { rows: own } }),
      strip,
    ),
  };
}
