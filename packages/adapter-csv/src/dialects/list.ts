import { aeronet } from "./aeronet.js";
import type { Dialect } from "./dialect.js";
import { dwd } from "./dwd.js";
import { dwdStations } from "./dwd-stations.js";
import { environmentCanada } from "./environment-canada.js";
import { ghcnh } from "./ghcnh.js";
import { inmet } from "./inmet.js";
import { iowaMesonet } from "./iowa-mesonet.js";
import { isd } from "./isd.js";
import { meteostat } from "./meteostat.js";
import { openMeteo } from "./open-meteo.js";
import { pppx } from "./pppx.js";
import { raider } from "./raider.js";
import { siphon } from "./siphon.js";
import { vaisala } from "./vaisala.js";
import { wetdelay } from "./wetdelay.js";

/** The first that knows a header is used. */
export const DIALECTS: readonly Dialect[] = [
  wetdelay,
  aeronet,
  dwd,
  dwdStations,
  environmentCanada,
  ghcnh,
  inmet,
  iowaMesonet,
  isd,
  meteostat,
  openMeteo,
  pppx,
  raider,
  siphon,
  vaisala,
];
