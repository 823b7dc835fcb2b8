import { BAND_OPACITY, BLANK, INK, MUTED } from "../figures/style.js";

/**
 * The part of the page's script that draws a span of time over a panel, from the data of figures/zoom.ts. The
 * printed panel stays beneath it, unchanged.
 */
export const ZOOM_DRAWING = `
const MINUTE = 6e4, HOUR = 36e5, DAY = 864e5, MAX_DRAWN = 2500;
const isoOf = (ms) => new Date(ms).toISOString();
const minuteOf = (ms) => isoOf(ms).slice(0, ms % MINUTE ? 19 : 16).replace("T", " ");
function add(parent, tag, attributes, text) {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  if (text) element.textContent = text;
  return element;
}
function pointsOf(trace, decimals) {
  let [ticks, value, half] = [0, 0, 0];
  return (trace.points ??= trace.t.map((wait, at) => ({
    ms: 1000 * (trace.firstS + trace.tickS * (ticks += wait)),
    value: (value += trace.v[at]) / 10 ** decimals,
    half: trace.h ? (half += trace.h[at]) / 10 ** decimals : 0,
  })));
}
function cellsOf(row) {
  let ms = row.startMs;
  return (row.cells ??= row.runs.map(([steps, ...shares]) => {
    const [from, to] = [Math.max(ms, row.fromMs), Math.min((ms += steps * row.stepMs), row.toMs)];
    return { from, to, shares: shares.map((share) => Math.min(1, (share * steps * row.stepMs) / (to - from) / 1000)) };
  }));
}
function timeTicks([from, to], count) {
  const least = (to - from) / count;
  const step = [1, 5, 15, 30, 60, 180, 360, 720, 1440, 2880, 5760, 10080, 20160].find((m) => m * MINUTE >= least) * MINUTE;
  const ticks = [];
  const dayOf = (ms) => new Date(ms).toUTCString().slice(5, 11).replace(/^0/, "");
  for (let ms = Math.ceil(from / step) * step; ms <= to; ms += step)
    ticks.push([ms, ms % DAY ? isoOf(ms).slice(11, 16) : dayOf(ms)]);
  const months = [1, 2, 3, 6, 12, 24, 60, 120].find((m) => m * 31 * DAY >= least) ?? 240;
  for (let month = 0, ms = from; !step && ms <= to; month += months) {
    ms = Date.UTC(20 * Math.floor(new Date(from).getUTCFullYear() / 20), month);
    if (ms >= from && ms <= to) ticks.push([ms, month % 12 ? dayOf(ms).slice(2) : isoOf(ms).slice(0, 4)]);
  }
  return ticks;
}
function drawSeries(view, plot, layer) {
  const { data, span, box } = view;
  const inView = (trace, reach) =>
    pointsOf(trace, data.decimals).filter(({ ms }) => ms >= span[0] - reach && ms <= span[1] + reach);
  view.level = data.levels.findLast(({ traces }) => inView(traces[0], 0).length <= MAX_DRAWN) ?? data.levels[0];
  const shown = view.level.traces.map((trace) => inView(trace, trace.maxGapMs ?? 0));
  const edges = shown.flat().flatMap(({ value, half }) => [value - half, value + half]).sort((a, b) => a - b);
  const margin = Math.max(0.05 * (edges.at(-1) - edges[0]), 0.2);
  view.range = edges.length ? [edges[0] - margin, edges.at(-1) + margin] : data.y;
  const least = ((view.range[1] - view.range[0]) * 30) / (box.bottom - box.top);
  const step = [1, 2, 5, 10].map((digit) => digit * 10 ** Math.floor(Math.log10(least))).find((own) => own >= least);
  for (let tick = Math.ceil(view.range[0] / step) * step; tick <= view.range[1]; tick += step) {
    const y = view.y(tick);
    add(layer, "path", { d: "M" + box.left + " " + y + "H" + box.right, stroke: "${INK}", opacity: 0.08 });
    add(layer, "text", { x: box.left - 7, y: y + 4, "text-anchor": "end" }, String(+tick.toFixed(3)));
  }
  add(layer, "text", { x: box.left, y: 36, "font-size": 12, "text-anchor": "start" }, box.top > 36 && view.level.name);
  const at = (point, sign = 0) => view.x(point.ms).toFixed(1) + " " + view.y(point.value + sign * point.half).toFixed(1);
  view.level.traces.forEach(({ colour, maxGapMs = -1 }, index) => {
    const runs = [];
    shown[index].forEach((point, at, all) => (point.ms - all[at - 1]?.ms <= maxGapMs ? runs.at(-1).push(point) : runs.push([point])));
    const path = (own, pointsOf) => own.map((run) => "M" + pointsOf(run).join("L") + "h0").join("");
    const bands = path(runs, (run) => [...run.map((p) => at(p, 1)), ...run.map((p) => at(p, -1)).reverse()]);
    const line = { fill: "none", stroke: colour, "stroke-linecap": "round", "stroke-linejoin": "round" };
    if (maxGapMs >= 0) add(plot, "path", { d: bands, fill: colour, stroke: colour, opacity: ${BAND_OPACITY} });
    add(plot, "path", { ...line, d: path(runs, (run) => run.map((p) => at(p))), "stroke-width": 1.1 });
    add(plot, "path", { ...line, d: path(runs.filter((run) => run.length === 1), ([p]) => [at(p)]), "stroke-width": 4 });
  });
}
function drawStrips(view, plot) {
  const boxOf = (from, to, top, height) => {
    const [left, right] = [Math.max(view.x(from), -9), Math.min(view.x(to), 9999)];
    return right < left ? "" : "M" + left + " " + top + "H" + Math.max(right, left + 1.2) + "v" + height + "H" + left + "z";
  };
  view.data.rows.forEach((row, index) => {
    const [top, height] = [view.y(index + 0.14), view.y(0.72) - view.y(0)];
    const paths = row.statuses.map(() => "");
    for (const { from, to, shares } of cellsOf(row)) {
      let hung = 0;
      shares.forEach((share, at) => {
        const own = Math.min(height - hung, Math.max(row.statuses[at].label === "Result" ? 1.5 : 4, share * height));
        if (share > 0 && row.statuses[at].label === "Result") paths[at] += boxOf(from, to, top + height - own, own);
        else if (share > 0) paths[at] += boxOf(from, to, top + (hung += own) - own, own);
      });
    }
    add(plot, "path", { d: boxOf(row.fromMs, row.toMs, top, height), fill: "${BLANK}" });
    paths.forEach((d, at) => add(plot, "path", { d, fill: row.statuses[at].colour }));
  });
}
function draw(view) {
  const { svg, data, span, box } = view;
  for (const old of svg.querySelectorAll(".live")) old.remove();
  const isZoomed = span[1] - span[0] < data.x[1] - data.x[0] - 1;
  svg.classList.toggle("zoomed", isZoomed);
  Object.assign(view, { range: data.y, level: data.levels?.[0] });
  if (!isZoomed) return;
  const layer = add(svg, "g", { class: "live", "font-size": 11, "text-anchor": "middle" });
  const frame = { x: box.left, y: box.top, width: box.right - box.left, height: box.bottom - box.top };
  (data.rows ? drawStrips : drawSeries)(view, add(layer, "svg", { ...frame, viewBox: Object.values(frame).join(" ") }), layer);
  for (const [ms, label] of timeTicks(span, frame.width / 55)) {
    add(layer, "path", { d: "M" + view.x(ms) + " " + box.bottom + "v4", stroke: "${INK}" });
    add(layer, "text", { x: view.x(ms), y: box.bottom + 16 }, label);
  }
  const dates = [...new Set(span.map((ms) => isoOf(ms).slice(0, 10)))].join(" to ") + " (UTC)";
  add(layer, "text", { x: box.left + frame.width / 2, y: box.bottom + 38, "font-size": 12 }, dates);
  add(layer, "rect", { ...frame, fill: "none", stroke: "${MUTED}", "stroke-width": 0.8 });
}
/** The times that can be read out, in order. */
function stopsOf({ data, level, row }) {
  if (data.rows) return cellsOf(data.rows[row]).map(({ from, to }) => (from + to) / 2);
  const times = () => level.traces.flatMap((trace) => pointsOf(trace, data.decimals).map(({ ms }) => ms));
  return (level.stops ??= [...new Set(times())].sort((a, b) => a - b));
}
/** Marks what is at or nearest a time, and gives it in words. */
function pointAt(view, ms, marker) {
  const { data, level, box } = view;
  if (data.rows) {
    const row = data.rows[view.row];
    const cell = cellsOf(row).find(({ from, to }) => ms >= from && ms <= to);
    view.atMs = ms;
    add(marker, "path", { d: "M" + view.x(ms) + " " + view.y(view.row) + "V" + view.y(view.row + 1), stroke: "${INK}" });
    if (!cell) return [row.name, "Outside its record"];
    const rest = 1 - cell.shares.reduce((total, share) => total + share, 0);
    const parts = [...row.statuses.map(({ label }, at) => [label, cell.shares[at]]), ["No epoch", rest > 0.003 ? rest : 0]];
    const lines = parts.filter(([, share]) => share > 0).map(([label, share]) => label + ": " + +(100 * share).toFixed(1) + "%");
    return [row.name + ", " + minuteOf(cell.from), "to " + minuteOf(cell.to) + " UTC", ...lines];
  }
  const stops = stopsOf(view).filter((stop) => stop >= view.span[0] && stop <= view.span[1]);
  if (stops.length === 0) return ["No result here"];
  const atMs = (view.atMs = stops.reduce((best, stop) => (Math.abs(stop - ms) < Math.abs(best - ms) ? stop : best)));
  add(marker, "path", { d: "M" + view.x(atMs) + " " + box.top + "V" + box.bottom, stroke: "${MUTED}", "stroke-width": 0.6 });
  const lines = level.traces.flatMap((trace) =>
    pointsOf(trace, data.decimals).filter((point) => point.ms === atMs).map(({ value, half }) => {
      add(marker, "circle", { cx: view.x(atMs), cy: view.y(value), r: 3.5, fill: trace.colour, stroke: "#fff" });
      const band = trace.h ? " ± " + half.toFixed(data.decimals) : "";
      return trace.label + ": " + value.toFixed(data.decimals) + band + " " + data.unit + (band && " (2σ)");
    }),
  );
  const { stepMs } = level;
  if (stepMs > 7 * DAY) return ["Mean of " + isoOf(atMs).slice(0, 7), ...lines];
  if (stepMs >= DAY) return [(stepMs > DAY ? "Mean of the week from " : "Mean of ") + isoOf(atMs - stepMs / 2).slice(0, 10), ...lines];
  const startMs = stepMs ? Math.floor(atMs / stepMs) * stepMs : atMs;
  return [minuteOf(startMs) + (stepMs ? " to " + minuteOf(startMs + stepMs).slice(11) + " UTC, mean" : " UTC"), ...lines];
}
`;
