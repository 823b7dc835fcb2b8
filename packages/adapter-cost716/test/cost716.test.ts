import { checkAdapter, checkAdapterOnDamage, readAll } from "@wetdelay/conformance";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lacksSharedData, sharedFile } from "../../../tools/testing/shared-data.js";
import { cost716 } from "../src/index.js";

const file = (text) => ({ name: "synthetic.dat", bytes: new TextEncoder().encode(text) });
const read = (text) => readAll(cost716, file(text));
const RULE = `${"-".repeat(100)}\n`;
const SLANT = "G005 8363.0    9.9   39.3   16.0\n";

function sample({ timeMs, ztd = 2400, zwd = -9.9, hpa = -9.9, kelvin = -9.9, slants = 0, confidence = "0000002A" }) {
  const clock = new Date(timeMs).toISOString().slice(11, 19).replaceAll(":", " ");
  const values = [ztd, 1.5, zwd, -9.9, hpa, kelvin, -9.9].map((value) => value.toFixed(1).padStart(7)).join("");
  return ` ${clock} ${confidence}${values} 999.99 999.99  -9.99  -9.99 -99.999\n   ${slants}\n${SLANT.repeat(slants)}`;
}

function station(
  id,
  samples,
  { count = samples.length, position = "-10.500000  350.000000  130.000  100.000  0.000" } = {},
) {
  const [, day, month, year, clock] = new Date(samples[0].timeMs).toUTCString().split(" ");
  const date = `${day}-${month.toUpperCase()}-${year} ${clock}`;
  const lines = ["COST-716 V2.2a           SYNTHETIC", `${id} XXXXXXXXX           Synthetic`, "", `  ${position}`];
  lines.push(`${date}     ${date}`, "SYN1", "   15   60  360", "00000075", String(count).padStart(4));
  return `${lines.join("\n")}\n${samples.map(sample).join("")}${RULE}`;
}

const SAMPLES = [
  { timeMs: 1e12, hpa: 990.5 },
  { timeMs: 1e12 + 9e5, ztd: 2401, hpa: 991.5 },
];
const TEXT = RULE + station("SYN1", SAMPLES) + station("SYN2", SAMPLES);

describe("cost716", () => {
  it("round-trips stations whose samples pass midnight and have slant delays", async () => {
    const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
    const values = fc.record({
      ztd: tenths(15e3, 28e3),
      zwd: tenths(-50, 4000),
      hpa: tenths(5000, 10_800),
      kelvin: tenths(2000, 3200),
      slants: fc.nat(3),
    });
    const series = fc
      .tuple(
        fc.integer({ min: 1e9, max: 2e9 }),
        fc.integer({ min: 1, max: 43_200 }),
        fc.array(values, { minLength: 1 }),
      )
      .map(([start, step, rows]) => rows.map((row, index) => ({ ...row, timeMs: (start + index * step) * 1000 })));
    const property = fc.asyncProperty(fc.array(series, { minLength: 1, maxLength: 4 }), async (stations) => {
      const { records, problems } = await read(stations.map((rows, index) => station(`SYN${index}`, rows)).join(""));
      expect(problems).toEqual([]);
      for (const [index, rows] of stations.entries()) {
        const [{ site, timeMs, ztdMm, zwdMm }, { fromDelayFile, pressureHpa, temperatureK }] = records.slice(2 * index);
        expect([site.id, fromDelayFile]).toEqual([`SYN${index}`, true]);
        expect([timeMs, ztdMm, zwdMm, pressureHpa, temperatureK].map((column) => [...column])).toEqual(
          ["timeMs", "ztd", "zwd", "hpa", "kelvin"].map((name) => rows.map((row) => row[name])),
        );
      }
    });
    await fc.assert(property, { seed: 1 });
  });

  it("names the centre, and marks a sample whose confidence word says that it is poor", async () => {
    const samples = ["00000009", "00000049", "FFFFFFFF", "0000003F"].map((confidence, index) => ({
      timeMs: 1e12 + index * 9e5,
      confidence,
    }));
    const [{ centre, flag }] = (await read(station("ABCD", samples))).records;
    expect([centre, [...flag]]).toEqual(["SYN1", [NaN, 1, NaN, NaN]]);
  });

  it("conforms, also on damage", async () => {
    expect(await checkAdapter(cost716, file(TEXT))).toEqual([]);
    expect(await checkAdapterOnDamage(cost716, file(TEXT), { runs: 400 })).toEqual([]);
  });

  it.each([
    ["-10.5 350.0 130.0 100.0 0.0", { latDeg: -10.5, lonDeg: -10, ellipsoidHeightM: 130, heightM: 100 }],
    ["-10.5 350.0 130.0 -999.999 0.0", { latDeg: -10.5, lonDeg: -10, ellipsoidHeightM: 130 }],
    ["-10.5 350.0 30.0 30.0 0.0", { latDeg: -10.5, lonDeg: -10, ellipsoidHeightM: 30 }],
    ["999.999 999.999 -999.999 -999.999 0.0", {}],
  ])("reads the position %s", async (position, expected) => {
    const [{ site }] = (await read(station("SYN1", SAMPLES, { position }))).records;
    expect(site).toEqual({ id: "SYN1", name: "Synthetic", ...expected });
  });

  it("takes an unknown number of samples, and warns of a wrong one", async () => {
    expect((await read(station("SYN1", SAMPLES, { count: -999 }))).problems).toEqual([]);
    expect((await read(station("SYN1", SAMPLES, { count: 3 }))).problems).toMatchObject([{ severity: "warning" }]);
  });

  it("loses only the station whose date is damaged", async () => {
    const { records, problems } = await read(TEXT.replace("09-SEP", "31-SEP"));
    expect(records.map(({ site }) => site.id)).toEqual(["SYN2", "SYN2"]);
    expect(problems).toMatchObject([{ line: 2, cause: expect.stringContaining("no date") }]);
  });

  it("says that a file is cut inside a station, and gives no shortened number", async () => {
    for (let length = TEXT.lastIndexOf("COST") + 1; length < TEXT.lastIndexOf(" 999.99 999.99"); length++) {
      const { records, problems } = await read(TEXT.slice(0, length));
      expect(problems.filter(({ severity }) => severity === "error")).toHaveLength(1);
      expect([...records[0].ztdMm]).toEqual([2400, 2401]);
      expect([...(records[3]?.pressureHpa ?? [990.5])]).toEqual([990.5]);
    }
  });
});

describe.skipIf(lacksSharedData)("cost716 on a real file", () => {
  it("reads the four stations of an E-GVAP file", async () => {
    const { records, problems } = await readAll(cost716, sharedFile("cost716/midgard_cost"));
    expect(problems).toEqual([]);
    expect(records.map(({ site, ztdMm, ztdSigmaMm }) => [site.id, site.heightM, ztdMm[3], ztdSigmaMm[3]])).toEqual([
      ["AASC", 94.578, 2288.9, 2.5],
      ["ABI0", 399.45, 2201.8, 2.1],
      ["ABY0", 32.532, 2299.6, 1.8],
      ["ADAC", 31.765, 2295.6, 2.6],
    ]);
    expect([records[0].timeMs[3], records[0].zwdMm]).toEqual([Date.parse("2021-02-01T03:45Z"), undefined]);
  });
});
