import { readdirSync } from "node:fs";
import { bufr } from "@wetdelay/adapter-bufr";
import { igra } from "@wetdelay/adapter-igra";
import { temp } from "@wetdelay/adapter-temp";
import { wyoming } from "@wetdelay/adapter-wyoming";
import { columnOf, isoTime, SondeCollector } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { lacksSharedData, referenceRows, sharedFile, sharedPath } from "../../../tools/testing/shared-data.js";

describe.skipIf(lacksSharedData)("the checks on real soundings, the season's included", () => {
  it.each([
    ["tucson", wyoming, "tucson", /\.dat$/],
    ["manaus", wyoming, "wyoming/manaus", /./],
    ["guinea-coast", igra, "guinea-coast", /./],
    ["igra", igra, "igra", /^(?!.*(?:drvd|derived))/],
    ["temp", temp, "temp", /_all\.txt$/],
    ["bufr", bufr, "bufr", /./],
  ])("keep nearly all of the %s reference", async (name, adapter, folder, pattern) => {
    const collector = new SondeCollector();
    const columns = [];
    for (const file of readdirSync(sharedPath(folder)).filter((each) => pattern.test(each))) {
      for await (const record of adapter.read(sharedFile(`${folder}/${file}`))) {
        if (record.kind === "sounding") columns.push(collector.add(columnOf(record)));
      }
    }
    const reference = referenceRows(name);
    const kept = new Set(
      columns
        .filter((column) => collector.reviewed(column).status === "ok")
        .map(({ site, timeMs }) => `${site.id} ${isoTime(timeMs).slice(0, reference[0].time.length)}`),
    );
    const share = reference.filter(({ station, time }) => kept.has(`${station} ${time}`)).length / reference.length;
    expect(share).toBeGreaterThanOrEqual(0.98);
  });
});
