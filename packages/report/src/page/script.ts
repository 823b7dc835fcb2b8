import { ZOOM_CONTROLS } from "./zoom-controls.js";
import { ZOOM_DRAWING } from "./zoom-drawing.js";

/** Saves or copies what the page already holds, zooms time series, and unfolds the figures for printing. */
export const SCRIPT = String.raw`${ZOOM_DRAWING}${ZOOM_CONTROLS}
function csvOf(figure) {
  const quoted = (text) => (/[",;]/.test(text) ? '"' + text.replaceAll('"', '""') + '"' : text);
  const lineOf = (row) => Array.from(row.cells, (cell) => cell.dataset.csv ?? quoted(cell.textContent)).join(",");
  return "\ufeff" + Array.from(figure.querySelectorAll("tr"), (row) => lineOf(row) + "\n").join("");
}
function svgOf(figure) {
  const frame = figure.querySelector("template").content.firstElementChild.cloneNode(true);
  const panels = figure.querySelector(".panels").children;
  frame.querySelectorAll(".slot").forEach((slot, index) => slot.append(stillCopyOf(panels[index])));
  return '<?xml version="1.0" encoding="UTF-8"?>\n' + new XMLSerializer().serializeToString(frame) + "\n";
}
function pastedOf(figure) {
  return figure.querySelector(".paste").textContent + "\n";
}
for (const button of document.querySelectorAll("button[data-copy]")) {
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener("click", () => {
    // A sandboxed frame may not use navigator.clipboard, but it may copy a selection.
    for (const details of button.closest("figure").querySelectorAll("details")) details.open = true;
    getSelection().selectAllChildren(button.closest("figure").querySelector(".paste"));
    button.textContent = document.execCommand("copy") ? "Copied" : "Selected: now copy it";
    setTimeout(() => (button.textContent = label), 3000);
  });
}
for (const link of document.querySelectorAll('a[href^="#"]')) {
  // In a frame's srcdoc, such a link would load the page around the frame.
  link.addEventListener("click", (event) => {
    if (location.href !== "about:srcdoc") return;
    event.preventDefault();
    const target = document.getElementById(link.getAttribute("href").slice(1));
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
    target.scrollIntoView();
  });
}
for (const button of document.querySelectorAll("button[data-file]")) {
  button.hidden = false;
  button.addEventListener("click", () => {
    const kinds = { csv: [csvOf, "text/csv"], svg: [svgOf, "image/svg+xml"], bib: [pastedOf, "text/plain"] };
    const [textOf, type] = kinds[button.dataset.file.slice(-3)];
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([textOf(button.closest("figure"))], { type }));
    link.download = button.dataset.file;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  });
}
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  for (const details of folded) details.open = true;
  addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
});
`;
