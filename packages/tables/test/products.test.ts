import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { lacksPython, python } from "../../../tools/testing/python.js";
import { netcdfOfEpochs, sinexTroOfEpochs } from "../src/index.js";

const START = Date.UTC(2020, 11, 31, 23, 55);
const origin = {
  provenance: { version: "1.2.3", inputs: [{ file: "home/é.tro", bytes: 1, sha256: "ab" }], options: {} },
  model: { id: "m", source: { text: "Synthetic", readIn: "this test" } },
};
const equator = { id: "EQUA", latDeg: 0, lonDeg: -90, heightM: 90, ellipsoidHeightM: 100 };
const usual = {
  ...{ ztdMm: 2400.1234, zhdMm: 2400.5, zwdMm: -0.3766, psHpa: NaN, tsK: 300, tmK: 288, iwvKgm2: -0.062 },
  ...{ model: "m", weatherSource: "file", heightCorrectionM: 0, status: "ok", note: "" },
  // A millimetre is 0.164101 kg/m² at this Tm, and a kelvin is 0.3414% of IWV.
  uncertainty: { ztdKgm2: 0.6564, pressureKgm2: 0.3282, tmKgm2: 0.062 * 0.003414 * 5, totalKgm2: 0.8 },
};
const rowsOf = (site, count = 1, first = 0) =>
  Array.from({ length: count }, (_, step) => ({ ...usual, site, timeMs: START + (first + step) * 300_000 }));

function bytesOf(product, rows) {
  for (const row of rows) product.add(row);
  return Buffer.concat(Array.from(product.bytes(origin), (piece) => Buffer.from(piece)));
}

describe("SINEX_TRO", () => {
  const linesOf = (rows, options = {}) => bytesOf(sinexTroOfEpochs(options), rows).toString().split("\n");

  it("has the format's columns", () => {
    const lines = linesOf([...rowsOf(equator, 2), { ...rowsOf(equator, 1, 2)[0], status: "delay-spike" }]);
    expect(lines[0]).toBe("%=TRO 2.00 XXX 2021:001:00000 XXX 2020:366:86100 2021:001:00000 P EQUA");
    expect(lines).toEqual(
      expect.arrayContaining([
        " INPUT              e.tro",
        " TROPO SAMPLING INTERVAL       300",
        " TIME SYSTEM                   UTC",
        " REFRACTIVITY COEFFICIENTS     77.60 70.40 373900.0",
        " EQUA       A --------- P                        270.000000   0.000000   100.000    90.000",
        " EQUA       A    1 P 2020:366:86100 2021:001:00000        0.000 -6378237.000        0.000 ------ -----",
        "* Left out for want of a result: 1 delay-spike.",
      ]),
    );
    const values = "2400.123    4.000 2400.500    2.000   -0.377   -0.062    0.800 -999.000  300.000  288.000    5.000";
    expect(lines.slice(-5)).toEqual([
      ` EQUA      2020:366:86100 ${values}`,
      ` EQUA      2021:001:00000 ${values}`,
      "-TROP/SOLUTION",
      "%=ENDTRO",
      "",
    ]);
  });

  it("gives k₂, as Thayer (1974) prints it", () =>
    expect(linesOf([], { refractivity: { id: "thayer", k1: 77.604, k2Prime: 16.52, k3: 377_600 } })).toContain(
      " REFRACTIVITY COEFFICIENTS     77.604 64.79 377600.0",
    ));

  it("gives each station a name of its own, and keeps those that fit", () => {
    const ids = ["São Paulo 1", "São Paulo 2", "Sao_Paulo", "東京", "-a\nb", "ZIMM00CHE-old", "ZIMM", "ZIMM"];
    const notices = [];
    const rows = ids.flatMap((id) => rowsOf({ id }));
    const lines = linesOf(rows, { onNotice: (notice) => notices.push(notice) }).slice(-11, -3);
    expect(lines.map((line) => line.slice(1, 11).trim())).toEqual(
      "Sao_Pau_2 Sao_Pau_3 Sao_Paulo SITE _a_b ZIMM00C_2 ZIMM ZIMM_2".split(" "),
    );
    expect(notices).toHaveLength(6);
  });
});

describe("NetCDF", () => {
  const folder = mkdtempSync(join(tmpdir(), "wetdelay-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const opened = (bytes: Buffer, expression: string) => {
    writeFileSync(join(folder, "a.nc"), bytes);
    return python(`import xarray\nd = xarray.open_dataset(args[0])\nresult = ${expression}`, join(folder, "a.nc"));
  };
  const numbered = (rows) => rows.map((row, index) => ({ ...row, iwvKgm2: index % 1000 }));

  it("is the same with and without scratch space", () => {
    const rows = numbered(rowsOf(equator, 70_000));
    let stored = 0;
    const store = ([column]) => {
      const copy = column.slice();
      stored++;
      column.fill(0);
      return () => copy;
    };
    expect(bytesOf(netcdfOfEpochs({ scratch: { store } }), rows).equals(bytesOf(netcdfOfEpochs(), rows))).toBe(true);
    expect(stored).toBeGreaterThan(0);
  });

  it.skipIf(lacksPython)("puts stations with other times, odd names and no position on one grid", () => {
    const rows = numbered([...rowsOf({ id: "東京 1" }, 2, 1), ...rowsOf(equator, 2), ...rowsOf({ ...equator }, 1, 3)]);
    const expression = "[d[name].fillna(-1).values.tolist() for name in ['station', 'lon', 'iwv', 'status']]";
    expect(opened(bytesOf(netcdfOfEpochs(), rows), expression)).toEqual([
      ["東京 1", "EQUA", "EQUA_2"],
      [-1, -90, -90],
      [
        [-1, 0, 1, -1],
        [2, 3, -1, -1],
        [-1, -1, -1, 4],
      ],
      [
        [1, 0, 0, 1],
        [0, 0, 1, 1],
        [1, 1, 1, 0],
      ],
    ]);
  });

  it.skipIf(lacksPython)("is ragged where a grid would be huge and nearly empty", () => {
    const rows = numbered(Array.from({ length: 500 }, (_, at) => rowsOf({ id: `S${at}` }, 100, 100 * at)).flat());
    const notices = [];
    const bytes = bytesOf(netcdfOfEpochs({ onNotice: ({ message }) => notices.push(message) }), rows);
    const expression = "[dict(d.sizes), int(d.row_size.sum()), float(d.iwv[-1]), str(d.time.values[-1])]";
    expect(opened(bytes, expression)).toEqual([
      { station: 500, obs: 50_000 },
      50_000,
      999,
      new Date(rows.at(-1).timeMs).toISOString().replace("Z", "000000"),
    ]);
    expect(notices).toEqual([expect.stringContaining("ragged")]);
  });
});
