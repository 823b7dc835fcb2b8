// The two commands from a name, against a loopback mirror whose content is one synthetic atmosphere.
import { execFile } from "node:child_process";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { truthOf } from "../../../tools/synthetic/atmosphere.js";
import { tropicalClimate } from "../../../tools/synthetic/climate.js";
import { igraSounding, sinexTroFile } from "../../../tools/synthetic/formats.js";
import {
  cut,
  cutQuietly,
  GEOID_M,
  ghcnhTable,
  lists,
  metarTable,
  mirror,
  north,
  PATHS,
  status,
} from "../../download/test/mirror.js";
import { zipOf } from "../../io/test/archives.js";
import { syntheticGridLines } from "../../models-gpt3/test/synthetic-grid.js";
import { BIN, parseCsv, readCsv } from "./run.js";

const GNSS = north("SYN1", 0, 20, { days: "2020-01-01 2020-01-30" });
const [SONDE, WEATHER, AIRPORT] = [north("ZZM00099001", 15), north("ZZM00099002", 6, 120), north("ZZAA", 9, 120)];
const climate = tropicalClimate({ ...GNSS, seasonK: 1, seed: 1 });
const EPOCHS = Array.from({ length: 60 }, (_, index) => {
  const timeMs = Date.UTC(2020, 0, 1, 12 * index);
  return { timeMs, ...truthOf(climate(timeMs)) };
});
// Both weather stations stand 100 m above the antenna. Between epochs their readings drift, as a stuck one is rejected.
const ROWS = EPOCHS.flatMap(({ timeMs, levels }) => {
  const { pressureHpa, temperatureK } = levels.find(({ heightM }) => heightM === 120);
  return [0, 3, 6, 9].map((hours) => ({
    timeMs: timeMs + hours * 3_600_000,
    pressureHpa: pressureHpa + hours / 6,
    temperatureK: temperatureK + hours / 6,
  }));
});
const DELAYS = zipOf({ "SYN1.2020.001.trop.gz": gzipSync(sinexTroFile(GNSS, GNSS.heightM + GEOID_M, EPOCHS)) });
const SOUNDINGS = EPOCHS.map(({ timeMs, levels }) =>
  igraSounding(
    SONDE,
    timeMs,
    timeMs,
    levels.filter((_, index) => index % 6 === 0),
  ),
);
const METAR = metarTable(AIRPORT, ROWS);
// The grid is given the pressure of this climate, since a barometer far from GPT3 is warned of.
const GRID = `${syntheticGridLines().join("\n").replaceAll(" 100000 ", " 98900 ")}\n`;

const archives = (stations) => ({
  ...lists({ gnss: [GNSS], ...stations }),
  [PATHS.delays("SYN1", 2020)]: DELAYS,
  [PATHS.record(SONDE.id)]: zipOf({ [`${SONDE.id}-data.txt`]: SOUNDINGS.join("") }),
  [PATHS.ghcnh(WEATHER.id, 2020)]: ghcnhTable(WEATHER, ROWS),
  [PATHS.metar(AIRPORT.id, 2020)]: METAR,
  [PATHS.gpt3]: GRID,
});

/** Not `spawnSync`, as the mirror runs in this process. */
function wetdelay(line, cwd) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name)));
  return new Promise((resolve) => {
    execFile(process.execPath, [BIN, ...line.split(" ")], { cwd, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

async function twoCommands(routes, next = "study site --out results") {
  const { baseUrl, out, tooSoon } = await mirror(routes);
  const download = await wetdelay(`download site SYN1 --years 2020 --out site --base-url ${baseUrl}`, dirname(out));
  expect(download.stderr).toContain(`Next: wetdelay ${next}\n`);
  const study = await wetdelay(next, dirname(out));
  expect([download.status, study.status, tooSoon]).toEqual([0, 0, []]);
  const table = (name) => readCsv(join(dirname(out), "results", `${name}.csv`));
  const rows = table("iwv");
  expect(rows.map((row) => row.status)).toEqual(Array(60).fill("ok"));
  const worstKgm2 = Math.max(...rows.map((row, index) => Math.abs(row.iwv_kgm2 - EPOCHS[index].iwvKgm2)));
  return { download, study, table, rows, worstKgm2 };
}

describe.concurrent("download site, then study", () => {
  // Pressure that was not brought down the 100 m would put IWV 4 kg/m² off. 1 kg/m² is 5 K of Tm.
  it("gives IWV with every source, and no warning about the files", async () => {
    const { download, study, table, worstKgm2 } = await twoCommands(
      archives({ sondes: [SONDE], ghcnh: [WEATHER], airports: [AIRPORT] }),
    );
    expect(download.stderr).toContain(`weather from GHCNh ${WEATHER.id} (SYNTHETIC), 6.0 km away, 100 m higher`);
    expect(download.stderr).not.toMatch(/warning|error/);
    // One month of soundings makes a poor fit, and study is right to say so.
    expect(study.stderr).not.toMatch(/error|warning(?!.*(part of a year|slope))/);
    expect(table("assessment").length).toBeGreaterThan(0);
    expect(worstKgm2).toBeLessThan(0.5);
  });

  it("gives IWV with no sonde, and the flag for weather that is far off", async () => {
    const far = north(WEATHER.id, 40.5, 120);
    const routes = { ...archives({ ghcnh: [far] }), [PATHS.ghcnh(far.id, 2020)]: ghcnhTable(far, ROWS) };
    const { download, study, worstKgm2 } = await twoCommands(
      routes,
      "study site --max-weather-distance 42 --out results",
    );
    expect(download.stderr).toContain("warning: SYN1: no soundings of 2020 were found within 300 km");
    expect(study.stderr).not.toMatch(/warning|error/);
    expect(worstKgm2).toBeLessThan(1);
  });

  it("gives IWV with delays and GPT3 alone", async () => {
    const { download, rows } = await twoCommands(archives({}));
    expect(download.stderr).toContain("no GHCNh or METAR station with pressure in 2020");
    // The grid has 989 hPa and 291.8 K of virtual temperature at 200 m: 989 · exp(180 · 9.80665 / (287.05 · 291.8)).
    for (const row of rows) expect(Number(row.ps_hpa)).toBeCloseTo(1010.1, 0);
  });

  it("gives IWV from METAR through a 429, a 503 and cut transfers", async () => {
    const { download, worstKgm2 } = await twoCommands({
      ...archives({ airports: [AIRPORT] }),
      [PATHS.delays("SYN1", 2020)]: [cut(DELAYS), DELAYS],
      [PATHS.metar(AIRPORT.id, 2020)]: [status(429), status(503), cutQuietly(METAR), METAR],
    });
    expect(download.stderr).toMatch(/connection broke.*429.*503.*cut short.*weather from METAR ZZAA/s);
    expect(worstKgm2).toBeLessThan(1);
  });

  it("lists an area in a dry run, and fetches weather and GPT3 alone", async () => {
    const { baseUrl, out } = await mirror(archives({ ghcnh: [WEATHER] }));
    const download = (line) => wetdelay(`download ${line} --out site --base-url ${baseUrl}`, dirname(out));
    expect((await download("site --near 4,101 --radius 200 --dry-run")).stdout).toBe(
      "station,lat_deg,lon_deg,ellipsoid_height_m,distance_km,first_day,last_day\nSYN1,3.0000,101.0000,14.9,111.2,2020-01-01,2020-01-30\n",
    );
    const weather = await download("weather --near 3,101 --years 2020");
    expect(parseCsv(weather.stdout)).toMatchObject([{ station: WEATHER.id, status: "downloaded" }]);
    expect(weather.stderr).toContain("Next: add site to the command that reads your delays");
    expect((await download("gpt3")).stdout).toContain(`,gpt3_5.grd,${GRID.length},downloaded`);
  });
});
