import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { agreementOf, lacksSharedData, referenceRows, sharedPath } from "../../../tools/testing/shared-data.js";
import { folderWith, wetdelay } from "./run.js";

const STATION_LIST = sharedPath("stations/igra2-station-list.txt");
const MALAYSIA = ["48601", "48615", "48650", "48657"];

function agreement(name: string, args: string[]) {
  const reference = referenceRows(name);
  const timeLength = reference[0].time.length;
  const ok = wetdelay(["tm", ...args]).rows.filter(({ status }) => status === "ok");
  const columns = new Map(
    ok.map(({ station, time, status, tm_k, iwv_kgm2 }) => [
      `${station} ${time.slice(0, timeLength)}`,
      { status, tmK: Number(tm_k), iwvKgm2: Number(iwv_kgm2) },
    ]),
  );
  return agreementOf(reference.map((row) => ({ row, column: columns.get(`${row.station} ${row.time}`) })));
}

describe.skipIf(lacksSharedData)("tm on real soundings", () => {
  it.each([
    ["tucson", "tucson"],
    ["guinea-coast", "guinea-coast"],
    ["igra", "igra"],
    ["manaus", "wyoming/manaus"],
  ])("agrees with the %s reference", (name, path) => {
    const { okShare, closeShare } = agreement(name, [sharedPath(path)]);
    expect(okShare).toBeGreaterThanOrEqual(0.97);
    expect(closeShare).toBeGreaterThanOrEqual(0.99);
  });

  it.each([
    ["temp", [sharedPath("temp/gempak_2020110700_all.txt"), STATION_LIST]],
    ["bufr", [sharedPath("bufr")]],
  ])("agrees with the %s reference, the Malaysian stations included", (name, args) => {
    const { okShare, closeShare, stations } = agreement(name, args);
    expect(okShare).toBeGreaterThanOrEqual(0.95);
    expect(closeShare).toBeGreaterThanOrEqual(0.98);
    expect(stations).toEqual(expect.arrayContaining(MALAYSIA));
  });

  it("rejects Tucson's corrupt sounding", () => {
    const { rows, status } = wetdelay([
      "tm",
      sharedPath("tucson/sounding_201404.dat"),
      "--from",
      "2014-04-05",
      "--to",
      "2014-04-05",
    ]);
    expect(status).toBe(0);
    expect(rows).toMatchObject([
      { time: "2014-04-05T00:00:00Z", status: "implausible-surface", tm_k: "", iwv_kgm2: "" },
      { status: "ok" },
    ]);
  });

  it("gives TEMP its position from a list that comes before or after it, and a result without one", () => {
    const reports = sharedPath("temp/gempak_2020110700_malaysia.txt");
    const [after, before, without] = [[reports, STATION_LIST], [STATION_LIST, reports], [reports]].map((paths) =>
      wetdelay(["tm", ...paths]),
    );
    expect(after.stdout).toBe(before.stdout);
    expect(Number(after.rows.find(({ station }) => station === "48650")?.lat)).toBeCloseTo(2.73, 1);
    expect(without.rows[0]).toMatchObject({ lat: "", zhd_mm: "", tm_k: expect.stringMatching(/^28\d/), status: "ok" });
    expect(without.stderr).toContain("--stations");
  });

  it("integrates ERA5 at listed stations as the reference does", () => {
    const reference = referenceRows("era5");
    // At these latitudes and heights, geometric height is 0.24% more than geopotential.
    const lines = reference.map(
      (row, index) => `P${index},${row.lat},${row.lon},${row.geopotential_height_m * 1.0024}\n`,
    );
    const stations = `${folderWith({ "s.csv": `station,lat,lon,height_m\n${lines.join("")}OUT,50,10,100\n` })}/s.csv`;
    const { rows, stderr } = wetdelay([
      "tm",
      sharedPath("era5/raider_ERA-5_2018_03_27_T13_00_00.nc"),
      "--stations",
      stations,
    ]);
    expect(rows).toHaveLength(reference.length);
    for (const [index, row] of rows.entries()) {
      expect(Math.abs(row.tm_k - reference[index].tm_k)).toBeLessThanOrEqual(0.15);
      expect(Math.abs(row.iwv_kgm2 / reference[index].iwv_kgm2 - 1)).toBeLessThanOrEqual(0.01);
    }
    expect(stderr).toMatch(/OUT: no profile: .*outside/);
  });
});

describe.skipIf(lacksSharedData)("inspect on real files", () => {
  it("reads every data file, or says what it lacks", () => {
    const folders = readdirSync(sharedPath("")).filter((name) => !name.includes(".") && name !== "reference");
    const { rows } = wetdelay(["inspect", ...folders.map(sharedPath)]);
    const exceptions = rows
      .filter(({ status }) => status !== "ok")
      .map(({ file, details }) => `${file.slice(sharedPath("").length + 1)}: ${details}`);
    expect(rows.length).toBeGreaterThan(270);
    expect(exceptions).toEqual(
      [
        /^era5\/merapi_zip.*no surface pressure/,
        /^era5\/merapi_zip.*only sshf/,
        /^era5\/raider_modellevels.*model levels/,

        /^igra\/USM00070026-data.*is cut/,
        /^igra\/USM00070026-drvd.*is cut/,
        /^temp\/gempak_2020110700.json.*JSON/,
        /^temp\/pyiem_MANANN.*--month/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    const rowOf = (name: string) => rows.find(({ file }) => file.includes(name));
    expect(rowOf("KITT")).toMatchObject({
      format: "suominet",
      delay_epochs: "15232",
      lacks: "a position (--stations)",
    });
    expect(rowOf("pdbufr_temp.bufr")).toMatchObject({ format: "bufr", soundings: "420", from: "2008-12-08T12:00:00Z" });
  });
});
