/** The part of the page's script that lets a mouse, a finger or the keyboard zoom into time and read values. */
export const ZOOM_CONTROLS = String.raw`
const KEYS_HINT = "Arrow keys read values, plus and minus zoom, and 0 shows all.";
/** A panel as it was before this script touched it. */
function stillCopyOf(panel) {
  const copy = panel.cloneNode(true);
  for (const live of copy.querySelectorAll(".live")) live.remove();
  for (const name of ["class", "tabindex", "aria-description"]) copy.removeAttribute(name);
  copy.setAttribute("role", "img");
  return copy;
}
function viewOf(svg, data, readout) {
  const [left, top, right, bottom] = data.margins;
  const { width, height } = svg.viewBox.baseVal;
  const box = { left, top, right: width - right, bottom: height - bottom };
  const view = { svg, data, readout, box, span: data.x, range: data.y, level: data.levels?.[0], row: 0 };
  view.x = (ms) => left + ((ms - view.span[0]) / (view.span[1] - view.span[0])) * (box.right - left);
  view.y = (value) => box.bottom - ((value - view.range[0]) / (view.range[1] - view.range[0])) * (box.bottom - top);
  return view;
}
function hush({ svg, readout }) {
  svg.querySelector(".marker")?.remove();
  readout.textContent = "";
}
function show(view, fromMs, lengthMs) {
  const [first, last] = view.data.x;
  const length = Math.min(last - first, Math.max(lengthMs, 30 * MINUTE));
  const from = Math.max(first, Math.min(fromMs + (lengthMs - length) / 2, last - length));
  view.span = [from, from + length];
  hush(view);
  draw(view);
}
/** Multiplies the span that is shown about a time, and moves it by a share of itself. */
function zoom(view, factor, shift = 0, aboutMs = view.atMs) {
  const [from, to] = view.span;
  const about = aboutMs >= from && aboutMs <= to ? aboutMs : (from + to) / 2;
  show(view, about - (about - from) * factor + shift * (to - from), (to - from) * factor);
}
function read(view, ms) {
  const { svg, readout, box, data } = view;
  hush(view);
  readout.textContent = pointAt(view, ms, add(svg, "g", { class: "live marker" })).join("\n");
  const [own, around] = [svg.getBoundingClientRect(), readout.parentElement.getBoundingClientRect()];
  const scale = own.width / svg.viewBox.baseVal.width;
  const x = own.left - around.left + view.x(ms) * scale - readout.offsetWidth / 2;
  readout.style.left = Math.max(0, Math.min(x, around.width - readout.offsetWidth)) + "px";
  readout.style.top = own.top - around.top + (data.rows ? view.y(view.row) : box.top) * scale - readout.offsetHeight + "px";
}
function listenToPointers(view) {
  const { svg, box, data } = view;
  const held = new Map();
  const placeOf = ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
    const share = Math.max(0, Math.min(1, (x - box.left) / (box.right - box.left)));
    const row = Math.max(0, Math.min(data.y[0] - 1, Math.floor((data.y[0] * (y - box.top)) / (box.bottom - box.top))));
    return { share, now: share, row, ms: view.span[0] + share * (view.span[1] - view.span[0]) };
  };
  function point(event) {
    const [place, start] = [placeOf(event), held.get(event.pointerId)];
    if (start) start.now = place.share;
    if (held.size === 2) {
      // Each finger keeps hold of the time that it came down on.
      const [a, b] = held.values();
      const length = (b.ms - a.ms) / (b.now - a.now);
      return length > 0 && Number.isFinite(length) && show(view, a.ms - a.now * length, length);
    }
    view.row = place.row;
    read(view, place.ms);
    if (!start) return;
    if (event.pointerType === "touch") return (start.ms = place.ms);
    const [left, right] = [view.x(start.ms), view.x(place.ms)].sort((a, b) => a - b);
    add(svg.querySelector(".marker"), "rect", { x: left, y: box.top, width: right - left, height: box.bottom - box.top, opacity: 0.12 });
  }
  svg.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    svg.setPointerCapture(event.pointerId);
    held.set(event.pointerId, placeOf(event));
    point(event);
  });
  svg.addEventListener("pointermove", point);
  svg.addEventListener("pointerup", (event) => {
    const [place, start] = [placeOf(event), held.get(event.pointerId)];
    held.delete(event.pointerId);
    if (start && event.pointerType !== "touch" && Math.abs(place.share - start.share) > 0.01)
      show(view, Math.min(start.ms, place.ms), Math.abs(place.ms - start.ms));
  });
  svg.addEventListener("pointercancel", () => (held.clear(), hush(view)));
  svg.addEventListener("pointerleave", (event) => event.pointerType === "touch" || hush(view));
  svg.addEventListener("dblclick", () => zoom(view, 1e9));
  const onWheel = (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(view, Math.exp(Math.max(-0.5, Math.min(0.5, event.deltaY / 100))), 0, placeOf(event).ms);
  };
  svg.addEventListener("wheel", onWheel, { passive: false });
}
function listenToKeys(view) {
  view.svg.addEventListener("blur", () => hush(view));
  view.svg.addEventListener("keydown", (event) => {
    const { key } = event;
    const factor = { "+": 0.5, "=": 0.5, "-": 2, 0: 1e9, Escape: 1e9 }[key];
    const steps = { ArrowLeft: -1, ArrowRight: 1, PageUp: -25, PageDown: 25, Home: -1e9, End: 1e9 }[key];
    const rows = view.data.rows && { ArrowUp: -1, ArrowDown: 1 }[key];
    if (!(factor || steps || rows) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (factor) zoom(view, factor);
    if (rows) view.row = Math.max(0, Math.min(view.data.rows.length - 1, view.row + rows));
    const [[from, to], stops] = [view.span, stopsOf(view)];
    let ms = view.atMs >= from && view.atMs <= to ? view.atMs : steps ? from : (from + to) / 2;
    if (steps) {
      const next = steps > 0 ? stops.findLastIndex((stop) => stop <= ms) : stops.findLastIndex((stop) => stop < ms) + 1;
      ms = stops[Math.max(0, Math.min(stops.length - 1, next + steps))] ?? ms;
    }
    if (ms < from || ms > to) show(view, ms - (to - from) / 2, to - from);
    read(view, ms);
  });
}
for (const template of document.querySelectorAll("template[data-zoom]")) {
  const figure = template.closest("figure");
  const all = JSON.parse(template.dataset.zoom);
  const [tools, readout, hint] = ["div", "div", "span"].map((tag) => document.createElement(tag));
  const views = [...figure.querySelectorAll(".panels")].flatMap(({ children }) =>
    [...children].flatMap((svg, index) => (all[index] ? viewOf(svg, all[index], readout) : [])),
  );
  for (const view of views) {
    view.svg.setAttribute("tabindex", 0);
    view.svg.setAttribute("role", "application");
    view.svg.setAttribute("aria-description", KEYS_HINT);
    listenToPointers(view);
    listenToKeys(view);
  }
  const actions = [["+", "Zoom in", 0.5], ["−", "Zoom out", 2], ["←", "Earlier", 1, -0.5], ["→", "Later", 1, 0.5], ["All", "Show all", 1e9]];
  for (const [text, label, factor, shift] of actions) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: text, title: label });
    button.setAttribute("aria-label", label);
    button.addEventListener("click", () => views.forEach((view) => zoom(view, factor, shift)));
    tools.append(button);
  }
  const isTouch = matchMedia("(pointer: coarse)").matches;
  hint.textContent = isTouch ? "Touch to read values; pinch to zoom." : "Point to read values; drag to zoom. Keys: ← → + − 0.";
  tools.className = "tools small";
  tools.append(hint);
  readout.className = "readout";
  readout.setAttribute("role", "status");
  template.before(tools, readout);
}
`;
