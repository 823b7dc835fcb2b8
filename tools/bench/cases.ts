import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { lacksSharedData, sharedPath } from "../testing/shared-data.js";
import { cost, inPasses, readline, times, wetdelay } from "./commands.js";
import { IGRA_TEXT, INPUT_FOLDER, igraFiles, thirtyYears, zippedIgra } from "./inputs.js";
import { iwv } from "./iwv.js";
import { type Measure, measure, outputChecksum } from "./measure.js";
import { page } from "./page.js";

interface Settings {
  readonly runs: number;
  /** A shell command that reads the 73 MB file, whose path replaces `{}` or else is appended. */
  readonly peer?: string;
}

/** The peer's command for the 73 MB file, if one was given. It is not given the larger, for which it could need 11 GB. */
function peerCommand(peer: string | undefined): { other?: string[] } {
  if (!peer) return {};
  const line = peer.includes("{}") ? peer.replaceAll("{}", '"$0"') : `${peer} "$0"`;
  return { other: ["sh", "-c", line, join(igraFiles(40), "0.txt")] };
}

/** Each case measures, and gives its lines of the report. */
export const CASES: Readonly<Record<string, (settings: Settings) => string[] | Promise<string[]>>> = {
  igra({ runs, peer }) {
    const { tm, other, ...passes } = measure(
      { tm: wetdelay("tm", igraFiles(40)), ...readline(igraFiles(40)), ...peerCommand(peer) },
      runs,
    );
    return [
      `tm, 73 MB of ${IGRA_TEXT} IGRA text: ${cost(tm)}; ${inPasses(tm, passes)}`,
      ...(other ? [`the peer: ${cost(other)}; tm is ${times(other, tm)} times as fast`] : []),
    ];
  },
  large({ runs, peer }) {
    const commands = {
      plain: wetdelay("tm", igraFiles(400)),
      oneJob: wetdelay("tm", igraFiles(400), "--jobs", "1"),
      zipped: wetdelay("tm", zippedIgra(400)),
    };
    const { plain, oneJob, zipped, other } = measure({ ...commands, ...peerCommand(peer) }, runs);
    const isSame = outputChecksum(commands.plain) === outputChecksum(commands.oneJob);
    const rate = (work: Measure): string =>
      `${cost(work)}${other ? `; ${((10 * other.seconds) / work.seconds).toFixed(1)} times the peer's rate` : ""}`;
    return [
      `tm, 733 MB of ${IGRA_TEXT} IGRA text in one file: ${rate(plain)}`,
      `with one job: ${rate(oneJob)}; output ${isSame ? "identical" : "DIFFERS"}`,
      `zipped: ${rate(zipped)}`,
      ...(other ? [`the peer, on a tenth of it: ${cost(other)}`] : []),
    ];
  },
  jobs({ runs }) {
    const withJobs = (jobs: string): string[] => wetdelay("tm", igraFiles(40, 24), "--jobs", jobs);
    const files = readdirSync(igraFiles(40, 24)).map((name) => join(igraFiles(40, 24), name));
    const quoted = (half: string[]): string =>
      wetdelay("tm", "--jobs", "1", ...half)
        .map((word) => `'${word}'`)
        .join(" ");
    // What the machine's two cores give at best.
    const halves = ["sh", "-c", `${quoted(files.slice(0, 12))} & ${quoted(files.slice(12))}; wait`];
    const { one, two, split } = measure({ one: withJobs("1"), two: withJobs("2"), split: halves }, runs);
    const isSame = outputChecksum(withJobs("1")) === outputChecksum(withJobs("2"));
    return [
      `tm, 24 files of 73 MB of ${IGRA_TEXT} IGRA text, two jobs: ${cost(two)}; ${times(one, two)} times as fast as one (${cost(one)}); output ${isSame ? "identical" : "DIFFERS"}`,
      `two separate processes, on half each: ${times(one, split)} times as fast as one`,
    ];
  },
  iwv,
  bufr({ runs }) {
    if (lacksSharedData || spawnSync("bufr_dump", ["-V"]).error)
      return ["BUFR: skipped, as it needs the real test data and ecCodes' bufr_dump"];
    const file = sharedPath("bufr/pdbufr_temp.bufr");
    const { tm, dump } = measure({ tm: wetdelay("tm", file), dump: ["bufr_dump", "-p", file] }, runs);
    return [`tm, BUFR: ${cost(tm)}; ${times(dump, tm)} times as fast as bufr_dump -p (${cost(dump)})`];
  },
  study({ runs }) {
    const studyOf = (stations: number): string[] =>
      wetdelay("study", thirtyYears(stations), "--out", join(INPUT_FOLDER, `results-${stations}`));
    const { ten, fifty } = measure({ ten: studyOf(10), fifty: studyOf(50) }, runs);
    return [`study, 50 stations of 30 years: ${cost(fifty)}; ${times(fifty, ten)} times 10 stations (${cost(ten)})`];
  },
  page,
  version({ runs }) {
    const { version, bare } = measure(
      { version: wetdelay("--version"), bare: [process.execPath, "-e", "0"] },
      5 * runs,
    );
    return [
      `--version: ${(1000 * version.seconds).toFixed(0)} ms; ${times(version, bare)} times node -e 0 (${(1000 * bare.seconds).toFixed(0)} ms)`,
    ];
  },
};
