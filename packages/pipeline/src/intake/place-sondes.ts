import { type Sonde, stationKey } from "@wetdelay/core";
import type { Call } from "../call.js";

/** A sonde can be paired with a GNSS station only by its position. Where no input gives one, its WMO number may. */
export async function placedSondes(
  sondes: readonly Sonde[],
  { toolkit, messages }: Pick<Call, "toolkit" | "messages">,
): Promise<Sonde[]> {
  const placed: Sonde[] = [];
  for (const sonde of sondes) {
    const { site } = sonde;
    const key = stationKey(site.id);
    const place = site.latDeg === undefined && /^\d{5}$/.test(key) ? await toolkit.sondePlace?.(key) : undefined;
    placed.push(place ? { ...sonde, site: { ...site, ...place } } : sonde);
    if (!place) continue;
    const message = `${site.id}: no input gives this sonde's position, so it is taken as ${place.latDeg},${place.lonDeg}, by its WMO number; --stations FILE gives another`;
    messages.notice({ severity: "note", message, topic: "sonde placed by its number" });
  }
  return placed;
}
