import { readdirSync, statSync } from "node:fs";
import { readAll } from "@wetdelay/conformance";
import { columnOf, isoTime } from "@wetdelay/core";
import { unpack } from "@wetdelay/io";
import { describe, expect, it } from "vitest";
import { lacksSharedData, referenceRows, sharedFile, sharedPath } from "../../../tools/testing/shared-data.js";
import { igra, igraDerived, igraStationList } from "../src/index.js";

/** File, soundings, the first one's hour and lowest level (hPa, m), and the severities of the problems. */
const FILES = [
  ["igra/AUM00011035-data.txt.gz", 321, "2015-01-23T12", 992, NaN, []],
  ["igra/CWPL_21041212.txt", 1, "2021-04-12T12", NaN, 18000, []],
  ["igra/KABI_99header.txt", 1, "1935-07-02T22", NaN, 535, []],
  ["igra/KRME_24070400.txt", 1, "2024-07-04T00", 1002.9, NaN, ["warning"]],
  ["igra/OAX_25030812.txt", 1, "2025-03-08T12", 979.04, NaN, []],
  ["igra/OAX_ytd.txt", 2, "2021-01-01T00", 978.56, 351, []],
  ["igra/SWM00002527_derived_multi.txt", 4, "2020-05-26T00", 1013, 155, []],
  ["igra/SWM00002527_observation_multi.txt", 5, "2018-01-01T00", 969, NaN, []],
  ["igra/USM00070026-data.txt.zip", 3, "2010-06-01T00", 1009.8, 12, ["error"]],
  ["igra/USM00070026-derived.zip", 4, "2014-09-09T00", 1017.26, 15, []],
  ["igra/USM00070026-drvd.txt.zip", 3, "2014-09-10T00", 1020.95, 15, ["error"]],
  ["igra/USM00072403-data-beg2016.txt.zip", 662, "2016-01-01T00", 1009.82, 88, []],
  ["igra/USM00072501-drvd.txt", 1, "1994-09-03T00", 1024.7, 20, []],
  ["igra/USM0007479f-data-exampleportion.txt", 14, "1950-02-04T03", 1024, 3, []],
  ["igra/USM0007479f-drvd-exampleportion.txt", 10, "1950-02-04T03", 1024, 3, []],
  ["igra/USW00013859-data.txt", 499, "1943-06-21T06", NaN, 29, []],
  ["guinea-coast/BNM00065344-data.txt.zip", 45458, "1940-01-02T06", NaN, 4, []],
  ["guinea-coast/NIM00065201-data.txt.zip", 3244, "1953-09-01T08", 1011, 40, []],
  ["guinea-coast/NIM00065202-data.txt.zip", 1446, "1966-03-22T12", 1000, 79, []],
];
const STATION_LIST = "stations/igra2-station-list.txt";
const adapterOf = (path: string) => (/drvd|derived/.test(path) ? igraDerived : igra);

describe.skipIf(lacksSharedData)("real files", () => {
  it.each(FILES)("reads %s", async (path, count, hour, pressureHpa, heightM, severities) => {
    const { records, problems } = await readAll(adapterOf(path), sharedFile(path));
    const [first] = records;
    expect([records.length, isoTime(first.timeMs).slice(0, 13)]).toEqual([count, hour]);
    expect([first.pressureHpa[0], first.heightM[0]]).toEqual([pressureHpa, heightM]);
    expect(problems.map(({ severity }) => severity)).toEqual(severities);
  });

  it("recognises its own files and no others", async () => {
    const expected = Object.fromEntries(FILES.map(([path]) => [path, adapterOf(path).format]));
    const claimed = {};
    for (const entry of readdirSync(sharedPath("."), { recursive: true })) {
      const path = entry.replaceAll("\\", "/");
      if (!statSync(sharedPath(path)).isFile()) continue;
      for await (const { head, name } of unpack(sharedFile(path))) {
        const adapters = [igra, igraDerived, igraStationList].filter((adapter) => adapter.recognises(head, name));
        if (adapters.length > 0) claimed[path] = adapters.map(({ format }) => format).join();
      }
    }
    expect(claimed).toEqual({ ...expected, [STATION_LIST]: "igra-stations" });
  });

  it.each(["igra", "guinea-coast"])("agrees with the reference values for %s", async (folder) => {
    const columns = new Map();
    for (const [path] of FILES.filter(([name]) => name.startsWith(folder))) {
      for (const column of (await readAll(adapterOf(path), sharedFile(path))).records.map((one) => columnOf(one))) {
        if (column.status === "ok") columns.set(column.site.id + isoTime(column.timeMs), column);
      }
    }
    const rows = referenceRows(folder);
    const accepted = rows.filter((row) => columns.has(row.station + row.time));
    const agreeing = accepted.filter((row) => {
      const { tmK, iwvKgm2 } = columns.get(row.station + row.time);
      return Math.abs(tmK - row.tm_k) <= 0.1 && Math.abs(iwvKgm2 / row.iwv_kgm2 - 1) <= 0.005;
    });
    expect(accepted.length / rows.length).toBeGreaterThanOrEqual(0.97);
    expect(agreeing.length / accepted.length).toBeGreaterThanOrEqual(0.99);
  });

  it("gets the sonde's dew points, which are whole tenths of °C, back from a derived file", async () => {
    const { records } = await readAll(igraDerived, sharedFile("igra/SWM00002527_derived_multi.txt"));
    const tenths = records.flatMap(({ dewPointK }) => [...dewPointK]).map((kelvin) => 10 * (kelvin - 273.15));
    const mild = tenths.filter((value) => value > -50);
    expect(mild.length).toBeGreaterThan(10);
    for (const value of mild) expect(Math.abs(value - Math.round(value))).toBeLessThan(0.2);
  });

  it("reads the station list", async () => {
    const { records, problems } = await readAll(igraStationList, sharedFile(STATION_LIST));
    expect([records.length, records.filter(({ site }) => site.latDeg === undefined).length]).toEqual([2931, 102]);
    expect(records[1].site).toMatchObject({ aliases: ["41217"], latDeg: 24.4333, lonDeg: 54.65, heightM: 16 });
    expect(problems).toEqual([]);
  });
});
