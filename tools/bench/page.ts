import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Browser } from "playwright-core";
import { chromiumPath, launchChromium } from "../testing/chromium.js";
import { IGRA_TEXT, INPUT_FOLDER, igraFiles } from "./inputs.js";
import { measure, median } from "./measure.js";

const CLI = new URL("../../packages/cli/", import.meta.url);

/** From choosing the file in a page that has just opened to the results, with clicks all the while. */
async function inPage(browser: Browser, file: string): Promise<{ seconds: number; slowestClickMs: number }> {
  const page = await browser.newPage({ offline: true });
  await page.goto(new URL("dist/wetdelay.html", CLI).href);
  const startMs = performance.now();
  await page.setInputFiles("#files-input", file);
  let seconds = 0;
  let slowestClickMs = 0;
  const ended = page.waitForSelector("#study[data-state=done]", { timeout: 600_000 }).finally(() => {
    seconds = (performance.now() - startMs) / 1000;
  });
  while (seconds === 0) {
    const clickMs = performance.now();
    await page.mouse.click(5, 5);
    slowestClickMs = Math.max(slowestClickMs, performance.now() - clickMs);
    await Promise.race([ended, page.waitForTimeout(200)]);
  }
  await page.close();
  return { seconds, slowestClickMs };
}

/** The page against the command, on one large IGRA file. They take turns. */
export async function page({ runs }: { readonly runs: number }): Promise<string[]> {
  if (!chromiumPath) return ["page: skipped, as it needs Chromium"];
  const file = join(igraFiles(40), "0.txt");
  const bin = fileURLToPath(new URL("bin/wetdelay.js", CLI));
  const study = [process.execPath, bin, "study", file, "--out", join(INPUT_FOLDER, "results-page")];
  const rounds: { commandSeconds: number; seconds: number; slowestClickMs: number }[] = [];
  const browser = await launchChromium();
  try {
    while (rounds.length < runs)
      rounds.push({ commandSeconds: measure({ study }, 1).study.seconds, ...(await inPage(browser, file)) });
  } finally {
    await browser.close();
  }
  const seconds = median(rounds.map((round) => round.seconds));
  const commandSeconds = median(rounds.map((round) => round.commandSeconds));
  const slowestClickMs = Math.max(...rounds.map((round) => round.slowestClickMs));
  return [
    `page, 70 MB of ${IGRA_TEXT} soundings: ${seconds.toFixed(2)} s; ${(seconds / commandSeconds).toFixed(2)} times study (${commandSeconds.toFixed(2)} s); the slowest click took ${slowestClickMs.toFixed(0)} ms`,
  ];
}
