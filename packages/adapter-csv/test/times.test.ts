import { expect, it } from "vitest";
import { NOON, read } from "./read.js";

const timesIn = (header: string, cells: string[], options = {}) =>
  read([`${header};ps_hpa;ts_k`, ...cells.map((cell) => `${cell};1000;300`)], options);

it.each([
  ["time", "2020-03-14 12:00"],
  ["time", "2020-03-14T20:00:00.000+08:00"],
  ["time", "2020-03-14 07:00:00 -0500"],
  ["time", "2020/3/14 12:00 UTC"],
  ["time", "14.03.2020 12:00"],
  ["time", "3/14/2020 12:00:00 PM"],
  ["time", "14/03/20 12:00"],
  ["time", "14-Mar-2020 12:00"],
  ["time", "Saturday, March 14th, 2020 at 12 pm"],
  ["time", "14. März 2020 12:00"],
  ["time", "14MAR2020:12:00:00"],
  ["time", "2020031412"],
  ["time", "2020031412.0"],
  ["time", "２０２００３１４１２"],
  ["time", "202003141200"],
  ["time", "20200314T120000Z"],
  ["time", "43904.5"],
  ["time", "1584187200"],
  ["time", "1584187200000"],
  ["MJD", "58922.5"],
  ["Time (UTC+5:30)", "2020-03-14 17:30"],
  ["time_local;time_utc", "2020-03-14 20:00;2020-03-14 12:00"],
  ["time;timezone", "2020-03-14 20:00;UTC+8"],
  ["Date;Time", "2020-03-14;12:00:00"],
  ["Date;Time", "2020-03-14 00:00:00;1200"],
  ["Date;Time", "43904;0,5"],
  ["Date;Time (UTC-12);AM/PM", "20200314;12:00;AM"],
  ["Date;Time", "3/14/20;12:00 p"],
  ["Date;Hour", "2020-03-14;12"],
  ["Year;Month;Day;Hour;Minute", "2020;Mar;14;12;0"],
  ["Year;DOY", "2020;74.5"],
  ["Year;DOY;Hour", "2020;74;1200"],
  ["Year;DOY;Seconds", "2020;74;43200"],
])("reads %s as %s", async (header, cell) => {
  expect((await timesIn(header, [cell])).records[0]?.timeMs).toEqual([NOON]);
});

it("applies the offset only to times without a zone", async () => {
  const cells = ["2020-03-14 20:00", "2020-03-14T13:00Z", "14 Mar 2020 22:00"];
  const { records, said } = await timesIn("Local time", cells, { utcOffsetHours: 8 });
  expect(records[0].timeMs).toEqual([NOON, NOON + 3_600_000, NOON + 7_200_000]);
  expect(said).toEqual(["note 1: its times are taken as 8 h ahead of UTC (--utc-offset)"]);
  expect((await timesIn("time_utc", ["2020-03-14 12:00"], { utcOffsetHours: 8 })).records[0].timeMs).toEqual([NOON]);
});

it.each([
  ["Time (local)", ["2020-03-14 20:00"], /--utc-offset/],
  ["time", ["2020-03-14 20:00 EST"], /--utc-offset/],
  ["time", ["03/04/2020 12:00"], /--date-order/],
  ["time", ["13/04/2020 12:00", "04/14/2020 12:00"], /--date-order/],
  ["time", ["20-03-14 12:00", "20-03-15 12:00"], /four digits/],
  ["time", ["58922.5"], /no unmistakable time/],
  ["time", ["1601011200"], /no unmistakable time/],
  ["date", ["2020-03-14"], /no time of day/],
  ["time", ["12:00"], /no date/],
  ["doy", ["74.5"], /--year/],
])("does not guess %s: %s", async (header, cells, cause) => {
  const { records, said } = await timesIn(header, cells);
  expect(records).toEqual([]);
  expect(said).toEqual([expect.stringMatching(cause)]);
});

it("settles the order of a date by an option, a heading, or a row far below", async () => {
  const april = Date.UTC(2020, 3, 3);
  expect((await timesIn("time", ["03/04/2020 0:00"], { dateOrder: "dmy" })).records[0].timeMs).toEqual([april]);
  expect((await timesIn("time (mm/dd/yyyy hh:mm)", ["04/03/2020 0:00"])).records[0].timeMs).toEqual([april]);
  const { records } = await timesIn("time", [...Array(5000).fill("03/04/2020 0:00"), "13/04/2020 0:00"]);
  expect(records[0].timeMs[0]).toBe(april);
});

it.each(["All in local time", "Times: UTC+8"])("asks for the offset below %j", async (title) => {
  const { said } = await read([title, "", "time,ps_hpa,ts_k", "2020-03-14T20:00,1000,300"]);
  expect(said).toEqual([expect.stringMatching(/^error.*--utc-offset/)]);
});

it("skips a time that the calendar has not", async () => {
  const { records, said } = await timesIn("time", ["2021-02-29T00:00:00Z", "2020-03-14T12:00:00Z"]);
  expect(records[0].timeMs).toEqual([NOON]);
  expect(said).toEqual([expect.stringMatching(/^warning 2.*not a time/)]);
});
