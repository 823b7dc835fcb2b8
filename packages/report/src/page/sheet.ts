import { FONT, INK, MUTED, shortened, textWidth } from "../figures/style.js";
import type { Figure, Key } from "./block.js";
import { type Markup, markup } from "./markup.js";

const SHEET_WIDTH = 720;
const NARROW_WIDTH = SHEET_WIDTH / 2;
/** What fits on a printed page. */
const PANELS_PER_SHEET = 6;
const LINE_HEIGHT = 18;
const MARGIN = 8;

/** Up to a page of a figure's panels. */
export interface Sheet {
  readonly name: string;
  /** The legend and panels for the page, where they flow to its width. */
  readonly body: Markup;
  /** The same as a file of its own. */
  readonly svg: string;
}

function legendRows(legend: readonly Key[], sheetWidth: number): { svg: Markup[]; height: number } {
  let x = MARGIN;
  let y = MARGIN;
  const svg = legend.map(({ label, swatch }) => {
    const text = shortened(label, sheetWidth - 60);
    const width = 30 + textWidth(text);
    if (x > MARGIN && x + width > sheetWidth - MARGIN) [x, y] = [MARGIN, y + LINE_HEIGHT];
    const key = markup`<g transform="translate(${x},${y})">${swatch}<text x="29" y="10">${text}</text></g>`;
    x += Math.ceil(width) + 14;
    return key;
  });
  return { svg, height: legend.length > 0 ? y + LINE_HEIGHT + 4 : MARGIN };
}

function sheetOf(figure: Figure, name: string, start: number, credit: string | undefined): Sheet {
  const { caption, legend, columns = figure.panels.length === 1 ? 1 : 2 } = figure;
  const width = SHEET_WIDTH / columns;
  const panels = figure.panels.slice(start, start + PANELS_PER_SHEET);
  const letterOf = (index: number): string | undefined => (panels.length > 1 ? "abcdef"[index] : undefined);
  const drawn = panels.map((panel, index) => panel(width, letterOf(index)));
  const sheetWidth = width * Math.min(columns, panels.length);
  const keys = legendRows(legend, sheetWidth);
  const rowHeight = Math.max(...drawn.map(({ height }) => height));
  const bottom =
    keys.height +
    rowHeight * (Math.ceil(drawn.length / columns) - 1) +
    Math.max(...drawn.slice(-columns).map(({ height }) => height));
  const height = bottom + (credit ? LINE_HEIGHT + 4 : 0);

  const framed = (contents: readonly Markup[]): Markup =>
    markup`<svg xmlns="http://www.w3.org/2000/svg" width="${sheetWidth}" height="${height}"
      viewBox="0 0 ${sheetWidth} ${height}" font-family="${FONT}" font-size="12" fill="${INK}"
      role="img"><desc>${caption}</desc><rect width="${sheetWidth}" height="${height}" fill="#fff"/>${keys.svg}${drawn.map(
        (_, index) =>
          markup`<g class="slot" transform="translate(${(index % columns) * width},${keys.height + Math.floor(index / columns) * rowHeight})">${contents[index]}</g>`,
      )}${credit && markup`<text x="${MARGIN}" y="${bottom + 14}" fill="${MUTED}">${shortened(credit, sheetWidth - 2 * MARGIN)}</text>`}</svg>`;

  // Text in a full-width panel would be too small on a phone, so such a panel is drawn a second time.
  const narrow = columns === 1 && panels.map((panel, index) => panel(NARROW_WIDTH, letterOf(index)).svg);
  const svgs = drawn.map(({ svg }) => svg);
  const zooms = drawn.some(({ zoom }) => zoom) && JSON.stringify(drawn.map(({ zoom }) => zoom?.()));
  const body = markup`<ul class="legend">${legend.map(
    ({ label, swatch }) => markup`<li><svg width="24" height="12" aria-hidden="true">${swatch}</svg>${label}</li>`,
  )}</ul><div class="panels ${narrow ? "wide" : "pairs"}">${svgs}</div>
    ${narrow && markup`<div class="panels narrow">${narrow}</div>`}<template${zooms && markup` data-zoom="${zooms}"`}>${framed([])}</template>`;
  return { name, body, svg: `<?xml version="1.0" encoding="UTF-8"?>\n${framed(svgs).text}\n` };
}

/**
 * Draws a figure on as many sheets as it needs. The page holds each panel once, and an empty frame into which its
 * script puts them to save the file. `credit` stands at the foot of a saved file.
 */
export function sheetsOf(figure: Figure, credit: string | undefined): Sheet[] {
  return Array.from({ length: Math.ceil(figure.panels.length / PANELS_PER_SHEET) }, (_, index) =>
    sheetOf(figure, index === 0 ? figure.name : `${figure.name}-${index + 1}`, index * PANELS_PER_SHEET, credit),
  );
}
