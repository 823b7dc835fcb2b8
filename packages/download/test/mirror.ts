// A loopback server that answers as the archives do. All its content is synthetic.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

const IGRA = "/data/integrated-global-radiosonde-archive/";
const GHCNH = "/oa/global-historical-climatology-network/hourly/";
export const PATHS = {
  holdings: "/NGLStationPages/DataHoldings.txt",
  positions: "/NGLStationPages/llh.out",
  delays: (id, year) => `/gps_timeseries/IGS20/trop/${id}/${id}.${year}.trop.zip`,
  sondeList: `${IGRA}doc/igra2-station-list.txt`,
  record: (id) => `${IGRA}access/data-por/${id}-data.txt.zip`,
  yearToDate: (id, year) => `${IGRA}access/data-y2d/${id}-data-beg${year}.txt.zip`,
  ghcnhList: `${GHCNH}doc/ghcnh-station-list.txt`,
  ghcnh: (id, year) => `${GHCNH}access/by-year/${year}/psv/GHCNh_${id}_${year}.psv`,
  airports: "/geojson/network.py?network=AZOS",
  /** Not an address: the key under which the service finds its reply. */
  metar: (id, year) => `metar ${id} ${year}`,
  gpt3: "/codes/gpt3_5.grd",
};

const fixed = (value, decimals, width) => value.toFixed(decimals).padStart(width);
const lead = ({ id, latDeg, lonDeg, heightM }) =>
  `${id} ${fixed(latDeg, 4, 8)} ${fixed(lonDeg, 4, 9)} ${fixed(heightM, 1, 6)}`;

/** A site this far north of 3° N, 101° E. On a meridian, a degree is 111.195 km. */
export const north = (id, km, heightM = 20, more = {}) => ({
  id,
  latDeg: 3 + km / 111.195,
  lonDeg: 101,
  heightM,
  ...more,
});

/** EGM96 is 5.1 m below the ellipsoid there. */
export const GEOID_M = -5.1;

function holdingsLine({ id, latDeg, lonDeg, heightM, days = "2000-01-01 2099-01-01", original = "" }) {
  const [lat, lon, h] = [(latDeg * Math.PI) / 180, (lonDeg * Math.PI) / 180, heightM + GEOID_M];
  const n = 6378137 / Math.sqrt(1 - 0.00669438 * Math.sin(lat) ** 2);
  const xyz = [
    (n + h) * Math.cos(lat) * Math.cos(lon),
    (n + h) * Math.cos(lat) * Math.sin(lon),
    (n * (1 - 0.00669438) + h) * Math.sin(lat),
  ];
  return `${id} ${fixed(latDeg, 4, 8)} ${fixed(lonDeg, 4, 10)} ${fixed(h, 3, 8)} ${xyz.map((m) => fixed(m, 4, 13)).join(" ")} ${days} 2024-01-01    100 ${original}\n`;
}

/** The routes of the four lists of stations. */
export function lists({ gnss = [], sondes = [], ghcnh = [], airports = [] }) {
  const named = (site) => `${lead(site)}    ${(site.name ?? "SYNTHETIC").padEnd(30)}`;
  const far = (id) => north(id, 3000);
  const features = [...airports, far("ZFAR")].map(({ id, latDeg, lonDeg, heightM }) => ({
    type: "Feature",
    id,
    properties: { sid: id, sname: "Synthetic", elevation: heightM },
    geometry: { type: "Point", coordinates: [lonDeg, latDeg] },
  }));
  return {
    [PATHS.holdings]: `Sta  Lat(deg)   Long(deg) Hgt(m)  X(m)           Y(m)         Z(m)          Dtbeg      Dtend      Dtmod      NumSol StaOrigName\n${gnss.map(holdingsLine).join("")}`,
    [PATHS.sondeList]: [...sondes, far("ZZM00099999")]
      .map((site) => `${named(site)} ${site.years ?? "1990 2099"}    100\n`)
      .join(""),
    [PATHS.ghcnhList]: [...ghcnh, far("ZZM00099999")].map((site) => `${named(site)}              \n`).join(""),
    [PATHS.airports]: JSON.stringify({ type: "FeatureCollection", features }),
  };
}

/** Readings every few hours, from the start of a year. */
export const readings = (year, days, stepHours = 3, pressureHpa = 1008) =>
  Array.from({ length: (days * 24) / stepHours }, (_, index) => ({
    timeMs: Date.UTC(year, 0, 1, index * stepHours),
    pressureHpa,
    temperatureK: 300,
  }));

export function ghcnhTable({ id, latDeg, lonDeg, heightM }, rows) {
  const codes = (name) =>
    ["", "_Measurement_Code", "_Quality_Code", "_Report_Type", "_Source_Code", "_Source_Station_ID"].map(
      (end) => name + end,
    );
  const quantities = ["temperature", "dew_point_temperature", "station_level_pressure", "sea_level_pressure"];
  const heading = [
    "STATION|Station_name|DATE|Year|Month|Day|Hour|Minute|LATITUDE|LONGITUDE|ELEVATION",
    ...quantities.flatMap(codes),
  ];
  const cells = (value) => (value ? `${value.toFixed(1)}||1|FM12|223|99001` : "|||||");
  const lines = rows.map(({ timeMs, pressureHpa, temperatureK }) => {
    const date = new Date(timeMs).toISOString().slice(0, 19);
    const values = [temperatureK - 273.15, undefined, pressureHpa, 1013.2].map(cells);
    return [id, "SYNTHETIC", date, ...date.split(/\D/, 5), latDeg.toFixed(4), lonDeg, heightM, ...values].join("|");
  });
  return `${[heading.join("|"), ...lines].join("\n")}\n`;
}

const METAR_HEADING = "station,valid,lon,lat,elevation,tmpc,dwpc,alti\n";

/** The altimeter setting is that of the Smithsonian Meteorological Tables, in inches of mercury. */
export function metarTable({ id, latDeg, lonDeg, heightM }, rows) {
  const lines = rows.map(({ timeMs, pressureHpa, temperatureK }) => {
    const settingHpa = ((pressureHpa - 0.3) ** 0.190284 + 8.4228807e-5 * heightM) ** (1 / 0.190284);
    const valid = new Date(timeMs).toISOString().slice(0, 16).replace("T", " ");
    return `${id},${valid},${lonDeg.toFixed(4)},${latDeg.toFixed(4)},${heightM.toFixed(2)},${(temperatureK - 273.15).toFixed(2)},M,${(settingHpa / 33.8639).toFixed(2)}\n`;
  });
  return METAR_HEADING + lines.join("");
}

export const status = (code) => (reply) => reply.writeHead(code).end();
/** Half of a body, with no length stated and no sign of the break. */
export const cutQuietly = (body) => (reply) =>
  reply.socket.end(
    `HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n${body.slice(0, body.indexOf("\n", body.length / 2) - 2)}`,
  );
export const cut = (body) => (reply) =>
  reply.writeHead(200, { "content-length": body.length }).write(body.slice(0, body.length >> 1), () => reply.destroy());

const cleanUps = [];
afterAll(() => {
  for (const cleanUp of cleanUps) cleanUp();
});

/** A route is a body, a handler, or a list of them to be used in turn. `out` is a folder that does not exist yet. */
export async function mirror(routes) {
  const asked = [];
  const tooSoon = [];
  let lastMetarMs = -Infinity;
  const server = createServer((request, reply) => {
    const { pathname, searchParams: query } = new URL(request.url, "http://127.0.0.1");
    let key = request.url;
    let ifNone = status(404);
    if (pathname === "/cgi-bin/request/asos.py") {
      const year = Number(/^(\d{4})-01-01T00:00:00Z$/.exec(query.get("sts"))?.[1]);
      if (query.get("ets") !== `${year + 1}-01-01T00:00:00Z`) return status(422)(reply);
      key = PATHS.metar(query.get("station"), year);
      if (performance.now() - lastMetarMs < 1000) return tooSoon.push(key) && status(429)(reply);
      lastMetarMs = performance.now();
      ifNone = METAR_HEADING;
    }
    asked.push(key);
    const route = routes[key] ?? ifNone;
    const step = Array.isArray(route) ? (route.length > 1 ? route.shift() : route[0]) : route;
    if (typeof step === "function") step(reply, request);
    else reply.end(step);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const parent = mkdtempSync(join(tmpdir(), "wetdelay-test-"));
  cleanUps.push(
    () => server.close().closeAllConnections(),
    () => rmSync(parent, { recursive: true, force: true }),
  );
  return { asked, tooSoon, baseUrl: `http://127.0.0.1:${server.address().port}`, out: join(parent, "site") };
}
