import { expect, it } from "vitest";
import { csv } from "../src/index.js";

it("takes the later of two names for one column, with its unit", async () => {
  const bytes = new TextEncoder().encode("time,pressure_hpa,T\n2020-01-01T00:00:00Z,1000,41\n");
  const temperaturesK = [];
  for await (const record of csv.read({ name: "a.csv", bytes }, { columns: { temperature: "T", temperature_f: "T" } }))
    if (record.kind === "weather") temperaturesK.push(...record.temperatureK);
  expect(temperaturesK).toEqual([expect.closeTo(278.15, 6)]);
});
