import { describe, expect, it } from "vitest";
import { fieldPath, lacksFieldData, lacksSharedData, sharedPath } from "../../../tools/testing/shared-data.js";
import { wetdelay } from "./run.js";

describe.skipIf(lacksFieldData || lacksSharedData)("a Bernese network with no barometer", () => {
  it("is assessed with the sondes' pressure, also where a climate's is given, in few lines", () => {
    // The soundings have WMO numbers and no positions.
    const inputs = [fieldPath("pannonia"), sharedPath("stations/igra2-station-list.txt")];
    const { rows, stderr } = wetdelay(["assess", ...inputs, "--model", "bevis-1992", "--standard-atmosphere"]);
    const close = rows.filter((row) => row.period === "all" && Number(row.rmse_kgm2) <= 1);
    expect(close.map(({ gnss }) => gnss)).toEqual(expect.arrayContaining(["BUCU", "GANP", "BUTE", "VAJH"]));
    expect(stderr).toContain("surface pressure of the sonde");
    expect(stderr.match(/^(note|warning):/gm).length).toBeLessThan(25);
  });
});
