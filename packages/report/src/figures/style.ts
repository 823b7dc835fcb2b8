import type { Key } from "../page/block.js";
import { markup } from "../page/markup.js";

export const FONT = "Helvetica, Arial, sans-serif";
export const INK = "#1a1a1a";
export const MUTED = "#555";

/** From the palette of Okabe and Ito, which colour-blind readers can tell apart. */
export const COLOURS = {
  day: "#e69f00",
  night: "#0072b2",
  unknown: "#8c8c8c",
  gnss: "#0072b2",
  sonde: "#d55e00",
  green: "#009e73",
  purple: "#b0508a",
} as const;

/** Time without an epoch, in a strip. */
export const BLANK = "#e8e8e8";

export const BAND_OPACITY = 0.22;

/** How a line is drawn. */
export interface Stroke {
  readonly stroke: string;
  readonly strokeWidth: number;
  readonly strokeDasharray?: string;
}

export const boxKey = (label: string, colour: string): Key => ({
  label,
  swatch: markup`<rect x="6" width="18" height="12" fill="${colour}"/>`,
});

export const dotKey = (label: string, colour: string): Key => ({
  label,
  swatch: markup`<circle cx="16" cy="6" r="3.5" fill="${colour}"/>`,
});

/** The key of a line, with or without a band about it. */
export function lineKey(label: string, { stroke, strokeWidth, strokeDasharray }: Stroke, hasBand = false): Key {
  const band = hasBand && markup`<rect width="24" height="12" fill="${stroke}" fill-opacity="${BAND_OPACITY}"/>`;
  const dashes = strokeDasharray && markup` stroke-dasharray="${strokeDasharray}"`;
  return {
    label,
    swatch: markup`${band}<path d="M0 6H24" stroke="${stroke}" stroke-width="${strokeWidth}"${dashes}/>`,
  };
}

function widthInEms(character: string): number {
  if (/[ .,:;'()ijlftr1I-]/.test(character)) return character === "1" ? 0.56 : 0.34;
  if (/[mwMW@%]/.test(character)) return 0.95;
  if (/[a-z0-9]/.test(character)) return 0.56;
  return character < "\u2000" ? 0.74 : 1.1;
}

/** About how wide 12 px text is, erring on the wide side: there is no browser here to measure it. */
export const textWidth = (text: string): number =>
  12 * Array.from(text).reduce((ems, character) => ems + widthInEms(character), 0);

/** Text cut to a width, with an ellipsis. */
export function shortened(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  let kept = "";
  for (const character of text) {
    if (textWidth(`${kept}${character}…`) > width) break;
    kept += character;
  }
  return `${kept}…`;
}
