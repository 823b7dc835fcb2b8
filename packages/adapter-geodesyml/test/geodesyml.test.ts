import { checkAdapter, checkAdapterOnDamage, readAll } from "@wetdelay/conformance";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lacksSharedData, sharedFile } from "../../../tools/testing/shared-data.js";
import { geodesyMl } from "../src/index.js";

const file = (text) => ({ name: "synthetic.xml", bytes: new TextEncoder().encode(text) });
const read = (text) => readAll(geodesyMl, file(text));
const tag = (name, ...content) => `<geo:${name}>${content.join("")}</geo:${name}>\n`;
const point = (kind, ...numbers) => tag(`${kind}Position`, tag("Point", tag("pos", numbers.join(" "))));
const barometer = (offsetM, begin, end = "", ...rest) =>
  tag(
    "pressureSensor",
    tag("PressureSensor", tag("heightDiffToAntenna", offsetM), tag("beginPosition", begin), tag("endPosition", end)),
    ...rest,
  );
const antenna = (upM, removed = "") => tag("gnssAntenna", tag("marker-arpUpEcc.", upM), tag("dateRemoved", removed));
const ON_EQUATOR = point("cartesian", 6378237, 0, 0);

function log({ id = tag("fourCharacterID", "SYNT"), name = "Synthetic", position = ON_EQUATOR } = {}, ...rest) {
  return tag("siteLog", tag("siteIdentification", tag("siteName", name), id), tag("siteLocation", position), ...rest);
}
const xml = (...content) => `<geo:GeodesyML gml:id="SYNT00XXX">\n${content.join("")}</geo:GeodesyML>\n`;
const TEXT = xml(log({}, antenna(0.5), barometer(-3, "2010-01-01")));

describe("geodesyMl", () => {
  it("round-trips generated logs", async () => {
    const thousandths = (min, max) => fc.integer({ min, max }).map((value) => value / 1000);
    const site = fc.record({
      id: fc.stringMatching(/^[A-R0-9]{4}$/),
      name: fc.stringMatching(/^[A-Z][a-z&<]{0,9}$/),
      latDeg: thousandths(-90e3, 90e3),
      lonDeg: thousandths(1, 180e3),
      ellipsoidHeightM: thousandths(1, 5e6),
    });
    const property = fc.asyncProperty(site, thousandths(0, 5e3), thousandths(-5e4, 5e4), async (s, upM, offsetM) => {
      const position = point("geodetic", s.latDeg, s.lonDeg, s.ellipsoidHeightM);
      const name = s.name.replaceAll("&", "&amp;").replaceAll("<", "&#x3c;");
      const about = { id: tag("fourCharacterID", s.id), name, position };
      const { records, problems } = await read(xml(log(about, antenna(upM), barometer(offsetM, "2010-01-01"))));
      expect([records[0].site, problems]).toEqual([{ ...s, ellipsoidHeightM: s.ellipsoidHeightM + upM }, []]);
      expect(records[0].sensor.ellipsoidHeightM).toBeCloseTo(s.ellipsoidHeightM + upM + offsetM, 6);
    });
    await fc.assert(property, { seed: 1 });
  });

  it("conforms, also on damage", async () => {
    expect(await checkAdapter(geodesyMl, file(TEXT))).toEqual([]);
    expect(await checkAdapterOnDamage(geodesyMl, file(TEXT))).toEqual([]);
    expect(geodesyMl.listsStations(file(TEXT).bytes, "a.xml")).toBe(true);
  });

  it("takes the current antenna and barometer, and notes that the barometer moved", async () => {
    const antennas = [antenna(0.5), antenna(9, "2005-01-01T00:00Z")];
    const deleted = barometer(20, "2020-01-01", "", tag("dateDeleted", "2020-02-01"));
    const barometers = [
      barometer(-3, "2010-01-01"),
      barometer(7, "2000-01-01"),
      barometer(8, "2011-01-01", "2012-01-01"),
    ];
    const { records, problems } = await read(xml(log({}, ...antennas, ...barometers, deleted)));
    expect(records[0]).toMatchObject({ site: { aliases: ["SYNT00XXX"] }, sensor: { ellipsoidHeightM: 97.5 } });
    expect(problems).toMatchObject([{ severity: "note" }]);
  });

  it("follows a link to a barometer outside the log", async () => {
    const sensor = `<geo:PressureSensor gml:id="p">${tag("heightDiffToAntenna", 2)}</geo:PressureSensor>`;
    const { records } = await read(xml(sensor, log({}, '<geo:pressureSensor xlink:href="#p"/>')));
    expect(records[0].sensor).toEqual({ ellipsoidHeightM: 102 });
  });

  it("gives no barometer height for a blank difference", async () => {
    expect((await read(xml(log({}, barometer("", "2010-01-01"))))).records[0].sensor).toBeUndefined();
  });

  it("reads several logs, a lone nine-character id and the early versions' coordinates", async () => {
    const position =
      tag("xCoordinateInMeters", 0) + tag("yCoordinateInMeters", 6378137) + tag("zCoordinateInMeters", 0);
    const { records } = await read(xml(log(), log({ id: tag("nineCharacterID", "NEXT00XXX"), position })));
    expect(records.map(({ site }) => [site.id, site.lonDeg])).toEqual([
      ["SYNT", 0],
      ["NEXT00XXX", 90],
    ]);
  });

  it("expands no entity that the file defines", async () => {
    const { records } = await read(`<!DOCTYPE a [<!ENTITY place "expanded">]>\n${xml(log({ name: "&place;" }))}`);
    expect(records[0].site.name).toBe("&place;");
  });

  it.each([
    [TEXT.slice(0, -60), /cut short/],
    [TEXT.replace("</geo:siteName>", "</geo:name>"), /not well-formed/],
    [xml(), /no GeodesyML siteLog/],
    [xml("<a>".repeat(20_000), "</a>".repeat(20_000)), /cannot be read/],
  ])("names the fault of broken file %#", async (text, cause) => {
    expect(await read(text)).toMatchObject({
      records: [],
      problems: [{ severity: "error", cause: expect.stringMatching(cause) }],
    });
  });
});

describe.skipIf(lacksSharedData)("geodesyMl on real files", () => {
  it.each(["0.4", "0.5"])("reads BDLE in version %s, whose two heights disagree", async (version) => {
    const { records, problems } = await readAll(geodesyMl, sharedFile(`stations/bdle_20150212_v${version}.xml`));
    const [{ site, sensor }] = records;
    expect(site).toMatchObject({ id: "BDLE", aliases: ["BDLE00AUS"], name: "Bairnsdale", ellipsoidHeightM: 126.048 });
    expect(site.latDeg).toBeCloseTo(-37.7586, 4);
    expect(sensor.ellipsoidHeightM).toBeCloseTo(126.048 + 0.074, 6);
    expect(problems).toMatchObject([{ severity: "warning", cause: expect.stringContaining("148.8 m") }]);
  });

  it("reads MOBS, which has no barometer", async () => {
    const { records, problems } = await readAll(geodesyMl, sharedFile("stations/MOBS_v0.5.xml"));
    const [{ site, sensor }] = records;
    expect([records.length, site.id, sensor, problems]).toEqual([1, "MOBS", undefined, []]);
    expect(site.lonDeg).toBeCloseTo(144.97534, 4);
    expect(site.ellipsoidHeightM).toBeCloseTo(40.674, 0);
  });
});
