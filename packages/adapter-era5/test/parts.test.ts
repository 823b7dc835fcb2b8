import { columnOf, HOUR_MS } from "@wetdelay/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { joinEra5Parts } from "../src/index.js";
import { dataset, LEVELS, matching, readJoined, START_MS, surfaceDataset, truth } from "./synthetic.js";

const site = { id: "X", latDeg: 10.1, lonDeg: 20.2, heightM: 400 };
const expectTruth = (field, hour) =>
  expect(field.weatherAt(site, START_MS + hour * HOUR_MS)).toMatchObject({
    pressureHpa: expect.closeTo(truth(site, hour).pressureHpa, 1),
    tmK: expect.closeTo(truth(site, hour).tmK, 1),
  });

it("makes one field, with no message, however variables, levels and times are split and ordered", async () => {
  const splits = (values) =>
    fc.constantFrom(
      [values],
      values.map((each) => [each]),
      [values.slice(0, 2), values.slice(1)],
    );
  await fc.assert(
    fc.asyncProperty(
      splits(["t", "q", "z"]),
      splits(LEVELS),
      splits([0, 3, 6]),
      fc.nat(),
      async (nameSets, levelSets, hourSets, turn) => {
        const files = nameSets
          .flatMap((names) => levelSets.flatMap((levels) => hourSets.map((hours) => ({ names, levels, hours }))))
          .map((options, index) =>
            dataset({ ...options, isOld: index % 2 === 0, lats: index % 3 ? [10, 10.25] : [10.25, 10] }),
          );
        const { fields, problems } = await readJoined([
          ...files.slice(turn % files.length),
          ...files.slice(0, turn % files.length),
        ]);
        expect(problems).toEqual([]);
        expect(fields).toHaveLength(1);
        for (const hour of [0, 4.5, 6]) expectTruth(fields[0], hour);
      },
    ),
    { seed: 1, numRuns: 15 },
  );
});

it("names the period, and the level, that a set lacks", async () => {
  const period = await readJoined([dataset({ names: ["t", "z"], hours: [0, 1, 2] }), dataset({ names: ["q"] })]);
  expect(period.problems).toEqual(matching(/^warning: for 2020-06-01T02:00:00Z, the file has no humidity/));
  expectTruth(period.fields[0], 1);
  const level = await readJoined([
    dataset({ names: ["t", "z"] }),
    dataset({ names: ["q"], levels: LEVELS.filter((hpa) => hpa !== 850 && hpa > 250) }),
  ]);
  expect(level.problems).toEqual(
    matching(/^warning: even with the 1 other file on its grid, the file has no humidity \(q or r\) at 850 hPa;/),
  );
});

it("keeps different areas apart", async () => {
  const apart = await readJoined([dataset(), dataset({ lats: [40, 40.25] })]);
  expect(apart.fields.map((field) => field.lacks(site) === undefined)).toEqual([true, false]);
  const { fields, problems } = await readJoined([
    dataset({ names: ["t"] }),
    dataset({ names: ["q", "z"], lats: [40, 40.25] }),
  ]);
  expect(fields).toEqual([]);
  expect(problems).toEqual(matching(/^error: .*no humidity.*same grid/, /^error: .*no temperature/));
});

it("gives levels without geopotential their heights from the surface pressure", async () => {
  const { fields, problems } = await readJoined([dataset({ names: ["t", "q"] }), surfaceDataset()]);
  expect(problems).toEqual([]);
  expectTruth(fields[0], 0);
  expect([...fields[0].profiles(site)].map((each) => columnOf(each).status)).toEqual(["ok", "ok"]);
});

it("only notes what a complete set does not need, which alone is an error", async () => {
  const spare = [surfaceDataset({ names: ["sp", "t2m"] }), surfaceDataset({ names: ["tp"] })];
  expect((await readJoined([dataset(), ...spare])).problems).toEqual(
    matching(/^note: .*no geopotential/, /^note: the file has tp.*not used/),
  );
  expect((await readJoined(spare)).problems).toEqual(
    matching(/^error: .*no geopotential/, /^error: the file has tp.*request/),
  );
});

it("credits each profile to its file", async () => {
  const { fields } = await readJoined([dataset({ hours: [1] }), dataset({ hours: [0] })]);
  expect([...fields[0].profiles(site)].map(({ origin }) => origin.file)).toEqual(["1.nc", "0.nc"]);
});

it("returns other people's fields as they are", () => {
  const other = { kind: "field", id: "era5" };
  expect(joinEra5Parts([other])[0]).toBe(other);
});
