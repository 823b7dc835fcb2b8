import { type NoticeOptions, RADIANS_PER_DEGREE, type Site } from "@wetdelay/core";
import type { HeldStation } from "../held-rows.js";
import { stationNames } from "../station-names.js";
import { NAME_WIDTH, sinexTime } from "./solution.js";
import { ascii, block, comment } from "./text.js";

const WGS84_SEMI_MAJOR_M = 6_378_137;
const WGS84_ECCENTRICITY_SQUARED = 6.69437999014e-3;
const DESCRIPTION_WIDTH = 22;

function tidied(id: string): string {
  const plain = ascii(id).replace(/[^\w.-]+/g, "_");
  return /[A-Za-z\d]/.test(plain) ? plain.replace(/^[.-]/, "_") : "SITE";
}

/** Each station's name in the file. */
export function siteCodes(stations: readonly HeldStation[], options: NoticeOptions): string[] {
  const sites = stations.map(({ site }) => site);
  return stationNames(sites, { format: "SINEX_TRO", maxLength: NAME_WIDTH, tidied }, options);
}

/** Earth-centred X, Y, Z on WGS 84, where the site's place is fully known. */
function cartesianM({ latDeg = NaN, lonDeg = NaN, ellipsoidHeightM = NaN }: Site): number[] | undefined {
  if (Number.isNaN(latDeg + lonDeg + ellipsoidHeightM)) return undefined;
  const [lat, lon] = [latDeg * RADIANS_PER_DEGREE, lonDeg * RADIANS_PER_DEGREE];
  const normalM = WGS84_SEMI_MAJOR_M / Math.sqrt(1 - WGS84_ECCENTRICITY_SQUARED * Math.sin(lat) ** 2);
  const axialM = (normalM + ellipsoidHeightM) * Math.cos(lat);
  const polarM = (normalM * (1 - WGS84_ECCENTRICITY_SQUARED) + ellipsoidHeightM) * Math.sin(lat);
  return [axialM * Math.cos(lon), axialM * Math.sin(lon), polarM];
}

const fixed = (value: number | undefined, width: number, decimals: number): string =>
  (value?.toFixed(decimals) ?? "-999.000").padStart(width);

function idLine(site: Site, code: string): string {
  const { id, name, latDeg, lonDeg, ellipsoidHeightM, heightM } = site;
  const description = ascii(code === id ? (name ?? "") : id).slice(0, DESCRIPTION_WIDTH);
  const eastDeg = lonDeg === undefined ? undefined : (lonDeg + 360) % 360;
  const place = [fixed(eastDeg, 10, 6), fixed(latDeg, 10, 6), fixed(ellipsoidHeightM, 9, 3), fixed(heightM, 9, 3)];
  return ` ${code.padEnd(NAME_WIDTH)}  A --------- P ${description.padEnd(DESCRIPTION_WIDTH)} ${place.join(" ")}`;
}

/** SITE/ID, and the coordinates of the stations that have them. */
export function siteBlocks(stations: readonly HeldStation[], codes: readonly string[]): string[] {
  const named = stations.map((station, index) => ({ ...station, code: codes[index] ?? "" }));
  const placed = named.flatMap(({ site, code, firstMs, lastMs }) => {
    const xyz = cartesianM(site)?.map((metres) => fixed(metres, 12, 3));
    const lead = ` ${code.padEnd(NAME_WIDTH)}  A    1 P ${sinexTime(firstMs)} ${sinexTime(lastMs)}`;
    return xyz ? [{ lead, xyz }] : [];
  });
  const ids = block(
    "SITE/ID",
    "*STATION__ PT __DOMES__ T _STATION_DESCRIPTION__ _LONGITUDE _LATITUDE_ _HGT_ELI_ _HGT_MSL_",
    named.map(({ site, code }) => idLine(site, code)),
  );
  if (placed.length === 0) return ids;
  const heading = "*STATION__ PT SOLN T __DATA_START__ __DATA_END____";
  return [
    ...ids,
    ...comment("Positions are the antenna's, as the retrieval used them. They are no geodetic solution."),
    ...block(
      "SITE/COORDINATES",
      `${heading} __STA_X_____ __STA_Y_____ __STA_Z_____ SYSTEM REMRK`,
      placed.map(({ lead, xyz }) => `${lead} ${xyz.join(" ")} ------ -----`),
    ),
    ...block(
      "SITE/ECCENTRICITY",
      `${heading} AXE UP______ NORTH___ EAST____`,
      placed.map(({ lead }) => `${lead} UNE   0.0000   0.0000   0.0000`),
    ),
  ];
}
