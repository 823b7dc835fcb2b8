import { gzipSync } from "node:zlib";
import { checkAdapter, checkAdapterOnDamage, readAll } from "@wetdelay/conformance";
import { isoTime } from "@wetdelay/core";
import { digesterOf, LIMITS } from "@wetdelay/io";
import fc from "fast-check";
import { expect, it } from "vitest";
import { integerAt, NOT_AN_INTEGER } from "../src/fields.js";
import { igra } from "../src/index.js";
import { levelFields, readLevelFields } from "../src/level-fields.js";
import { fileOf, header, level, read, sounding, surface } from "./synthetic.js";

const defects = ({ records }) => records.map(({ defect }) => defect);

it("conforms, on a good file and on damaged ones", async () => {
  const sample = fileOf(sounding().repeat(4));
  expect(await checkAdapter(igra, sample)).toEqual([]);
  expect(await checkAdapterOnDamage(igra, sample, { runs: 500 })).toEqual([]);
});

function fieldsOf(line: string) {
  const view = new DataView(Uint8Array.from(line, (each) => each.charCodeAt(0)).buffer);
  return readLevelFields(view, 0) && [...levelFields];
}

it("reads integers and nothing else, in every shape of field", () => {
  const good = level();
  for (let shape = 0; shape < 5 ** 6; shape++) {
    const text = [...shape.toString(5).padStart(6, "0")].map((kind) => "09 -B"[kind]).join("");
    const integer = (field: string) => (/^ *-?\d+$/.test(field) ? Number(field) || 0 : NOT_AN_INTEGER);
    const fieldAt = (start: number, index: number) =>
      (fieldsOf(good.slice(0, start) + text + good.slice(start + 6)) || [])[index] ?? NOT_AN_INTEGER;
    const after = (first: RegExp) => (first.test(text) ? integer(text.slice(1)) : NOT_AN_INTEGER);
    const found = [integerAt(new TextEncoder().encode(text), 0, 6), fieldAt(9, 1), fieldAt(15, 2), fieldAt(45, 7)];
    expect(found, text).toEqual([integer(text), integer(text), after(/^[ B]/), after(/^ /)]);
  }
});

it("takes any byte in any place of a level only where the format has it", () => {
  const good = level().slice(0, 51);
  const columns = /^.. (.{5}).(.{6})[ A-Z](.{5})[ A-Z](.{5})[ A-Z](.{5}) (.{5}) (.{5}) (.{5})$/s;
  for (let at = 2; at < good.length; at++) {
    const lines = Array.from(
      { length: 256 },
      (_, byte) => good.slice(0, at) + String.fromCharCode(byte) + good.slice(at + 1),
    );
    const expected = lines.map((line) => {
      const fields = columns.exec(line)?.slice(1);
      return fields?.every((field) => /^ *-?\d+$/.test(field)) ? fields.map((field) => Number(field) || 0) : false;
    });
    expect(lines.map(fieldsOf), `byte ${at}`).toEqual(expected);
  }
});

it("yields soundings that are the caller's to keep and to change", async () => {
  const counts = [3, 3, 700, 3, 9000, 3];
  const text = counts.map((count, index) => header({ count }) + level({ m: index }).repeat(count)).join("");
  const kept = [];
  for await (const record of igra.read(fileOf(text))) kept.push(record);
  expect(kept.every((each) => each.pressureHpa.buffer === each.relativeHumidityPct.buffer)).toBe(true);
  kept[0].heightM.fill(-1);
  expect(kept.map(({ heightM }) => [...heightM])).toEqual(counts.map((count, index) => Array(count).fill(index || -1)));
});

it("digests what it reads, from a source that overwrites its chunks", async () => {
  const file = fileOf(`${sounding().repeat(20)}stray\n${sounding().repeat(20)}${header()}`);
  function* overwritten() {
    const buffer = new Uint8Array(301);
    for (let start = 0; start < file.bytes.length; start += buffer.length) {
      const chunk = file.bytes.subarray(start, start + buffer.length);
      buffer.set(chunk);
      yield buffer.subarray(0, chunk.length);
    }
  }
  const [expected, digested] = [[], []];
  for await (const item of igra.read(file)) expected.push(item);
  for await (const batch of digesterOf(igra)({ ...file, bytes: overwritten() }, (each) => structuredClone(each)))
    digested.push(...batch);
  expect(digested).toEqual(expected);
  expect(expected).toHaveLength(43);
  expect(digesterOf({ ...igra, read: (source) => igra.read(source) })).toBeUndefined();
});

it("reads back generated levels, however the lines end", async () => {
  const field = (min, max) => fc.oneof(fc.integer({ min, max }), fc.constantFrom(-9999, -8888));
  const fields = {
    pa: field(1, 108000),
    m: field(-400, 45000),
    t: field(-999, 500),
    rh: field(0, 1000),
    dpd: field(0, 600),
  };
  const soundings = fc.array(fc.array(fc.record(fields)), { minLength: 1 });
  const known = (value) => (value < -8000 ? NaN : value);
  const property = fc.asyncProperty(soundings, fc.constantFrom(" \n", "\n", "   \r\n", "\r"), async (file, end) => {
    const text = file.map((levels) => header({ count: levels.length }) + levels.map(level).join("")).join("");
    const { records, problems } = await read(igra, text.replace(/ ?\n/g, end));
    expect([problems, records.length]).toEqual([[], file.length]);
    for (const [index, record] of records.entries()) {
      const column = (value) => file[index].map(value).map((x) => (Number.isNaN(x) ? x : expect.closeTo(x, 9)));
      expect([...record.pressureHpa]).toEqual(column(({ pa }) => known(pa) / 100));
      expect([...record.heightM]).toEqual(column(({ m }) => known(m)));
      expect([...record.temperatureK]).toEqual(column(({ t }) => known(t) / 10 + 273.15));
      expect([...record.dewPointK]).toEqual(column(({ t, dpd }) => known(t) / 10 + 273.15 - known(dpd) / 10));
      // IGRA has 0% where the sensor gave nothing.
      expect([...record.relativeHumidityPct]).toEqual(column(({ rh }) => (rh === 0 ? NaN : known(rh) / 10)));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

it.each([
  ["00 2315", "02T00:00", "01T23:15", undefined, ""],
  ["12 9999", "02T12:00", undefined, undefined, ""],
  ["12 1199", "02T12:00", "02T11:30", undefined, "note"],
  ["12 1175", "02T12:00", undefined, undefined, "warning"],
  ["99 2330", "03T00:00", "02T23:30", undefined, ""],
  ["99 0399", "02T03:00", "02T03:30", undefined, "note"],
  ["99 9999", "02T00:00", undefined, "no-time", ""],
])("times hour and release %s", async (clock, nominal, launch, defect, severity) => {
  const { records, problems } = await read(igra, sounding({ time: `2020 01 02 ${clock}` }));
  const short = (timeMs) => timeMs && isoTime(timeMs).slice(8, 16);
  expect([short(records[0].timeMs), short(records[0].launchTimeMs), records[0].defect]).toEqual([
    nominal,
    launch,
    defect,
  ]);
  expect(problems.join().split(" ")[0]).toBe(severity);
});

it("follows a ship, and gives a WMO number as an alias", async () => {
  const sites = [{ lat: -5000 }, { lat: -988888, lon: -9988888 }, { id: "MYM00048650" }];
  expect((await read(igra, sites.map(sounding).join(""))).records.map(({ site }) => site)).toEqual([
    { id: "SYNTHETIC01", latDeg: -0.5, lonDeg: 101.7 },
    { id: "SYNTHETIC01" },
    { id: "MYM00048650", aliases: ["48650"], latDeg: 2.7, lonDeg: 101.7 },
  ]);
});

it("prefers the surface that has a pressure", async () => {
  const windSurface = level({ type: "01", pa: -9999 });
  const text = header() + windSurface + surface + header() + surface + windSurface + header() + level() + level();
  expect((await read(igra, text)).records.map(({ surfaceIndex }) => surfaceIndex)).toEqual([1, 0, undefined]);
});

it.each([
  ["short before a header", sounding({ count: 3 }) + sounding(), ["truncated", undefined], /^warning 1 .* 2 of the 3/],
  ["short before a blank line", `${sounding({ count: 3 })}\n`, ["truncated"], /^warning 1 /],
  ["short at the end", sounding({ count: 3 }), ["truncated"], /^error 1 the file is cut/],
  ["long", sounding({ count: 1 }) + sounding(), ["unreadable", undefined], /^warning 1 .* header missing/],
  ["on no date", sounding({ time: "2021 02 29 00 9999" }) + sounding(), [undefined], /^warning 1 .* date/],
  ["without its #", sounding() + sounding().slice(1) + sounding(), [undefined, undefined], /^warning 4 .* no sounding/],
  ["absent", "\n", [], /^error undefined the file is empty/],
])("reports a sounding that is %s", async (_, text, expected, message) => {
  const reading = await read(igra, text);
  expect([defects(reading), reading.problems]).toEqual([expected, [expect.stringMatching(message)]]);
});

it("catches a stray character, and a lost one, in every column of a level", async () => {
  for (let at = 0; at < 51; at++) {
    for (const stray of ["x", ".", ""]) {
      const damaged = surface.slice(0, at) + stray + surface.slice(at + 1);
      const reading = await read(igra, header() + damaged + level() + sounding());
      expect(defects(reading), damaged).toEqual(["unreadable", undefined]);
      expect(reading.problems).toEqual([expect.stringMatching(/^warning 2 /)]);
    }
  }
});

it("keeps the whole sounding and gives one error wherever the next is cut", async () => {
  for (let length = 1; length < sounding().length - 2; length++) {
    const reading = await read(igra, sounding() + sounding().slice(0, length));
    expect(defects(reading)).toEqual(length < 71 ? [undefined] : [undefined, "truncated"]);
    expect(reading.problems).toEqual([expect.stringMatching(/^error 4 the file is cut/)]);
  }
});

it("gives one error for a cut gzip", async () => {
  const bytes = gzipSync(sounding().repeat(2), { level: 0 }).subarray(0, -20);
  const reading = await readAll(igra, { name: "a.gz", bytes });
  expect(defects(reading)).toEqual([undefined, "truncated"]);
  expect(reading.problems).toMatchObject([{ severity: "error", line: 6, cause: expect.stringContaining("gzip") }]);
});

it("reads thousands of levels, and refuses more than the limit", async () => {
  const tall = header({ count: 9999 }) + level().repeat(9999);
  const { records, problems } = await read(igra, tall + header() + level().repeat(LIMITS.levels + 1));
  expect(records.map(({ pressureHpa }) => pressureHpa)).toEqual([new Float64Array(9999).fill(850)]);
  expect(problems).toEqual([expect.stringMatching(/^error 10001 a sounding has over 100000 levels/)]);
});
