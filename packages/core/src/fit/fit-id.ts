import type { Sonde } from "../column/sonde.js";
import type { Period } from "../stations/period.js";
import { type FitForm, REGION } from "./fit.js";

/** The 32-bit FNV-1a hash of a name's code points, as eight hexadecimal digits. */
function fingerprintOf(name: string): string {
  let hash = 0x811c9dc5;
  for (const character of name) hash = Math.imul(hash ^ (character.codePointAt(0) as number), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** A station's name in lower-case ASCII words. One in another script has none, and is told by a hash of its letters. */
function slugOf(station: string): string {
  const name = station.toLowerCase();
  const words = name.match(/[a-z0-9]+/g);
  if (words) return words.join("-").slice(0, 40).replace(/-$/, "");
  const foreignWords = name.normalize("NFC").match(/[\p{L}\p{M}\p{N}]+/gu);
  return foreignWords ? `u${fingerprintOf(foreignWords.join("-"))}` : "unnamed";
}

/** The id of a fit, such as `site-72274-day` or `region-best`. It is safe as a file name. */
export function fitIdOf(sondes: readonly Sonde[], period: Period, form: FitForm): string {
  const place = sondes.length === 1 ? `site-${slugOf((sondes[0] as Sonde).site.id)}` : REGION;
  return [place, ...(period === "all" ? [] : [period]), ...(form === "best" ? [form] : [])].join("-");
}
