import { describe, expect, it } from "vitest";
import {
  answerLocalFit,
  answerText,
  fitTm,
  gnssStations,
  linearModel,
  rankModels,
  runStudy,
  seededRandom,
  studyFits,
} from "../src/index.js";
import { bevis, DAY, delays, START, sondesOf, source, weather } from "./builders.js";

const line = (id, interceptK, rest = {}) => ({
  ...linearModel({ id, family: "global", source, slope: 0.72, interceptK }),
  ...rest,
});
/** The truth below is 0.72·Ts + 73, and noise of exactly ±1 K. */
const world = (interceptK, rest = {}) => line("world-1", interceptK, { aliases: ["world"], ...rest });
function sondesAt(site, count = 60) {
  const random = seededRandom(3);
  return sondesOf(count, (index) => {
    const tsK = 280 + 20 * random();
    return { site, tsK, tmK: 0.72 * tsK + 73 + (index % 4 === 0 || index % 4 === 3 ? 1 : -1) };
  });
}
const site = { id: "72274", latDeg: 32.23, lonDeg: -110.96, heightM: 751 };
const sondes = sondesAt(site);
const scoreOf = (model, at = sondes) => rankModels(at, { published: [model] })[0];

describe("a fit's id", () => {
  const idOf = (id) => fitTm(sondesAt({ id }, 12)).id;

  it("differs between stations named in other scripts, and is safe as a file name", () => {
    const ids = ["北京", "上海", "Москва", "Мурманск", "القاهرة", "कोलकाता", "कलकत"].map(idOf);
    expect(new Set(ids).size).toBe(ids.length);
    for (const id of ids) expect(id).toMatch(/^site-u[0-9a-f]{8}$/);
  });

  it("is the same in any letter case and Unicode form", () => {
    expect(idOf("ЙОШКАР-ОЛА".normalize("NFD"))).toBe(idOf("Йошкар-Ола"));
  });

  it("stays as released where the name has ASCII letters or digits, or no letters at all", () => {
    expect(["São Paulo", "北京 54511", "--"].map(idOf)).toEqual(["site-s-o-paulo", "site-54511", "site-unnamed"]);
  });
});

describe("a model far outside its coverage", () => {
  const far = line("far", 70, { family: "tropic", coverage: { region: "R", latDeg: [0, 7], lonDeg: [100, 104] } });
  function ranked(candidates) {
    const messages = [];
    const scores = rankModels(sondes, candidates, { onNotice: ({ message }) => messages.push(message) });
    return { messages, marked: [...new Set(scores.filter((each) => each.outsideCoverage).map((each) => each.model))] };
  }

  it("is marked, with no warning, where wetdelay chose to compare it", () => {
    expect(ranked({ published: [bevis, far] })).toEqual({ messages: [], marked: ["far"] });
  });

  it("is also warned of where the user chose it", () => {
    expect(ranked({ published: [bevis, far], models: [far] })).toEqual({
      messages: ["far is used far outside its coverage: R"],
      marked: ["far"],
    });
  });
});

describe("a model that was trained at a station", () => {
  const span = { station: "72274", latDeg: 32.2, lonDeg: -111, fromMs: START, toMs: START + 14.9 * DAY };
  const trained = (more = {}) => world(73, { fittedTo: [{ ...span, ...more }] });

  it("is in sample under the station's IGRA id, and under another name at the same place", () => {
    const isInSample = (other) => scoreOf(trained(), sondesAt(other)).inSample;
    expect(isInSample({ id: "USM00072274" })).toBe(true);
    expect(isInSample({ ...site, id: "KTUS" })).toBe(true);
    expect(isInSample({ ...site, id: "KFHU", latDeg: 31.57, lonDeg: -110.35 })).toBe(false);
  });

  it("is not in sample at other times", () => {
    expect(scoreOf(trained({ fromMs: 0, toMs: DAY }))).toMatchObject({ inSample: false, cvRmseK: expect.closeTo(1) });
  });

  it("has its errors at those soundings scaled to the held-out ones, or no held-out error", () => {
    // Half of the errors of 1 K are doubled.
    expect(scoreOf(trained({ heldOutRatio: 2 })).cvRmseK).toBeCloseTo(Math.sqrt(2.5), 6);
    expect(scoreOf(trained())).toMatchObject({ inSample: true, rmseK: expect.closeTo(1), cvRmseK: NaN });
  });
});

describe("is a local fit worth it here?", () => {
  const fits = [...studyFits(sondes)];

  it("is yes where the worldwide model is 3 K off", () => {
    const [answer] = answerLocalFit(sondes, fits, [bevis, world(70)]);
    expect(answer).toMatchObject({ station: "72274", worldModel: "world-1", verdict: "better", isSeasonal: true });
    expect(answer.worldRmseK).toBeCloseTo(Math.sqrt(10), 5);
    expect(answer.localRmseK).toBeCloseTo(1, 0);
    expect(answerText(answer)).toMatch(/^yes/);
    const loss = {
      verdict: "worse",
      gainK: -0.85,
      intervalK: [-1.2, -0.33],
      gainIwvPct: -0.31,
      intervalIwvPct: [-0.43, -0.12],
    };
    expect(answerText({ ...answer, ...loss })).toBe(
      "no, it is worse: RMSE rises by 0.85 K (95% interval 0.33 to 1.20), or 0.31% of IWV (0.12 to 0.43)",
    );
  });

  it("is not yes where it is right, unless it is right only for having seen the station", () => {
    expect(answerLocalFit(sondes, fits, [world(73)])[0].verdict).not.toBe("better");
    const flattered = world(73, { fittedTo: [{ station: "72274", heldOutRatio: 2 }] });
    expect(answerLocalFit(sondes, fits, [flattered])[0]).toMatchObject({ verdict: "better", inSample: true });
  });

  it("has no answer without a worldwide model", () => {
    expect(answerLocalFit(sondes, fits, [bevis])).toEqual([]);
  });
});

describe("the model that a study uses", () => {
  const usedBy = async (inputs) =>
    (await runStudy({ sondes, stations: gnssStations([delays([0, 1]), weather([0, 1])]), ...inputs })).retrievals[0]
      .model;

  it("is not a line that wins on a handful of soundings, or far outside its coverage", async () => {
    const near = (count) => sondesAt({ ...delays([0]).site, id: "NEAR" }, count);
    const far = line("far", 73, { coverage: { region: "R", latDeg: [-60, -50], lonDeg: [100, 104] } });
    const lucky = [line("lucky", 73), world(72)];
    expect(await usedBy({ sondes: near(4), published: lucky })).toBe("world-1");
    expect(await usedBy({ sondes: near(12), fits: [], published: lucky })).toBe("lucky");
    expect(await usedBy({ sondes: near(12), fits: [], published: [far, world(72)] })).toBe("world-1");
  });

  it("is the worldwide one with no sonde in reach, the one with GPT3 before it, and the user's before both", async () => {
    const published = [bevis, world(73)];
    const withGpt3 = line("world-1-gpt3", 73, { aliases: ["world-gpt3"] });
    expect(await usedBy({ published: [bevis] })).toBe("bevis-1992");
    expect(await usedBy({ published })).toBe("world-1");
    expect(await usedBy({ published: [...published, withGpt3] })).toBe("world-1-gpt3");
    expect(await usedBy({ published, defaultModel: bevis })).toBe("bevis-1992");
  });

  it("is the worldwide one where it beats a short local fit on held-out soundings, and not otherwise", async () => {
    // Each Ts comes on two days, with opposite noise: a line fitted without one of them leans to the other.
    const near = sondesOf(16, (index) => {
      const tsK = 280 + 5 * Math.floor(index / 4);
      const tmK = 0.72 * tsK + 73 + (index % 4 < 2 ? 1 : -1);
      return { site: { id: "S", latDeg: 45.5, lonDeg: 0, heightM: 0 }, tsK, tmK };
    });
    const flattered = world(73, { fittedTo: [{ station: "S", heldOutRatio: 2 }] });
    expect(await usedBy({ sondes: near, published: [world(73)] })).toBe("world-1");
    expect(await usedBy({ sondes: near, published: [world(70)] })).toMatch(/^site-s/);
    expect(await usedBy({ sondes: near, published: [flattered] })).toMatch(/^site-s/);
  });
});

describe("a line's sigma", () => {
  const spec = { id: "line", family: "global", source, slope: 0.72, interceptK: 70.2 };
  const sigmaAt = (model) => (latDeg) => model.predict({ tsK: 300, latDeg }).sigmaK;

  it("is interpolated between the middles of its bands of latitude, and is 5 K where that is unknown", () => {
    const model = linearModel({ ...spec, sigmaByLatitudeK: [2, 4, 6, 3, 1] });
    expect([0, 7.5, -15, 37.5, -63.75, 90, NaN].map(sigmaAt(model))).toEqual([2, 2, 3, 6, 2, 1, 5]);
  });

  it("is 5 K everywhere for a line that states none", () => {
    expect([0, 60].map(sigmaAt(linearModel(spec)))).toEqual([5, 5]);
  });
});
