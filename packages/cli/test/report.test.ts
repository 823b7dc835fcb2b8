import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, launchChromium } from "../../../tools/testing/chromium.js";
import { lacksSharedData, sharedPath } from "../../../tools/testing/shared-data.js";
import { folderWith, parseCsv, readCsv, SAMPLE, wetdelay } from "./run.js";

const OF_SONDES = ["map", "time-series", "monthly-cycle", "tm-against-ts", "tm-residuals"];
const OF_EACH_STATION = ["gnss-iwv", "gnss-daily-cycle", "gnss-monthly-cycle", "gnss-availability", "gnss-uncertainty"];
const OF_GNSS = ["gnss-and-sonde-iwv", "gnss-against-sonde-iwv", "iwv-residuals", ...OF_EACH_STATION];
const OF_REGION = ["tm-against-ts-region"];
const STUDIES = [
  {
    name: "the sample",
    path: SAMPLE,
    figures: [...OF_SONDES, ...OF_REGION, ...OF_GNSS, "gnss-mean-iwv"],
    isAbsent: false,
  },
  { name: "tucson", path: sharedPath("tucson"), figures: [...OF_SONDES, ...OF_GNSS], isAbsent: lacksSharedData },
  {
    name: "guinea-coast",
    path: sharedPath("guinea-coast"),
    figures: [...OF_SONDES, ...OF_REGION],
    isAbsent: lacksSharedData,
  },
];

/** Runs in the page: the texts of figures that overlap or are cut, and whatever is wider than its place. */
function layoutFaults() {
  const faults = [];
  for (const panel of document.querySelectorAll(".panels > svg")) {
    const frame = panel.getBoundingClientRect();
    const texts = [...panel.querySelectorAll("text:not(.halo)")]
      .map((text) => ({ text: text.textContent, box: text.getBoundingClientRect() }))
      .filter(({ box }) => box.width > 0);
    for (const [index, { text, box }] of texts.entries()) {
      const beyond = [frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom];
      if (Math.max(...beyond) > 1) faults.push(`"${text}" is cut`);
      for (const other of texts.slice(0, index)) {
        const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        if (across > 1 && down > 2) faults.push(`"${text}" overlaps "${other.text}"`);
      }
    }
  }
  for (const element of [document.documentElement, ...document.querySelectorAll(".scroll")]) {
    if (element.scrollWidth > element.clientWidth)
      faults.push(`${element.parentElement?.id ?? "the page"} is too wide`);
  }
  return faults;
}

describe.skipIf(!chromiumPath)("report.html in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** Studies a path, and opens the report. `events` gathers console messages, errors and requests. */
  async function open(path) {
    const out = folderWith();
    const { status, stderr } = wetdelay(["study", path, "--out", out]);
    expect(status, stderr).toBe(0);
    const url = pathToFileURL(join(out, "report.html")).href;
    const page = await browser.newPage({ offline: true });
    const events = [];
    page.on("console", (message) => events.push(message.text()));
    page.on("pageerror", (error) => events.push(error.message));
    page.on("request", (request) => request.url() === url || events.push(request.url()));
    await page.goto(url);

    async function saved(file) {
      // Chromium drops downloads that come faster than ten a second.
      await page.waitForTimeout(120);
      const [download] = await Promise.all([page.waitForEvent("download"), page.click(`[data-file="${file}"]`)]);
      expect(download.suggestedFilename()).toBe(file);
      return readFileSync(await download.path(), "utf8").replace(/^\ufeff/, "");
    }
    const rowsOf = async (name) => parseCsv(await saved(`${name}.csv`));
    const normalXml = (svg) =>
      page.evaluate(
        (text) => new XMLSerializer().serializeToString(new DOMParser().parseFromString(text, "image/svg+xml")),
        svg,
      );
    return { out, page, events, saved, rowsOf, normalXml, csv: (name) => readCsv(join(out, `${name}.csv`)) };
  }

  for (const { name, path, figures, isAbsent } of STUDIES) {
    describe.skipIf(isAbsent)(name, () => {
      let report: Awaited<ReturnType<typeof open>>;
      beforeAll(async () => {
        report = await open(path);
      });
      const lines = (rows, ...columns) => rows.map((row) => columns.map((column) => row[column]).join(" ")).sort();

      it("shows each figure with a caption, and saves the same valid SVG as is in figures/", async () => {
        const { page, out, saved, normalXml } = report;
        expect(readdirSync(join(out, "figures")).sort()).toEqual(figures.map((stem) => `${stem}.svg`).sort());
        for (const stem of figures) {
          expect(await page.locator(`#${stem} .panels > svg`).first().isVisible()).toBe(true);
          expect(await page.textContent(`#${stem} figcaption`)).toMatch(/^Figure \d+\. \w/);
          const file = await normalXml(readFileSync(join(out, "figures", `${stem}.svg`), "utf8"));
          expect(file).not.toContain("parsererror");
          expect(await normalXml(await saved(`${stem}.svg`))).toBe(file);
        }
      });

      it("has the values of fits.csv and ranking.csv", async () => {
        const { rowsOf, csv } = report;
        const fitted = [...(await rowsOf("lines")), ...(await rowsOf("day-and-night-lines"))];
        const linear = csv("fits").filter(({ form }) => form === "linear");
        expect(
          lines(fitted, "Model", "n", "Slope", "Intercept (K)", "r", "In-sample RMSE (K)", "Held-out RMSE (K)"),
        ).toEqual(lines(linear, "model", "n", "slope", "intercept", "r", "rmse_k", "cv_rmse_k"));
        const ranked = csv("ranking").filter(({ period }) => period === "all");
        expect(
          lines(await rowsOf("ranking"), "Station", "Model", "n", "Bias (K)", "RMSE (K)", "Held-out RMSE (K)"),
        ).toEqual(lines(ranked, "station", "model", "n", "bias_k", "rmse_k", "cv_rmse_k"));
      });

      it("has the statistics of soundings.csv", async () => {
        const accepted = report.csv("soundings").filter(({ status }) => status === "ok");
        const rows = await report.rowsOf("tm-statistics");
        expect(rows.map(({ Station }) => Station)).toEqual([...new Set(accepted.map(({ station }) => station))]);
        for (const row of rows) {
          const tmK = accepted.filter(({ station }) => station === row.Station).map(({ tm_k }) => Number(tm_k));
          expect([row.n, row["Min (K)"], row["Max (K)"]].map(Number)).toEqual([
            tmK.length,
            Math.min(...tmK),
            Math.max(...tmK),
          ]);
          expect(Number(row["Mean (K)"])).toBeCloseTo(tmK.reduce((sum, value) => sum + value) / tmK.length, 2);
        }
      });

      if (figures.includes("gnss-iwv")) {
        it("has the values of assessment.csv in the three cases", async () => {
          const { rowsOf, csv } = report;
          const linear = csv("fits")
            .filter(({ form }) => form === "linear")
            .map(({ model }) => model);
          for (const period of ["all", "day", "night"]) {
            const shown =
              period === "all"
                ? [...(await rowsOf("case-1")), ...(await rowsOf("case-2"))]
                : await rowsOf(`case-3-${period}`);
            const scores = csv("assessment").filter(
              (row) => row.period === period && (period === "all" || linear.includes(row.model)),
            );
            expect(lines(shown, "GNSS", "Model", "n", "Bias (kg/m²)", "RMSE (kg/m²)")).toEqual(
              lines(scores, "gnss", "model", "n", "bias_kgm2", "rmse_kgm2"),
            );
          }
        });

        it("gives a command that works", async () => {
          const command = await report.page.locator(".command").first().textContent();
          const args = command.split(" ").map((word) => (word === "PATH…" ? path : word));
          const { status, rows } = wetdelay(args.slice(1), { cwd: report.out });
          expect(status).toBe(0);
          expect(await report.page.textContent("#answer b")).toContain(`use ${rows[0].model}`);
        });
      }

      it.each([1280, 375])("has nothing cut or overlapping at %i px", async (width) => {
        await report.page.setViewportSize({ width, height: 800 });
        expect(await report.page.evaluate(layoutFaults)).toEqual([]);
      });

      it("logs nothing and requests nothing", () => {
        expect(report.events).toEqual([]);
      });
    });
  }

  describe("a synthetic station's ninety days of hours", () => {
    let report: Awaited<ReturnType<typeof open>>;
    beforeAll(async () => {
      // 3 January has no epoch, and 10 January no pressure.
      const rows = Array.from({ length: 2160 }, (_, hour) => {
        const [time, day] = [new Date(Date.UTC(2020, 0, 1, hour)).toISOString(), 1 + Math.floor(hour / 24)];
        const wave = Math.sin(hour / 4);
        return day === 3
          ? ""
          : `G,45,10,0,${time},${2450 + 20 * wave},${day === 10 ? "" : 1010 + wave},${290 + wave}\n`;
      });
      const header = "station,lat,lon,height_m,time,ztd_mm,pressure_hpa,temperature_k";
      report = await open(folderWith({ "delays.csv": `${header}\n${rows.join("")}` }));
    });
    const panelOf = (page, name = "gnss-iwv") => page.locator(`#${name} .panels > svg:visible`);

    it("zooms under the mouse to the values of iwv.csv, and still saves the whole figure", async () => {
      const { page, csv, saved, normalXml, out, events } = report;
      await panelOf(page).hover();
      expect(await page.textContent("#gnss-iwv .readout")).toMatch(/^2020-02-\d\d \d\d:00 to \d\d:00 UTC, mean/);
      const { x, y, width, height } = await panelOf(page).boundingBox();
      await page.mouse.down();
      await page.mouse.move(x + 0.6 * width, y + height / 2);
      await page.mouse.up();
      await panelOf(page).hover();
      const [, time, iwv, band] = /^(.{16}) UTC\nGNSS: (\S+) ± (\S+)/.exec(
        await page.textContent("#gnss-iwv .readout"),
      );
      const row = csv("iwv").find((own) => own.time.startsWith(time.replace(" ", "T")));
      expect(Math.abs(iwv - row.iwv_kgm2)).toBeLessThan(0.006);
      expect(Math.abs(band - 2 * row.iwv_sigma_kgm2)).toBeLessThan(0.007);
      const file = readFileSync(join(out, "figures", "gnss-iwv.svg"), "utf8");
      expect(await normalXml(await saved("gnss-iwv.svg"))).toBe(await normalXml(file));
      expect(await saved("references.bib")).toContain("@article{bevis1994,");
      expect(events).toEqual([]);
    });

    it("reads the strip by keyboard", async () => {
      const said = [];
      for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowRight", "+"]) {
        await panelOf(report.page, "gnss-availability").press(key);
        said.push(await report.page.textContent("#gnss-availability .readout"));
      }
      expect(said[1]).toBe("G, 2020-01-03 00:00\nto 2020-01-04 00:00 UTC\nNo epoch: 100%");
      expect(said[3]).toMatch(/^G, 2020-01-10.*no-pressure: 100%$/s);
      expect(await report.page.locator("#gnss-availability .zoomed").count()).toBe(1);
    });

    it("answers a touch and a pinch in a sandboxed frame, on a dark phone", async () => {
      const page = await browser.newPage({
        viewport: { width: 375, height: 800 },
        hasTouch: true,
        colorScheme: "dark",
      });
      await page.setContent('<iframe sandbox="allow-scripts" style="position:fixed;inset:0;width:100%;height:100%">');
      const html = readFileSync(join(report.out, "report.html"), "utf8");
      await page.$eval(
        "iframe",
        (iframe, srcdoc) => new Promise((onload) => Object.assign(iframe, { srcdoc, onload })),
        html,
      );
      const frame = page.frames()[1];
      await panelOf(frame).tap();
      expect(await frame.textContent("#gnss-iwv .readout")).toContain("GNSS: ");
      const { x, y, width, height } = await panelOf(frame).boundingBox();
      const touch = await page.context().newCDPSession(page);
      for (const [type, reach] of [["touchStart", 20], ["touchMove", 50], ["touchMove", 90], ["touchEnd"]]) {
        const touchPoints = reach
          ? [-1, 1].map((side) => ({ x: x + width / 2 + side * reach, y: y + height / 2 }))
          : [];
        await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
      }
      await frame.waitForSelector("#gnss-iwv .zoomed");
      await frame.click('nav a[href="#paper"]');
      expect(await frame.evaluate(() => [location.href, document.activeElement.id])).toEqual(["about:srcdoc", "paper"]);
      expect(await frame.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(22, 24, 27)");
      expect(await frame.evaluate(layoutFaults)).toEqual([]);
    });
  });

  it("keeps stations' names as text in the page, in SVG and in CSV", async () => {
    const names = ["<script>alert(1)</script>", '=1+1, A & "B"'];
    const rows = names.flatMap((name) =>
      Array.from({ length: 12 }, (_, step) => `"${name.replaceAll('"', '""')}",${280 + step},${285 - step / 2}`),
    );
    const { page, events, rowsOf, saved, normalXml } = await open(
      folderWith({ "samples.csv": `station,ts_k,tm_k\n${rows.join("\n")}\n` }),
    );
    expect(await page.locator("script").count()).toBe(1);
    expect((await rowsOf("lines")).slice(0, 2).map(({ Station, Slope }) => [Station, Slope])).toEqual([
      [names[0], "-0.50000"],
      [`'${names[1]}`, "-0.50000"],
    ]);
    expect(await normalXml(await saved("tm-against-ts.svg"))).toContain("(a) &lt;script&gt;alert(1)&lt;/script&gt;");
    expect(events).toEqual([]);
  });
});
