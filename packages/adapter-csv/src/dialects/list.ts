import { aeronet, aeronetTotals } from "./aeronet.js";
import type { Dialect } from "./dialect.js";
import { dwd } from "./dwd.js";
import { dwdStations } from "./dwd-stations.js";
import { environmentCanada } from "./environment-canada.js";
import { era5 } from "./era5.js";
import { ghcnh } from "./ghcnh.js";
import { inmet } from "./inmet.js";
import { iowaMesonet } from "./iowa-mesonet.js";
import { isd } from "./isd.js";
import { meteostat } from "./meteostat.js";
import { nasaPower } from "./nasa-power.js";
import { noaaLcd } from "./noaa-lcd.js";
import { openMeteo } from "./open-meteo.js";
import { openWeather } from "./open-weather.js";
import { pppx } from "./pppx.js";
import { raider } from "./raider.js";
import { rp5 } from "./rp5.js";
import { siphon } from "./siphon.js";
import { vaisala } from "./vaisala.js";
import { wetdelay } from "./wetdelay.js";

/** The first that knows a header is used. */
export const DIALECTS: readonly Dialect[] = [
  wetdelay,
  aeronet,
  aeronetTotals,
  dwd,
  dwdStations,
  environmentCanada,
  era5,
  ghcnh,
  inmet,
  iowaMesonet,
  isd,
  meteostat,
  nasaPower,
  noaaLcd,
  openMeteo,
  openWeather,
  pppx,
  raider,
  rp5,
  siphon,
  vaisala,
];
