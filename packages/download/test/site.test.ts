import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { igraSounding } from "../../../tools/synthetic/formats.js";
import { zipOf } from "../../io/test/archives.js";
import { downloadGpt3, downloadIgra, downloadNgl, downloadSite, downloadWeather } from "../src/index.js";
import { cutQuietly, ghcnhTable, lists, mirror, north, PATHS, readings } from "./mirror.js";
import { run } from "./run.js";

const THIS_YEAR = new Date().getUTCFullYear();
const ZIP = zipOf({ "delays.txt": "synthetic" });
const GRID = `% synthetic\n${`${"1 ".repeat(64)}\n`.repeat(2592)}`;
const days = "2020-01-01 2020-01-10";
const WEATHER = north("ZZM00099100", 5);
const GNSS = [
  north("SYN1", 0, 20, { days }),
  north("0SYN", 10, 20, { days, original: "SYN0" }),
  north("OLD1", 12, 20, { days: "2001-01-01 2005-01-01" }),
  north("SYN2", 60),
];
const [A, B, C, D] = [1, 2, 3, 4].map((digit) => `ZZM0009900${digit}`);

function record(id, years, hasHumidity = true) {
  const levels = [1000, 850].map((pressureHpa) => ({ pressureHpa, heightM: 0, temperatureK: 290, dewPointK: 285 }));
  const text = years
    .map((year) => igraSounding(north(id, 0), Date.UTC(year, 0, 2), Date.UTC(year, 0, 2), levels))
    .join("");
  return zipOf({ [`${id}-data.txt`]: hasHumidity ? text : text.replaceAll("   50 -9999", "-9999 -9999") });
}

const archives = (sondes = [], more = {}) => ({
  ...lists({ gnss: GNSS, sondes, ghcnh: [WEATHER] }),
  ...Object.fromEntries(GNSS.flatMap(({ id }) => [2020, 2021, THIS_YEAR].map((year) => [PATHS.delays(id, year), ZIP]))),
  [PATHS.ghcnh(WEATHER.id, 2020)]: ghcnhTable(WEATHER, readings(2020, 10)),
  [PATHS.gpt3]: GRID,
  ...more,
});

const site = (names, routes, options = {}) => run(downloadSite, names, { years: 2020, ...options }, routes);
const sondesOf = ({ chosen }) => chosen.filter((each) => !each.startsWith(WEATHER.id));

describe.concurrent("GNSS stations", () => {
  it("fetches an area's stations that ran then, and what they share once", async () => {
    const routes = archives([north(A, 20)], { [PATHS.record(A)]: record(A, [2020]) });
    const result = await site([], routes, { near: { latDeg: 3, lonDeg: 101 }, radius: 30 });
    const expected = [
      "SYN1.2020.trop.zip",
      "0SYN.2020.trop.zip",
      "ngl-stations.txt",
      `GHCNh_${WEATHER.id}_2020.psv`,
      `${A}-data.txt.zip`,
      "igra-stations.txt",
      "gpt3_5.grd",
    ];
    expect(result.files.map(({ file }) => file)).toEqual(expected);
    expect(result.visible).toEqual(expected.toSorted());
    expect(new Set(result.asked).size).toBe(result.asked.length);
    expect(result.said).toContain("1 station of 3 did not run in 2020");
    expect((await result.again()).files.map(({ status }) => status)).toEqual(Array(7).fill("unchanged"));
  });

  it("lists them in a dry run, and makes no folder", async () => {
    const result = await site([], archives(), {
      near: { latDeg: 3.2, lonDeg: 101 },
      radius: 30,
      years: undefined,
      dryRun: true,
    });
    expect(result.stations.map(({ id, lastDay }) => `${id} ${lastDay}`)).toEqual([
      "OLD1 2005-01-01",
      "0SYN 2020-01-10",
      "SYN1 2020-01-10",
    ]);
    expect([result.visible, result.files]).toEqual([undefined, []]);
  });

  it("finds a renamed station, and keeps the position of an earlier one", async () => {
    const result = await (await site(["SYN1"], archives())).again(["syn0"]);
    expect(result.said).toContain("SYN0: NGL calls this station 0SYN");
    const kept = readFileSync(join(result.folder, "ngl-stations.txt"), "utf8");
    expect(kept.match(/^\w+/gm)).toEqual(["Sta", "SYN1", "0SYN"]);
  });

  it.each([
    ["SNY2", "spellings are SYN2, SYN1"],
    ["0LD1", "spelling is OLD1"],
    ["SYN12", "spellings are SYN1, SYN2"],
  ])("suggests spellings for %s, and fetches nothing", async (name, hint) => {
    const result = await site([name], archives());
    expect(result.said).toContain(
      `error: ${name}: no station of this name was found in NGL's list; the nearest ${hint}`,
    );
    expect(result.visible).toEqual([]);
  });

  it("turns to the older series, and seeks no weather for a year without delays", async () => {
    const routes = archives([], {
      [PATHS.delays("SYN1", 2020)]: undefined,
      "/gps_timeseries/trop/SYN1/SYN1.2020.trop.zip": ZIP,
    });
    const result = await site(["SYN1"], routes, { years: "2018-2020", sondes: 0 });
    expect(result.said).toContain("the delays of 2020 are from NGL's older IGS14 series");
    expect(result.problems).toMatchObject([{ severity: "warning", cause: "NGL has no delays for 2018-2019" }]);
    expect(result.asked.join()).not.toMatch(/by-year\/201|igra/);
  });

  it("fetches nothing for years in which the station did not run", async () => {
    const result = await site(["OLD1"], archives(), { years: 2010 });
    expect(result.said).toMatch(/from 2001-01-01 to 2005-01-01\nerror: OLD1: NGL has no delays for 2010$/);
    expect(result.visible).toEqual([]);
  });

  it("uses the list of positions without the full list, and fetches delays and GPT3 without either", async () => {
    const routes = archives([], { [PATHS.holdings]: undefined, [PATHS.positions]: "SYN1 3.0 -259.0 14.9\n" });
    expect((await site(["SYN1"], routes)).choices).toMatchObject([
      { distanceKm: expect.closeTo(5, 1), heightDiffM: expect.closeTo(0, 0) },
    ]);
    const bare = await site(["SYN1"], { ...routes, [PATHS.positions]: undefined });
    expect(bare.visible).toEqual(["SYN1.2020.trop.zip", "gpt3_5.grd"]);
    expect(bare.said).toContain("no weather and no sonde can be chosen");
  });
});

describe.concurrent("sondes", () => {
  it("passes over the closed and the wind-only, and takes the two nearest", async () => {
    const sondes = [
      north("ZZM00099000", 1, 20, { years: "1950 1990" }),
      north(A, 2),
      north(B, 60, 5),
      north(C, 70),
      north(D, 80),
    ];
    const records = Object.fromEntries(
      [A, B, C, D].map((id) => [PATHS.record(id), record(id, [2019, 2020], id !== A)]),
    );
    const result = await site(["SYN1"], archives(sondes, records));
    expect(result.visible.filter((name) => name.startsWith("ZZM"))).toEqual([B, C].map((id) => `${id}-data.txt.zip`));
    expect(result.said).toContain(`soundings from IGRA ${B} (SYNTHETIC), 60.0 km away, 15 m lower; 1 sounding of 2020`);
    expect(result.said).toContain("--max-distance 61");
    expect(result.asked.join()).not.toMatch(/99000|99004/);
  });

  it("adds one for a year that the nearest lacks, and names one that is out of reach", async () => {
    const sondes = [north(A, 2), north(B, 9, 20, { years: "1990 2020" }), north(C, 20), north(D, 400)];
    const routes = archives(sondes, { [PATHS.record(A)]: record(A, [2020]), [PATHS.record(C)]: record(C, [2021]) });
    const result = await site(["SYN1"], routes, { years: [2020, 2021, THIS_YEAR], sondes: 1 });
    expect(sondesOf(result)).toEqual([`${A} 2020`, `${C} 2021`]);
    expect(result.said).toContain(
      `no soundings of ${THIS_YEAR} were found within 300 km; the next is 400 km away: wetdelay download igra ${D}`,
    );
  });

  it.each([
    [THIS_YEAR, `${A}-data-beg${THIS_YEAR}.txt.zip`],
    [THIS_YEAR - 1, `${A}-data-beg${THIS_YEAR - 1}.txt.zip`],
    [1999, `${A}-data.txt.zip`],
  ])("serves this year when the year-to-date file starts in %s", async (start, name) => {
    const zip = record(A, [THIS_YEAR]);
    const result = await site(
      ["SYN1"],
      archives([north(A, 2)], { [PATHS.yearToDate(A, start)]: zip, [PATHS.record(A)]: zip }),
      { years: THIS_YEAR },
    );
    expect(result.visible.filter((each) => each.startsWith(A))).toEqual([name]);
  });
});

describe.concurrent("for programs", () => {
  it.each([
    [cutQuietly(GRID), "cut short"],
    ["<html>Moved</html>", "a web page"],
  ])("refuses a GPT3 grid that is not whole (%#)", async (reply, words) => {
    const result = await run((_, options) => downloadGpt3(options), [], {}, { [PATHS.gpt3]: reply });
    expect(result.said).toContain(words);
    expect(result.visible).toEqual([]);
  });

  it("reports progress, and stops on a signal with no partial file", async () => {
    const { baseUrl, out } = await mirror({
      [PATHS.gpt3]: (reply) => reply.writeHead(200, { "content-length": 99 }).write("% half"),
    });
    const controller = new AbortController();
    const seen = [];
    function onProgress(progress) {
      if (progress.done === 0) return;
      seen.push(progress, readdirSync(out).length);
      controller.abort(new Error("stopped"));
      seen.push(readdirSync(out).length);
    }
    await expect(downloadGpt3({ baseUrl, out, onProgress, signal: controller.signal })).rejects.toThrow("stopped");
    expect(seen).toEqual([{ label: "gpt3_5.grd", done: 6, total: 99 }, 1, 0]);
  });

  it.each([
    [downloadNgl, ["../a"], { years: 2020 }],
    [downloadNgl, ["SYN1"], {}],
    [downloadIgra, ["99001"], { radius: 5 }],
    [downloadSite, ["SYN1"], {}],
    [downloadSite, ["SYN1"], { years: 2099 }],
    [downloadSite, [], { years: 2020 }],
    [downloadWeather, ["ZZ/../../x1"], { years: 2020 }],
    [downloadWeather, [], { years: 2020, near: { latDeg: 101, lonDeg: 3 } }],
  ])("refuses wrong arguments before any request (%#)", async (download, names, options) => {
    const { baseUrl, out, asked } = await mirror({});
    await expect(download(names, { ...options, baseUrl, out })).rejects.toMatchObject({ name: "UsageError" });
    expect(asked).toEqual([]);
  });
});
