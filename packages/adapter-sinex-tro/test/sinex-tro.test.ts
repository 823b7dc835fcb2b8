import { checkAdapter, checkAdapterOnDamage, readAll } from "@wetdelay/conformance";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sinexTro } from "../src/index.js";

const file = (text) => ({ name: "synthetic.tro", bytes: new TextEncoder().encode(text) });
const read = (text) => readAll(sinexTro, file(text));
const block = (name, ...lines) => `+${name}\n${lines.join("\n")}\n-${name}\n`;
const sinex = (...blocks) => `%=TRO 2.00 SYN 2020:001:00000\n${blocks.join("")}%=ENDTRO\n`;
const solution = (names, ...rows) =>
  block("TROP/SOLUTION", `*SITE ___EPOCH___ ${names}`, ...rows.map((row, i) => ` SYNT 20:060:0${i}000 ${row}`));
const declared = (names, units) =>
  block("TROP/DESCRIPTION", ` TROPO PARAMETER NAMES ${names}`, ` TROPO PARAMETER UNITS ${units}`);
const XYZ = block("TROP/STA_COORDINATES", " SYNT  A    1 P  6378237.000        0.000        0.000 ITRF");
const TEXT = sinex(XYZ, solution("TROTOT STDDEV TROWET PRESS", "2400.5 1.5 120.1 1000.0", "2401.5 1.6 121.1 1000.1"));
const firstValues = ({ records }) =>
  Object.fromEntries(
    records
      .flatMap(Object.entries)
      .filter(([name, column]) => column instanceof Float64Array && name !== "timeMs")
      .map(([name, column]) => [name, Number(column[0].toFixed(6))]),
  );

describe("sinexTro", () => {
  it("marks wetdelay's own results as checked, with a note", async () => {
    const reference = block("FILE/REFERENCE", " SOFTWARE           wetdelay 0.1.0");
    const { records, problems } = await read(sinex(reference, XYZ, solution("TROTOT PRESS", "2400.5 1000.0")));
    expect([records.map(({ isChecked }) => isChecked), problems[0].severity]).toEqual([[true, true], "note"]);
    expect((await read(TEXT)).records[0].isChecked).toBeUndefined();
  });

  it("names the agency that made the file as the centre, unless that is a placeholder", async () => {
    expect((await read(TEXT)).records[0].centre).toBe("SYN");
    expect((await read(TEXT.replace("2.00 SYN", "2.00 XYZ"))).records[0].centre).toBeUndefined();
  });

  // On the equator at longitude 0, X is up.
  it.each(["UNE   3.0000   0.2000   0.1000", "XYZ   3.0000   0.2000   0.1000"])(
    "raises the marker by %s",
    async (offsets) => {
      const eccentricity = block("SITE/ECCENTRICITY", ` SYNT  A    1 P 20:060:00000 20:060:86100 ${offsets}`);
      const { records } = await read(sinex(XYZ, eccentricity, solution("TROTOT", "2400.5")));
      expect(records[0].site.ellipsoidHeightM).toBeCloseTo(103, 6);
    },
  );

  it("round-trips any columns in any order, of stations in any order, under each kind of declaration", async () => {
    const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
    const epoch = fc.record({
      id: fc.constantFrom("SYNT", "SYNT00XXX", "0001"),
      timeMs: fc.integer({ min: 4e8, max: 2e9 }).map((second) => second * 1000),
      TROTOT: tenths(15e3, 28e3),
      WMTEMP: tenths(2300, 3000),
      PRESS: tenths(5000, 10_500),
      TEMDRY: tenths(2200, 3200),
      HUMREL: tenths(10, 1000),
      TGNTOT: tenths(-99, 99),
    });
    const order = fc.shuffledSubarray(["TROTOT", "WMTEMP", "PRESS", "TEMDRY", "HUMREL", "TGNTOT"], { minLength: 6 });
    const property = fc.asyncProperty(
      fc.array(epoch, { minLength: 1 }),
      order,
      fc.nat(2),
      async (epochs, names, kind) => {
        const lines = epochs.map((values) => {
          const year = new Date(values.timeMs).getUTCFullYear();
          const second = (values.timeMs - Date.UTC(year, 0, 1)) / 1000;
          const time = `${String(year).slice(kind ? 2 : 0)}:${Math.floor(second / 86_400) + 1}:${second % 86_400}`;
          return ` ${values.id} ${time} ${names.map((name) => values[name]).join(" ")}`;
        });
        const description = [
          declared(names.join(" "), names.map((name) => (name === "TROTOT" ? "1e+03" : 1)).join(" ")),
          block("TROP/DESCRIPTION", ` SOLUTION_FIELDS_1 ${names[0]}`, ` SOLUTION_FIELDS_2 ${names.slice(1).join(" ")}`),
          "",
        ][kind];
        const heading = kind === 2 ? `*SITE __EPOCH__ ${names.join(" ")}` : "*";
        const { records, problems } = await read(sinex(description, block("TROP/SOLUTION", heading, ...lines)));
        expect(problems).toEqual([]);
        for (const id of new Set(epochs.map((values) => values.id))) {
          const { timeMs, ztdMm, tmK, pressureHpa, temperatureK, relativeHumidityPct } = Object.assign(
            {},
            ...records.filter(({ site }) => site.id === id),
          );
          const own = epochs.filter((values) => values.id === id);
          expect([timeMs, ztdMm, tmK, pressureHpa, temperatureK, relativeHumidityPct].map((c) => [...c])).toEqual(
            ["timeMs", "TROTOT", "WMTEMP", "PRESS", "TEMDRY", "HUMREL"].map((name) =>
              own.map((values) => values[name]),
            ),
          );
        }
      },
    );
    await fc.assert(property, { seed: 1 });
  });

  it("conforms, also on damage", async () => {
    expect(await checkAdapter(sinexTro, file(TEXT))).toEqual([]);
    expect(await checkAdapterOnDamage(sinexTro, file(TEXT), { runs: 400 })).toEqual([]);
  });

  it.each([
    ["1 1 1", "2.4 0.002 0.1", 0],
    ["1e+04 1e+03 1", "24000 2 0.1", 0],
    ["1e+03 1e+03 1e+03", "2.4 0.002 0.1", 3],
    ["1 1 1", "2400 2 100", 3],
  ])("with units %s reads %s, and notes what it overrules", async (units, row, notes) => {
    const reading = await read(sinex(declared("TROTOT STDDEV TROWET", units), solution("", row)));
    expect(firstValues(reading)).toEqual({ ztdMm: 2400, ztdSigmaMm: 2, zwdMm: 100 });
    expect(reading.problems).toMatchObject(Array(notes).fill({ severity: "note" }));
  });

  it("reads Celsius and pascals, and drops a column that fits no unit", async () => {
    const reading = await read(sinex(solution("TROTOT TEMDRY PRESS WMTEMP", "2400 -9.9 95000 4000")));
    expect(firstValues(reading)).toEqual({ ztdMm: 2400, temperatureK: 263.25, pressureHpa: 950 });
    expect(reading.problems.at(-1)).toMatchObject({ severity: "warning", cause: expect.stringMatching(/^WMTEMP/) });
  });

  it("lets no missing code out", async () => {
    const rows = ["2400 120 999.9 280", "-999.0 -999.0 -9.9 999.9", "9999.9 NaN ****** -99.9"];
    const [delays, weather] = (await read(sinex(solution("TROTOT TROWET PRESS TEMDRY", ...rows)))).records;
    expect([delays.ztdMm, delays.zwdMm, weather.pressureHpa, weather.temperatureK].map((c) => [...c])).toEqual(
      [2400, 120, 999.9, 280].map((value) => [value, NaN, NaN]),
    );
  });

  it("sums dry and wet delay where there is no total", async () => {
    const reading = await read(sinex(solution("TRODRY TROWET STDDEV", "2280 120 2")));
    expect(firstValues(reading)).toEqual({ ztdMm: 2400, zwdMm: 120, ztdSigmaMm: 2 });
  });

  it("knows NGL's columns without their heading", async () => {
    const names =
      " SOLUTION_FIELDS_1 TRODRY TROWET STDDEV TGETOT STDDEV TGNTOT STDDEV\n SOLUTION_FIELDS_2 PWV STDDEV WMTEMP";
    const text = sinex(block("TROP/DESCRIPTION", names), solution("", "2500 3 200 0 0 0 0 32 1 280"));
    expect(firstValues(await read(text))).toEqual({ ztdMm: 2500, ztdSigmaMm: 3, zwdMm: 200, tmK: 280 });
  });

  it.each([
    ["TROTOT TRODRY TROWET", "2400 2280 20"],
    ["TROTOT PRESS TROWET", "2400 1000 20"],
    ["TROTOT TROWET", "2600 30"],
    ["TROTOT TROWET", "2300 -40"],
    ["TRODRY TROWET", "2600 30"],
  ])("does not pass off a correction in %s as the wet delay", async (names, row) => {
    const { records, problems } = await read(sinex(XYZ, solution(names, row)));
    expect(records[0].zwdMm).toBeUndefined();
    expect(problems).toMatchObject([{ severity: "warning", cause: expect.stringContaining("only a correction") }]);
  });

  it("reads only the total beside Bernese's a-priori value and correction", async () => {
    const reading = await read(sinex(solution("MOD_U CORR_U SIGMA_U TOTAL_U", "2.3 0.1 0.001 2.4")));
    expect(firstValues(reading)).toEqual({ ztdMm: 2400 });
  });

  it.each([
    [" SYNT  A 12345M001 P Pier 7   359 30  0.0  -0 15  0.0   -25.5", { name: "Pier 7", ellipsoidHeightM: -25.5 }],
    [" synt00xxx  A 12345M001 P    359.500000  -0.250000  80.000  30.000", { ellipsoidHeightM: 80 }],
    ["*STATION__ _LONGITUDE _LATITUDE_ _HGT_MSL_\n SYNT -0.500000 -0.250000 30.000", { heightM: 30 }],
  ])("takes the position from SITE/ID %j", async (line, rest) => {
    const { records } = await read(sinex(block("SITE/ID", line), solution("TROTOT", "2400")));
    expect(records[0].site).toEqual({ id: "SYNT", latDeg: -0.25, lonDeg: -0.5, ...rest });
  });

  it("prefers X, Y, Z, also after the solution", async () => {
    const id = block("SITE/ID", " SYNT  A 12345M001 P    1.000000  1.000000  80.000");
    const [{ site }] = (await read(sinex(id, solution("TROTOT", "2400"), XYZ))).records;
    expect(site).toEqual({ id: "SYNT", latDeg: 0, lonDeg: 0, ellipsoidHeightM: 100 });
  });

  it("skips a damaged line and one that lost a field", async () => {
    const text = sinex(
      solution(
        "TROTOT STDDEV WMTEMP TGNTOT",
        "2400 1.0 280 0.5",
        "24x0 1.0 280 0.5",
        "2400 280 0.5",
        "2403 1.0 281 0.5",
      ),
    );
    const { records, problems } = await read(text);
    expect([...records[0].tmK]).toEqual([280, 281]);
    expect(problems).toMatchObject([5, 6].map((line) => ({ severity: "warning", line })));
  });

  it("says that a file is cut wherever it is, and gives no shortened number", async () => {
    for (let length = 5; length < TEXT.indexOf("%=END") + 5; length++) {
      const { records, problems } = await read(TEXT.slice(0, length));
      expect(problems.at(-1)).toMatchObject({ severity: "error", cause: expect.stringContaining("cut") });
      const wholeLines = TEXT.slice(0, length).match(/20:060.*\n/g)?.length ?? 0;
      expect([...(records[1]?.pressureHpa ?? [])]).toEqual([1000, 1000.1].slice(0, wholeLines));
    }
  });

  it("reads files joined end to end, each by its own columns", async () => {
    const { records, problems } = await read(
      sinex(solution("TROTOT STDDEV", "2400 1")) + sinex(solution("TGNTOT TROTOT", "1 2500")),
    );
    expect([records.map(({ ztdMm }) => ztdMm[0]), problems]).toEqual([[2400, 2500], []]);
  });

  it("names the columns of a file without delays", async () => {
    expect((await read(sinex(solution("IWV", "20")))).problems[0].cause).toMatch(/its columns are IWV$/);
  });

  it("yields a large file in pieces", async () => {
    const text = sinex(block("TROP/SOLUTION", `*SITE EPOCH TROTOT${"\n SYNT 20:001:00000 2400".repeat(60_000)}`));
    expect((await read(text)).records.map(({ timeMs }) => timeMs.length)).toEqual([50_000, 10_000]);
  });
});
