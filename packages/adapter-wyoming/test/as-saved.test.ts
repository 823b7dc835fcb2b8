import { readAll } from "@wetdelay/conformance";
import { columnOf } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { fieldFile, lacksFieldData } from "../../../tools/testing/shared-data.js";
import { wyoming } from "../src/index.js";
import { file, html, read, table, text } from "./synthetic.js";

const MISSING = "Can't get 01234 ABCD Example Bay Observations at 00Z 29 Feb 2020.";
const PAGE = `<HTML>\n<TITLE>Radiosonde Data</TITLE>\n<BODY>\n${MISSING}\n<P>Close this window.\n</BODY>\n</HTML>\n`;

describe("the page for an hour without a sounding", () => {
  it("is known in the present site's words too", async () => {
    const { problems } = await read("Unable to retrieve the data for ABC at 2020-02-29 06:00:00.");
    expect(problems).toMatchObject([{ severity: "note", cause: expect.stringContaining("ABC at 2020-02-29") }]);
  });

  it.each([PAGE, MISSING, `<html><body>${MISSING.replace("'", "&#39;")}</body></html>`])(
    "is only a note, case %#",
    async (content) => {
      expect(wyoming.recognises(file(content).bytes, "page")).toBe(true);
      expect(await read(content)).toMatchObject({ records: [], problems: [{ severity: "note" }] });
    },
  );

  it.each([PAGE + html() + PAGE, `${MISSING}\n${text()}${MISSING}\n`])(
    "costs no sounding beside it, case %#",
    async (content) => {
      const { records, problems } = await read(content);
      expect(records.map((record) => columnOf(record).status)).toEqual(["ok"]);
      expect(problems.map(({ severity }) => severity)).toEqual(["note", "note"]);
    },
  );
});

describe("a listing with comment signs", () => {
  it.each(["#", "# ", "%"])("reads the same with %j before every line that is no row", async (sign) => {
    expect(await read(text().replace(/^(?! +\d)(?=.)/gm, sign))).toEqual(await read(text()));
  });

  it("leaves out a row behind one, and says so", async () => {
    const { records, problems } = await read(text().replace("  400.0", "#  400.0"));
    expect([...records[0].pressureHpa]).toEqual([1000, 990, 850, 700, 500, 300]);
    expect(problems).toMatchObject([{ severity: "note", cause: expect.stringContaining("1 row") }]);
  });

  it.skipIf(lacksFieldData)("gives the reference values for Ørland", async () => {
    const column = columnOf((await readAll(wyoming, fieldFile("research-sondes/01241.txt"))).records[0]);
    expect(column.site.id).toBe("01241");
    expect(Math.abs(column.tmK - 271.94)).toBeLessThan(0.1);
    expect(Math.abs(column.iwvKgm2 / 13.17 - 1)).toBeLessThan(0.005);
  });
});

describe("a table with no date", () => {
  it.each(["15.08.2014_11-30-00.txt", "2020022912_saved_2021030100.txt"])("takes none from %s", async (name) => {
    expect(await read(table(), name)).toMatchObject({
      records: [],
      problems: [{ severity: "error", cause: expect.stringContaining("--time") }],
    });
    expect((await read(table(), name, { timeMs: 0 })).records[0].timeMs).toBe(0);
  });
});
