import { type Content, type Markup, markup } from "./markup.js";

/** A table, not yet numbered. */
export interface Table {
  readonly kind: "table";
  /** Its id in the page, and the stem of its CSV file. */
  readonly name: string;
  readonly caption: string;
  readonly grid: Markup;
  /** Whether it is short enough to keep on one printed page. */
  readonly isShort: boolean;
}

/** One entry of a legend. */
export interface Key {
  readonly label: string;
  /** SVG, 24 wide and 12 high. */
  readonly swatch: Markup;
}

/** One chart of a figure, drawn at the width that the layout gives it, under a letter where it is one of several. */
export type Panel = (width: number, letter: string | undefined) => DrawnPanel;

/** A panel at one width. */
interface DrawnPanel {
  readonly height: number;
  readonly svg: Markup;
  /** What the page's script needs to zoom it, at any width. */
  readonly zoom?: () => object;
}

/** A figure, not yet numbered or drawn. */
export interface Figure {
  readonly kind: "figure";
  /** Its id in the page, and the stem of its SVG file. */
  readonly name: string;
  readonly caption: string;
  readonly legend: readonly Key[];
  readonly panels: readonly Panel[];
  /** Two by default, and one for a single panel. */
  readonly columns?: 1 | 2;
}

/** A part of a section. `false` and `undefined` are left out. */
export type Block = Markup | Table | Figure | false | undefined;

/** A part of the report under its own heading. */
export interface Section {
  readonly id: string;
  readonly heading: string;
  readonly blocks: readonly Block[];
}

/** Stands in for what cannot be shown, and says which input it needs. */
export const needs = (sentence: Content): Markup => markup`<p class="needs">${sentence}</p>`;

/** The sentences that apply, as one caption. */
export const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(" ");
