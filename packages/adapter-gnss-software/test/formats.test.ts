import { DELAY_FLAGS, seededRandom } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import * as software from "../src/index.js";
import {
  CRD_HEADER,
  crdRow,
  estimateRows,
  fileOf,
  gamitHeader,
  gamitText,
  isoTimes,
  lines,
  PLACE,
  PPPX_HEADER,
  PRIDE_POSITION,
  pppxRow,
  read,
  SAMPLES,
  sinexText,
  TRP_HEADER,
  tdpRow,
  tropRow,
  trpRow,
} from "./samples.js";

const causes = (problems) => problems.map(({ severity, cause }) => `${severity}: ${cause}`);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const range = (length) => Array.from({ length }, (_, index) => index);
const flagged = ({ flag = [] }) => range(flag.length).filter((index) => flag[index] === DELAY_FLAGS.unconverged);

describe("Bernese", () => {
  const trp = (...rows) => read(software.berneseTrp, lines(TRP_HEADER, rows));

  it("names a station alike in both files", async () => {
    const names = ["AAAA 12345M001", "BBBB BBBB", "BASE 1", "BASE 2", "CCCC00XXX"];
    const delays = await trp(...names.map((name, index) => trpRow(name, "00", undefined, "", index % 2 ? " " : "A")));
    const places = await read(
      software.berneseCrd,
      lines(
        CRD_HEADER,
        names.map((name) => crdRow(name)),
      ),
    );
    for (const { records } of [delays, places]) {
      expect(records.map(({ site }) => site.id)).toEqual(["AAAA", "BBBB", "BASE 1", "BASE 2", "CCCC00XXX"]);
    }
  });

  it("dates an interval at its middle", async () => {
    const { records } = await trp(trpRow("SYNT", "02", undefined, "2024 01 01 04 00 00"));
    expect([isoTimes(records[0]), records[0].ztdSigmaMm[0]]).toEqual([["2024-01-01T03:00:00"], 1.1]);
  });

  it.each([
    ["2.3000  0.00000 0.00000 2.30000", /only the a-priori/],
    ["2.3000  9.99999 9.99999 9.99999", /failed/],
    ["2.3000  0.10050 0.00110 2.90050", /not MOD_U \+ CORR_U/],
    ["2.3000  0.10050 2.40050", /absent/],
  ])("skips %s", async (values, cause) => {
    const { records, problems } = await trp(trpRow("SYNT", "00", values), trpRow("SYNT", "01"));
    expect([[...records[0].ztdMm], causes(problems), problems[0].line]).toEqual([[2400.5], matching(cause), 7]);
  });

  it("warns of two monuments with one code", async () => {
    const { problems } = await trp(trpRow("SYNT 12345M001", "00"), trpRow("SYNT 54321M001", "00"));
    expect(causes(problems)).toEqual(matching(/both read as SYNT/));
  });

  it("keeps a solution whole in a file of 60,000 epochs", async () => {
    const hours = range(24).map((hour) => String(hour).padStart(2, "0"));
    const rows = range(2500).flatMap((station) => hours.map((hour) => trpRow(`S${station}`, hour)));
    const { records } = await read(software.berneseTrp, lines(TRP_HEADER, rows));
    expect(records.map(({ timeMs }) => timeMs.length)).toEqual(Array(2500).fill(24));
  });

  it("passes over the key to the flags", async () => {
    const text = lines(CRD_HEADER, crdRow("SYNT"), "", "Meaning of flags:", "-----------------", "A : adjusted");
    expect(await read(software.berneseCrd, text)).toMatchObject({ records: [{ site: PLACE }], problems: [] });
  });

  it("takes neither zeros for a position nor velocities for coordinates", async () => {
    const { records, problems } = await read(
      software.berneseCrd,
      lines(CRD_HEADER, crdRow("NONE", "0.00000"), crdRow("SYNT")),
    );
    expect([records.length, causes(problems)]).toEqual([1, matching(/not a place on the ground/)]);
    const velocities = fileOf("NUM  STATION NAME           VX (M/Y)       VY (M/Y)       VZ (M/Y)  FLAG   PLATE\n");
    expect(software.berneseCrd.recognises(velocities.bytes, "A.VEL")).toBe(false);
  });
});

describe("PRIDE PPP-AR before 2.2", () => {
  it("has the station on each row, and writes minute 60", async () => {
    const header = [`${"Zenith Tropospheric Delay".padEnd(60)}COMMENT`, `${"".padEnd(60)}END OF HEADER`];
    const rows = [
      "synt 2024  1  1 23 60  0.000000   2.300000   0.150000  -0.049500",
      "synt 2024  1  2  0  1   2.300000   0.150000  -0.049500",
    ];
    const { records, problems } = await read(software.prideZtd, lines(header, rows));
    expect([records[0].site.id, isoTimes(records[0])]).toEqual(["SYNT", ["2024-01-02T00:00:00"]]);
    expect(problems).toMatchObject([{ severity: "warning", line: 4 }]);
  });

  it("has a position without a header", async () => {
    const { bytes, name } = fileOf(lines(PRIDE_POSITION));
    expect(software.pridePos.recognises(bytes, name)).toBe(true);
    expect((await read(software.pridePos, lines(PRIDE_POSITION))).records[0].site).toEqual({ id: "SYNT", ...PLACE });
  });
});

describe("GAMIT", () => {
  it("gives the weather of a RINEX file", async () => {
    const [, weather] = (await read(software.gamitMetutil, SAMPLES["gamit-metutil"])).records;
    expect([weather.pressureHpa[5], weather.temperatureK[5], weather.fromDelayFile]).toEqual([1005, 290, true]);
  });

  it.each([gamitText("zsynt4.001"), gamitText("zsynt4.001 synt0010.24m", () => 1000)])(
    "gives no a-priori weather, case %#",
    async (text) => {
      const { records, problems } = await read(software.gamitMetutil, text);
      expect([records.map(({ kind }) => kind), causes(problems)]).toEqual([["delays"], matching(/^note: .*a-priori/)]);
    },
  );

  it("reads the older layout in metres", async () => {
    const row = "   04  60 12  0  0.     2.4005     0.1005     0.0011     0.0160     0.0002";
    const { records, problems } = await read(software.gamitMetutil, lines(gamitHeader("", "Sig PW (m)"), row));
    const [{ site, ztdMm, ztdSigmaMm }] = records;
    expect([site, ztdMm[0], ztdSigmaMm[0], problems]).toEqual([{ id: "SYNT", ellipsoidHeightM: 100 }, 2400.5, 1.1, []]);
    expect(isoTimes(records[0])).toEqual(["2004-02-29T12:00:00"]);
  });
});

describe("GIPSY", () => {
  const tdp = (...rows) => read(software.gipsyTdp, lines(...rows));
  const wet = (second, sigma = 0.002, id = "SYNT") => tdpRow(second, 0.1, sigma, `.Station.${id}.Trop.WetZ`);
  const dry = (second, metres, id = "SYNT") => tdpRow(second, metres, 0, `.Station.${id}.Trop.DryZ`);

  it("adds each station's dry delay of the same epoch, wherever its line stands", async () => {
    const random = seededRandom(1);
    const dryRows = ["AAAA", "BBBB"].flatMap((id, nth) =>
      range(20).map((i) => dry(300 * i, 2 + nth / 10 + i / 1000, id)),
    );
    const rows = range(20).flatMap((i) => [wet(300 * i, 0.002, "AAAA"), wet(300 * i, 0.002, "BBBB")]);
    for (const row of dryRows) rows.splice(Math.floor(random() * rows.length), 0, row);
    const { records } = await tdp(rows);
    expect(records.map(({ ztdMm }) => [...ztdMm])).toEqual([2100, 2200].map((mm) => range(20).map((i) => mm + i)));
  });

  it("uses a constant dry delay throughout, and no other in place of a missing one", async () => {
    expect([...(await tdp(dry(0, 2.3), wet(0), wet(300))).records[0].ztdMm]).toEqual([2400, 2400]);
    const { records, problems } = await tdp(dry(0, 2.3), wet(0), wet(300), dry(600, 2.2), wet(600));
    expect([[...records[0].ztdMm], causes(problems)]).toEqual([[2400, NaN, 2300], matching(/no total, at 1 epoch/)]);
  });

  it("gives no nominal value as an estimate", async () => {
    const { records, problems } = await tdp(dry(0, 2.3), wet(0, 0), wet(300, -1));
    expect([records, causes(problems)]).toEqual([[], matching(/nominal values/, /^error: .*no estimate/)]);
  });

  it("gives GIPSY-OASIS's total only where it has the dry part", async () => {
    const wetRow = tdpRow(0, 0.1, 0.002, "WETZTROPSYNT");
    const alone = await tdp(wetRow);
    expect([alone.records[0].ztdMm[0], alone.records[0].zwdMm[0]]).toEqual([NaN, 100]);
    expect(causes(alone.problems)).toEqual(matching(/^warning: the file has no dry delay/));
    expect((await tdp(wetRow, tdpRow(0, 2.3, -1, "DRYZTROPSYNT"))).records[0].ztdMm[0]).toBe(2400);
  });

  it("flags a forward filter's first half hour", async () => {
    const { records } = await tdp(
      dry(0, 2.3),
      range(12).map((i) => wet(300 * i, 0.1 / (1 + 9 * i))),
    );
    expect(flagged(records[0])).toEqual(range(6));
  });
});

describe("RTKLIB", () => {
  const stat = (...rows) => read(software.rtklibStat, lines(...rows));
  /** An hour of a filter, every 5 minutes. */
  const run = (start, sigmaOf = (i) => 0.12 / (1 + 9 * i), step = 300, delay = 2.4) =>
    range(12).map((i) => tropRow(start + step * i, delay, sigmaOf(i)));
  const TWICE = [...range(6), ...range(6).map((i) => 12 + i)];

  it.each([
    ["a restart", [run(0), run(3600)], TWICE],
    ["a slow start", [run(0, (i) => (i < 9 ? 0.02 : 0.005))], range(9)],
    ["a filter that was already running", [run(0, () => 0.002), run(9000, () => 0.003)], []],
    ["a gap, in a version without errors", [run(0, () => 0), run(9000, () => 0)], TWICE],
    ["a jump, in a version without errors", [run(0, () => 0), run(3600, () => 0, 300, 2.3)], TWICE],
  ])("flags the unconverged epochs of %s", async (_, rows, expected) => {
    expect((await stat(...rows)).records.map(flagged)).toEqual([expected]);
  });

  it("gives a forward and a backward pass apart, each flagged where it starts", async () => {
    const { records } = await stat(run(0), run(3300, undefined, -300));
    expect(records.map((record) => [isoTimes(record)[0], flagged(record)])).toEqual([
      ["2024-01-01T00:00:00", range(6)],
      ["2024-01-01T00:55:00", range(6)],
    ]);
  });

  it.each([
    [[tropRow(0, 0.15, 0.15, 1, 1), tropRow(0, 0.14, 0.14, 1, 2)], /^error: .*relative mode/],
    [["$POS,2295,0.000,5,1.0,2.0,3.0,0,0,0"], /^error: .*pos1-tropopt=est-ztd/],
    [[tropRow(0, 2.4, 0.12, 5), tropRow(30, 2.4, 0.12, 0)], /^note: .*no estimate/],
  ])("says why it has no delay, case %#", async (rows, cause) => {
    const { records, problems } = await stat(rows);
    expect([records, causes(problems)[0]]).toEqual([[], expect.stringMatching(cause)]);
  });

  it("warns of a receiver that moves", async () => {
    const { problems } = await stat(
      run(0),
      range(12).map((i) => `$POS,2295,0.000,6,1.0,${6_378_237 + 20 * i}.0,1.0,0,0,0`),
    );
    expect(causes(problems)).toEqual(matching(/the receiver moves/));
  });

  it.each([
    ["out/ABCD00XYZ_R_20240010000_01D_30S_MO.pos.stat", "GIVEN", "ABCD00XYZ"],
    ["abcd0010.pos.stat", "GIVEN", "ABCD"],
    ["test.pos.stat", "GIVEN", "GIVEN"],
    ["abcd_2024.stat", undefined, "ABCD"],
    ["20240101.stat", undefined, ""],
    ["solution.stat", undefined, ""],
  ])("finds the station of %s", async (name, station, id) => {
    expect((await read(software.rtklibStat, lines(run(0)), name, { station })).records[0].site.id).toBe(id);
  });
});

it("PPPx: leaves out a-priori epochs, and flags a filter's start", async () => {
  const rows = range(12).map((i) => pppxRow(300 * i, i ? "0.050" : "2.000", i ? "0.0005" : "0.0000"));
  const { records, problems } = await read(software.pppxPos, lines(PPPX_HEADER, rows));
  expect([records[0].timeMs.length, flagged(records[0]), causes(problems)]).toEqual([
    11,
    range(6),
    matching(/a-priori/),
  ]);
});

describe("SINEX", () => {
  it("takes the last estimate with the antenna's height, and else the approximate position", async () => {
    const text = sinexText(
      [
        "SITE/ID",
        " SYNT  A 12345M001 P Synthetic 1 2 3.0        90  0  0.0   0  0  1.0    99.0",
        " WEST  A 12346M001 P Synthetic              359 30  0.0  -0 15  0.0    12.5",
      ],
      ["SITE/ECCENTRICITY", " SYNT  A    2 P 24:001:00000 00:000:00000 UNE   2.5000   0.0000   0.0000"],
      ["SOLUTION/APRIORI", ...estimateRows(2, 6_378_300)],
      ["SOLUTION/ESTIMATE", ...estimateRows(1, 6_378_200), ...estimateRows(2, 6_378_234.5)],
    );
    const { records, problems } = await read(software.sinexPositions, text);
    expect([records.map(({ site }) => site), problems]).toEqual([
      [
        { id: "SYNT", ...PLACE },
        { id: "WEST", latDeg: -0.25, lonDeg: -0.5, ellipsoidHeightM: 12.5 },
      ],
      [],
    ]);
  });
});

describe("NGL", () => {
  it("gives an entry's days and original names", async () => {
    const entries = [];
    for await (const entry of software.nglHoldings(fileOf(SAMPLES["ngl-holdings"].replace("3190", "3190 OLD1 OLD2"))))
      entries.push(entry);
    expect(entries).toMatchObject([
      {
        site: { aliases: ["OLD1", "OLD2"] },
        originalName: "OLD1",
        firstDayMs: Date.UTC(2008, 2, 27),
        lastDayMs: Date.UTC(2018, 8, 25),
      },
    ]);
  });

  it("does not take any four columns for llh.out", () => {
    const isLlh = (id, name) => software.nglLlh.recognises(fileOf(`${id} 10.5 20.5 100.0\n`).bytes, name);
    expect([isLlh("ABCD", "llh.out"), isLlh("00NA", "a.txt"), isLlh("ABCD", "a.txt")]).toEqual([true, true, false]);
  });
});
