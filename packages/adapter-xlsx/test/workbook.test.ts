import { spawnSync } from "node:child_process";
import { seededRandom } from "@wetdelay/core";
import { unpack } from "@wetdelay/io";
import { gzipSync, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { workbook } from "../src/index.js";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
/** Styles 1 to 3 are a date, a date with a time, and a time. */
const STYLES = `<styleSheet><cellXfs>${[0, 14, 22, 21].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;

/** A synthetic workbook of the sheets' rows as XML. */
function book(sheets, { settings = "", parts = {}, first = "[Content_Types].xml" } = {}) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join("");
  const files = {
    [first]: "<Types/>",
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><workbookPr ${settings}/><sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, i) => `<Relationship Id="s${i}" Type="${RELATIONS}/worksheet" Target="worksheets/s${i}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": STYLES,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/s${i}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}

const text = (at, value) => `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (at, value, style = 0) => `<c r="${at}" s="${style}"><v>${value}</v></c>`;
const row = (at, ...cells) => `<row r="${at}">${cells.join("")}</row>`;
const column = (values, style) => values.map((value, i) => row(i + 1, number(`A${i + 1}`, value, style))).join("");

async function read(bytes) {
  const [sheets, problems] = [{}, []];
  for await (const member of workbook.members({ name: "b.xlsx", bytes })) {
    if ("kind" in member) problems.push(`${member.severity}: ${member.cause}`);
    else sheets[member.name] = new TextDecoder().decode(member.bytes);
  }
  return { sheets, problems };
}
const linesOf = async (rows, options) =>
  (await read(book({ S: rows }, options))).sheets["b.xlsx/S"].trimEnd().split("\n");

describe("workbook", () => {
  it("gives each sheet that has values, with a line for each row", async () => {
    const table =
      row(1, text("A1", "Weather, hourly")) +
      row(3, text("A3", "time"), text("B3", "T\n(°C)"), text("C3", 'say "a"')) +
      row(4, number("A4", 45292.5, 2), number("B4", 0.1 + 0.2), '<c r="C4" t="e"><v>#N/A</v></c>');
    expect(await read(book({ Met: table, Empty: "", Pasted: row(1, text("A1", " a,b")) }))).toEqual({
      sheets: {
        "b.xlsx/Met": '"Weather, hourly",,\n\ntime,T (°C),"say ""a"""\n2024-01-01 12:00:00,0.3,\n',
        "b.xlsx/Pasted": " a,b\n",
      },
      problems: [],
    });
  });

  it.each([
    ["", 45292],
    ['date1904="1"', 43830],
    ['date1904="true"', 43830],
  ])("reads dates and times with the setting %s", async (settings, newYear) => {
    expect(await linesOf(column([newYear, newYear + 60], 1), { settings })).toEqual(["2024-01-01", "2024-03-01"]);
    expect(await linesOf(column([0, 7 / 24, 1], 3), { settings })).toEqual(["00:00:00", "07:00:00", "24:00:00"]);
  });

  it.each(["yyyymmddhh", "yyyy-mm-ddThh:mm:ss", "dd.mm.yy h:mm"])("knows %s as a date's format", async (code) => {
    const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs></styleSheet>`;
    expect(await linesOf(column([45292.5]), { parts: { "xl/styles.xml": styles } })).toEqual(["2024-01-01 12:00:00"]);
  });

  it("gives any second exactly, also where a filled column has drifted", async () => {
    const random = seededRandom(1);
    const seconds = Array.from({ length: 500 }, () => Math.floor(random() * 2e9));
    const serials = seconds.map((second) => 25_569 + (second + (random() - 0.5) * 0.8) / 86_400);
    const expected = seconds.map((second) => new Date(second * 1000).toISOString().slice(0, 19).replace("T", " "));
    expect(await linesOf(column(serials, 2))).toEqual(expected);
  });

  it("reads cells without addresses, and keeps ISO dates out of the computer's time zone", async () => {
    const rows =
      '<row><c><v>1</v></c><c/><c t="d"><v>2024-07-01T03:00:00</v></c></row><row><c r="B2"><v>2</v></c><c><v>3</v></c></row>';
    expect(await linesOf(rows)).toEqual(["1,,2024-07-01T03:00:00", ",2,3"]);
  });

  it("reads a number that is NaN or infinite as an empty cell", async () => {
    const cells = ["1", "NaN", "-INF", "4"].map((value) => `<c><v>${value}</v></c>`).join("");
    expect(await linesOf(`<row>${cells}</row>`)).toEqual(["1,,,4"]);
  });

  it("takes a formula's stored result, and warns where it has none", async () => {
    const cells = '<c r="A1"><f>1+1</f><v>2</v></c><c r="B1"><f>A1</f><v/></c>';
    expect(await read(book({ S: row(1, cells) }))).toEqual({
      sheets: { "b.xlsx/S": "2\n" },
      problems: [expect.stringMatching(/^warning: formulas without a stored result, as in cell B1/)],
    });
  });

  it.each([
    ["no values", book({ S: "" }), /no sheet with a value/],
    ["a far cell", book({ S: row(1_048_576, number("XFD1048576", 1)) }), /over 20 million cells/],
    ["a row past any sheet's end", book({ S: row(9e9) }), /over 20 million cells/],
    ["a binary workbook", book({}, { parts: { "xl/workbook.bin": "x" } }), /\.xlsb\); save it as \.xlsx/],
    ["a cell that is no number", book({ S: row(2, number("C2", "x")) }), /row 2, col 3/],
    [
      "one long text in many cells",
      book(
        { S: Array.from({ length: 3000 }, (_, i) => row(i + 1, `<c r="A${i + 1}" t="s"><v>0</v></c>`)).join("") },
        { parts: { "xl/sharedStrings.xml": `<sst><si><t>${"x".repeat(80_000)}</t></si></sst>` } },
      ),
      /over 200 MiB of text/,
    ],
  ])("refuses %s", async (_, bytes, cause) => {
    expect(await read(bytes)).toEqual({ sheets: {}, problems: [expect.stringMatching(cause)] });
  });

  it("gives the true sheet or an error wherever a file is cut or damaged", async () => {
    const bytes = book({ S: column([1013.25, 1009.5]) });
    const random = seededRandom(2);
    for (let run = 0; run < 200; run++) {
      const at = Math.floor(random() * bytes.length);
      const { sheets, problems } = await read(run % 2 ? bytes.slice(0, at) : bytes.with(at, bytes[at] ^ 16));
      if (run % 2 || problems.length > 0) expect([sheets, problems]).toEqual([{}, [expect.stringMatching(/^error/)]]);
      else expect(sheets).toEqual({ "b.xlsx/S": "1013.25\n1009.5\n" });
    }
  });

  it.each(["[Content_Types].xml", "customXml/item1.xml", "unusual.xml"])(
    "comes whole out of archives, and is recognised, where it starts with %s",
    async (first) => {
      const bytes = gzipSync(zipSync({ "b.xlsx": book({ S: column([1]) }, { first }) }));
      const found = [];
      for await (const file of unpack({ name: "a.zip.gz", bytes })) {
        expect(workbook.recognises(file.head, file.name)).toBe(true);
        for await (const sheet of workbook.members(file)) found.push(sheet.name);
      }
      expect(found).toEqual(["a.zip.gz/b.xlsx/S"]);
    },
  );

  it("reads a workbook whose parts are in no folder", async () => {
    const parts = Object.entries(unzipSync(book({ S: column([7]) }))).map(([path, bytes]) => [
      path.replace(/^xl\/(worksheets\/)?/, ""),
      strToU8(new TextDecoder().decode(bytes).replace('"worksheets/', '"/')),
    ]);
    expect((await read(zipSync(Object.fromEntries(parts)))).sheets).toEqual({ "b.xlsx/S": "7\n" });
  });

  it("does not take a plain zip or a text for a workbook", () => {
    expect(workbook.recognises(zipSync({ "a.csv": strToU8("a,b") }), "a.xlsx")).toBe(false);
    expect(workbook.recognises(strToU8("a,b\n"), "a.xlsx")).toBe(false);
  });
});

const python = (script, ...rest) => spawnSync("/usr/bin/python3", ["-c", script, ...rest]);
const WRITER = `
import datetime as d, io, sys, openpyxl
from openpyxl.utils.datetime import CALENDAR_MAC_1904
book = openpyxl.Workbook()
if sys.argv[1] == "1904": book.epoch = CALENDAR_MAC_1904
sheet = book.active
sheet.title = "Погода"
sheet["A1"] = "Synthetic"
sheet.append([])
sheet.append(["moment", "day", "clock", "p & q"])
sheet.append([d.datetime(2024, 2, 29, 23, 59, 59), d.date(1965, 3, 1), d.time(1, 5), 1013.2])
book.create_chartsheet("Chart").add_chart(openpyxl.chart.LineChart())
book.create_sheet("Empty")
out = io.BytesIO()
book.save(out)
sys.stdout.buffer.write(out.getvalue())
`;

describe.skipIf(python("import importlib.util as u; assert u.find_spec('openpyxl')").status !== 0)(
  "openpyxl's workbooks",
  () => {
    it.each(["1900", "1904"])("are read with dates from %s", async (system) => {
      expect(await read(python(WRITER, system).stdout)).toEqual({
        sheets: {
          "b.xlsx/Погода": "Synthetic,,,\n\nmoment,day,clock,p & q\n2024-02-29 23:59:59,1965-03-01,01:05:00,1013.2\n",
        },
        problems: [],
      });
    });
  },
);
