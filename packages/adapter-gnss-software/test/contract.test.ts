import { checkAdapter, checkAdapterOnDamage } from "@wetdelay/conformance";
import { describe, expect, it } from "vitest";
import { softwareDelayAdapters, softwarePositionAdapters } from "../src/index.js";
import { fileOf, PLACE, read, SAMPLES } from "./samples.js";

const ADAPTERS = [...softwareDelayAdapters, ...softwarePositionAdapters];
const NAME = "synt.llh";
const valuesOf = (records) => records.filter(({ kind }) => kind !== "weather").map(({ origin, ...rest }) => rest);

describe.each(ADAPTERS.map((adapter) => [adapter.format, adapter]))("%s", (format, adapter) => {
  const text = SAMPLES[format];
  const sample = fileOf(text, NAME);

  it("conforms, also on damaged copies, and is alone in recognising its format", async () => {
    expect([await checkAdapter(adapter, sample), await checkAdapterOnDamage(adapter, sample)]).toEqual([[], []]);
    expect(ADAPTERS.filter((each) => each.recognises(sample.bytes, NAME))).toEqual([adapter]);
  });

  it("gives the total delay or the position, and no message", async () => {
    const { records, problems } = await read(adapter, text, NAME);
    const [first] = records;
    expect([problems, first.site.id]).toEqual([[], "SYNT"]);
    if (softwarePositionAdapters.includes(adapter)) {
      expect([first.site, adapter.listsStations(sample.bytes, NAME)]).toEqual([{ id: "SYNT", ...PLACE }, true]);
    } else {
      expect([first.timeMs[0], first.ztdMm[0]]).toEqual([Date.UTC(2024, 0, 1), 2400.5]);
      expect([first.zwdMm, first.flag]).toEqual([undefined, undefined]);
    }
  });

  it.each([
    ["CRLF and a byte-order mark", `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["no last line end", text.trimEnd()],
    ["blank lines and trailing blanks", text.replaceAll("\n", "  \n\n")],
  ])("reads the same with %s", async (_, saved) => {
    const [clean, { records, problems }] = [await read(adapter, text, NAME), await read(adapter, saved, NAME)];
    expect([valuesOf(records), problems]).toEqual([valuesOf(clean.records), []]);
  });

  it("gives each of two joined files as its own record", async () => {
    const once = valuesOf((await read(adapter, text, NAME)).records);
    const dated = format === "bernese-crd" ? text.replace("Synthetic", "Synthetic 08-FEB-24 10:43") : text;
    const { records, problems } = await read(adapter, text + dated, NAME);
    expect([valuesOf(records), problems]).toEqual([[...once, ...once], []]);
  });

  it("gives no shortened number, wherever the file is cut", async () => {
    for (let length = 0; length < text.length; length++) {
      const { records, problems } = await read(adapter, text.slice(0, length), NAME);
      expect(records.length + problems.length).toBeGreaterThan(0);
      for (const { kind, site, ztdMm, zwdMm } of records) {
        if (kind === "station") expect(site.ellipsoidHeightM).toBe(100);
        else if (kind === "delays" && !zwdMm) expect(new Set(ztdMm)).toEqual(new Set([2400.5]));
      }
    }
  });
});
