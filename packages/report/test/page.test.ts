import { createHash } from "node:crypto";
import { renderReport } from "@wetdelay/report";
import { afterEach, describe, expect, it, vi } from "vitest";
import { compact } from "../src/figures/compact.js";
import { readReport } from "./read-report.js";
import { fiftyStations, place, studyOf, syntheticGnss, syntheticSonde } from "./synthetic.js";

const sonde = syntheticSonde(place("A"), { days: 40 });
const sha256Of = (text) => createHash("sha256").update(text).digest("hex");

afterEach(() => vi.unstubAllEnvs());

describe("the page", () => {
  it("keeps names from files as text", async () => {
    const name = `</title><img src=x> & "\u0001`;
    const named = { ...sonde, site: { ...place("<script>"), name }, rejected: { [name]: 1 } };
    const inputs = [{ file: name, bytes: 1, sha256: sha256Of("") }];
    const study = await studyOf([named], [syntheticGnss("=1+1", named)], { title: name, inputs });
    const { document, rowsOf, figures, svgOf } = await readReport({
      ...study,
      notices: [{ severity: "warning", message: "<script>" }],
    });
    expect(document.querySelectorAll("script, img")).toHaveLength(1);
    expect(rowsOf("station-list")[0]).toMatchObject({ Station: "<script>", Name: `</title><img src=x> & "\ufffd` });
    expect(document.querySelector("#pairs td").getAttribute("data-csv")).toBe("'=1+1");
    expect(svgOf("map")).toContain("&lt;script&gt;");
    for (const figure of figures) {
      expect(figure.name).toMatch(/^[a-z0-9-]+$/);
      expect(figure.svg).not.toMatch(/<script|<img|&(?!amp;|lt;|gt;|quot;)/);
      expect(figure.svg).not.toContain("\u0001");
    }
  });

  it("has the same bytes a second time, and in another time zone", async () => {
    const study = await studyOf([sonde], [syntheticGnss("G", sonde)]);
    vi.stubEnv("TZ", "Pacific/Kiritimati");
    const first = await renderReport(study);
    vi.stubEnv("TZ", "America/St_Johns");
    expect(await renderReport(study)).toEqual(first);
  });

  it.each([
    ["Synthetic sample", true],
    ["Real, not synthetic", false],
  ])("with the title %s, says that the data are synthetic: %s", async (title, isSynthetic) => {
    const { document, figures } = await readReport(await studyOf([sonde], [], { title }));
    expect(document.querySelector("header .banner") !== null).toBe(isSynthetic);
    expect(figures.map(({ svg }) => svg.includes("Synthetic data"))).toEqual(Array(5).fill(isSynthetic));
  });

  it("lists very many inputs by folder, with a checksum of their checksums", async () => {
    const inputs = Array.from({ length: 3000 }, (_, index) => ({
      file: `data/${2020 + (index % 2)}/${index}/delays.tro`,
      bytes: 10,
      sha256: sha256Of(String(index)),
    }));
    const lines = inputs.filter(({ file }) => file.startsWith("data/2020")).map(({ sha256 }) => `${sha256}\n`);
    const rows = (await readReport(await studyOf([], [], { inputs }))).rowsOf("inputs");
    expect(rows).toHaveLength(2);
    expect(Object.values(rows[0])).toEqual(["data/2020", "1500", "15000", sha256Of(lines.sort().join(""))]);
  });

  it("stays under 10 MB for fifty stations of thirty years, and says how", async () => {
    const { html, figures } = await renderReport(await fiftyStations());
    expect(html).toContain("1,095,700 accepted soundings from 50 stations");
    expect(Buffer.byteLength(html)).toBeLessThan(10_000_000);
    expect(html).toContain("binned into monthly means");
    expect(html).toContain("thinned at random");
    expect(new Set(figures.map(({ name }) => name)).size).toBe(figures.length);
    const scatter = figures.filter(({ name }) => /^tm-against-ts(-\d+)?$/.test(name)).map(({ svg }) => svg);
    expect(new Set(scatter.join("").match(/ZZM\d+/g)).size).toBe(50);
  });
});

describe("a path", () => {
  it("is written in steps that do not drift from its points", () => {
    const path = ' d="M10.04,20L10.38,19.5L10.72,19.5L11.06,21.26ZM5,5L4,5"';
    expect(compact(path)).toBe(' d="M10,20l.4-.5l.3,0l.4,1.8ZM5,5l-1,0"');
  });
});
