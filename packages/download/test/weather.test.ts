import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { downloadWeather } from "../src/index.js";
import { cutQuietly, ghcnhTable, lists, metarTable, north, PATHS, readings, status } from "./mirror.js";
import { run } from "./run.js";

// The GNSS station ran for ten days of 2020, so short tables cover it.
const GNSS = north("SYN1", 0, 20, { days: "2020-01-01 2020-01-10" });
const NEAR = { near: { latDeg: 3, lonDeg: 101 } };
const [A, B, C] = ["ZZM00099001", "ZZM00099002", "ZZU12-00003"];
const FULL = readings(2020, 10);
const NO_PRESSURE = readings(2020, 10, 3, NaN);

/** Each station is a site, then its rows for each year that it has. */
function archives({ gnss = [GNSS], ghcnh = [], airports = [] }) {
  const tables = (stations, pathOf, tableOf) =>
    stations.flatMap(([site, ...years]) =>
      years.map((rows) => [pathOf(site.id, new Date(rows[0].timeMs).getUTCFullYear()), tableOf(site, rows)]),
    );
  return {
    ...lists({ gnss, ghcnh: ghcnh.map(([site]) => site), airports: airports.map(([site]) => site) }),
    ...Object.fromEntries([...tables(ghcnh, PATHS.ghcnh, ghcnhTable), ...tables(airports, PATHS.metar, metarTable)]),
  };
}

const weather = (names, routes, options = {}) => run(downloadWeather, names, { years: 2020, ...options }, routes);

describe.concurrent("the weather of a place", () => {
  it("passes over stations with no table or no pressure, and stops at the first that serves", async () => {
    const ghcnh = [
      [north("ZZM00099000", 1)],
      [north(A, 2), NO_PRESSURE],
      [north(B, 8, 50), FULL],
      [north(C, 12), FULL],
    ];
    const result = await weather(["syn100zzz"], archives({ ghcnh, airports: [[north("ZZAA", 1), FULL]] }));
    expect(result.visible).toEqual([`GHCNh_${B}_2020.psv`]);
    expect(result.said).toContain(`SYN1: passed over for little or no pressure: ${A}`);
    expect(result.said).toContain(
      `SYN1: weather from GHCNh ${B} (SYNTHETIC), 8.0 km away, 30 m higher; pressure for 99% of 2020`,
    );
    expect(result.asked.join()).not.toMatch(/00003|metar/);
    expect(result.problems).toEqual([]);
    expect((await result.again()).files).toMatchObject([{ station: B, status: "unchanged" }]);
  });

  it.each([
    ["is 250 m higher", north(A, 3, 270), FULL],
    ["has no height", north(A, 3, -999.9), FULL],
    ["reports every six hours", north(A, 3), readings(2020, 10, 6)],
    ["has two days of ten", north(A, 3), readings(2020, 2)],
  ])("prefers a further station to one that %s", async (_, site, rows) => {
    const result = await weather(
      ["SYN1"],
      archives({
        ghcnh: [
          [site, rows],
          [north(C, 20), FULL],
        ],
      }),
    );
    expect(result.visible).toEqual([`GHCNh_${C}_2020.psv`]);
  });

  it("chooses for each year, and reads the older headings", async () => {
    const routes = archives({
      ghcnh: [
        [north(A, 3), FULL],
        [north(B, 9), FULL],
      ],
    });
    routes[PATHS.ghcnh(B, 2021)] =
      `Station_ID|Year|Month|Day|Hour|Minute|station_level_pressure\n${B}|2021|01|01|00|00|1008.0`;
    const result = await weather([], routes, { ...NEAR, years: "2020-2021" });
    expect(result.chosen).toEqual([`${A} 2020`, `${B} 2021`]);
    expect(result.said).toContain("3.0 km away, 20 m above sea level; pressure for 3% of 2020");
  });

  it("takes a near METAR before a far GHCNh station, a request a second, and reads a header alone as no data", async () => {
    const airports = [[north("ZZAA", 4)], [north("ZZBB", 10), FULL]];
    const result = await weather(["SYN1"], archives({ ghcnh: [[north(A, 30), FULL]], airports }));
    expect([result.visible, result.tooSoon, result.problems]).toEqual([["METAR_ZZBB_2020.csv"], [], []]);
  });

  it("takes a level METAR before a GHCNh station 900 m higher, and that before a far one", async () => {
    const ghcnh = [
      [north(A, 3, 920), FULL],
      [north(B, 30), FULL],
    ];
    expect((await weather(["SYN1"], archives({ ghcnh, airports: [[north("ZZAA", 9), FULL]] }))).chosen).toEqual([
      "ZZAA 2020",
    ]);
    expect((await weather(["SYN1"], archives({ ghcnh }))).chosen).toEqual([`${A} 2020`]);
  });

  it("gives the flag for weather beyond 25 km", async () => {
    const result = await weather(["SYN1"], archives({ ghcnh: [[north(A, 40.5), FULL]] }));
    expect(result.said).toContain(
      `warning: SYN1: the weather of ${A} is beyond 25 km, so study uses it only with --max-weather-distance 42`,
    );
  });

  it("fails where there is none within 100 km", async () => {
    const result = await weather([], archives({ ghcnh: [[north(A, 101), FULL]] }), NEAR);
    expect(result.said).toMatch(
      /no GHCNh or METAR station with pressure in 2020 .* 100 km.*\nerror: .*no weather was fetched/,
    );
    expect(result.visible).toEqual([]);
  });

  it("gives up on an archive that keeps failing, and turns to the other", async () => {
    const routes = archives({
      ghcnh: [A, B, C].map((id, km) => [north(id, km)]),
      airports: [[north("ZZAA", 9), FULL]],
    });
    for (const id of [A, B, C]) routes[`/access/by-year/2020/psv/GHCNh_${id}_2020.psv`] = status(503);
    const result = await weather(["SYN1"], routes);
    expect(result.files.map(({ station, status }) => `${station} ${status}`)).toEqual([
      `${A} failed`,
      `${B} failed`,
      "ZZAA downloaded",
    ]);
    expect(result.said).toContain("GHCNh: the archive keeps failing");
  });

  it("never makes a path of a listed id that is not plain", async () => {
    const result = await weather(
      [],
      archives({ ghcnh: [[north("ZZ/../../x1", 1), FULL]], airports: [[north("../a", 1), FULL]] }),
      NEAR,
    );
    expect(result.asked.filter((path) => !/list|network/.test(path))).toEqual([]);
    expect(result.said.match(/left out for want of a plain id or a position: 1 station/g)).toHaveLength(2);
  });
});

describe.concurrent("the weather of a named station", () => {
  it("needs no list for a GHCNh id, and fetches a quietly cut table again", async () => {
    const table = ghcnhTable(north(A, 0), FULL);
    const result = await weather([A], { [PATHS.ghcnh(A, 2020)]: [cutQuietly(table), table] }, { retries: 1 });
    expect(result.said).toContain("cut short; trying again");
    expect(readFileSync(join(result.folder, result.files[0].file), "utf8")).toBe(table);
    expect(result.problems).toEqual([]);
  });

  it("refuses a web page, a GHCNh station without a barometer, and an unknown id", async () => {
    const routes = {
      ...archives({ ghcnh: [[north(A, 0), NO_PRESSURE], [north(B, 0)]] }),
      [PATHS.ghcnh(B, 2020)]: "<html>Sorry</html>",
    };
    const result = await weather([A, B, "ZZM00099010"], routes);
    expect(result.said).toContain(`error: ${A}: no station pressure was found for 2020; --near 3,101 finds`);
    expect(result.said).toContain("a web page (HTML)");
    expect(result.said).toContain(`no such id; the nearest spellings are ${A}`);
    expect(result.visible).toEqual([]);
  });

  it("gives an airport's station pressure where GHCNh has it, and else its METAR", async () => {
    const year = readings(2020, 366);
    const routes = archives({
      ghcnh: [[north(A, 201), year]],
      airports: [
        [north("ZZAA", 200), year],
        [north("TUS", 210), year],
      ],
    });
    expect((await weather(["ZZAA", "KTUS"], routes)).visible).toEqual([`GHCNh_${A}_2020.psv`, "METAR_TUS_2020.csv"]);
  });

  it("does not take times that it cannot read for a lack of pressure", async () => {
    const result = await weather([A], { [PATHS.ghcnh(A, 2020)]: "DATE|station_level_pressure\n43831.5|1008.0\n" });
    expect(result.said).toContain("the times in the table that the server sent cannot be read");
  });

  it("asks for an airport that is not listed, and then suggests spellings", async () => {
    const result = await weather(["ZOLD", "SNY1"], {
      ...archives({}),
      [PATHS.metar("ZOLD", 2020)]: metarTable(north("ZOLD", 0), FULL),
    });
    expect(result.visible).toEqual(["METAR_ZOLD_2020.csv"]);
    expect(result.said).toMatch(/error: SNY1: .* the nearest spelling is SYN1/);
  });

  it("does not guess between a GNSS station and an airport of one name", async () => {
    const result = await weather(["SYN1"], archives({ airports: [[north("SYN1", 111.195), FULL]] }));
    expect(result.said).toContain("give --near 3,101 for the first, or --near 4,101 for the second");
    expect(result.visible).toEqual([]);
  });
});
