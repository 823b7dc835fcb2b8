import { type Field, type Geoid, type Notice, type Site, type Sounding, withBothHeights } from "@wetdelay/core";

/** From a longer list, such as IGRA's, the stations outside a file's area are not worth a warning each. */
const MAX_WARNED_STATIONS = 20;

/** The profiles of gridded files at some stations. */
export function* fieldProfiles(
  fields: readonly Field[],
  places: readonly Site[],
  geoid: Geoid | undefined,
  onNotice: (notice: Notice) => void,
): Generator<Sounding> {
  const warn = (message: string): void => onNotice({ severity: "warning", message });
  const sites = new Map(places.map((site) => [site.id, withBothHeights(site, geoid)]));
  if (sites.size === 0)
    warn(`${fields[0]?.origin.file}: profiles need a place; give --stations FILE with station, lat, lon and height_m`);
  for (const site of sites.values()) {
    const { latDeg, lonDeg, heightM } = site;
    const place =
      latDeg === undefined || lonDeg === undefined || heightM === undefined
        ? undefined
        : { ...site, latDeg, lonDeg, heightM };
    const covering = place ? fields.filter((field) => field.lacks(place) === undefined) : [];
    if (place) for (const field of covering) yield* field.profiles(place);
    if (covering.length === 0 && sites.size <= MAX_WARNED_STATIONS) {
      warn(
        `${site.id}: no profile: ${place ? `${fields[0]?.origin.file}: ${fields[0]?.lacks(place)}` : "its position or height is unknown"}`,
      );
    }
  }
}
