import type { Problem } from "@wetdelay/core";
import { createPipeline, type Progress, type Toolkit } from "@wetdelay/pipeline";
import type { FileReport } from "@wetdelay/tables";
import { RESULTS_FOLDER, STATIONS_FILE, type StudyOutcome, type Work } from "../jobs.js";
import { BlobFiles } from "./blob-files.js";
import { blobInput } from "./blob-input.js";
import { sha256 } from "./sha256.js";

type OnProgress = (progress: Progress) => void;

const MAX_PROBLEMS = 20;
const SEVERITIES = ["error", "warning", "note"];

function callOf(toolkit: Toolkit, { files, reading, models, stationsCsv }: Work, onProgress: OnProgress) {
  const written = new BlobFiles();
  if (stationsCsv) written.blobs.set(STATIONS_FILE, new Blob([stationsCsv]));
  // A worker has nothing else to do, so it need not pause.
  const pipeline = createPipeline(toolkit, () => ({ files: written, sha256, pause: async () => {} }));
  const inputs = files.map(blobInput);
  const options = { ...reading, stations: stationsCsv && STATIONS_FILE, onProgress };
  return { pipeline, written, inputs, options, model: inputs.filter(({ name }) => models.includes(name)) };
}

/** One of each cause, the worst first, since a damaged file can have millions. */
function distinct(problems: readonly Problem[]): Problem[] {
  const groups = new Map<string, { first: Problem; count: number }>();
  for (const first of problems) {
    const cause = first.severity + (first.line === undefined ? first.cause : first.cause.replace(/"[^"]*"/g, ""));
    const key = first.topic ? first.severity + first.topic : cause.replace(/\d+/g, "");
    const group = groups.get(key) ?? { first, count: 0 };
    groups.set(key, group);
    group.count++;
  }
  return [...groups.values()]
    .map(({ first, count }) =>
      count > 1 ? { ...first, cause: `${first.cause} (and ${count - 1} more like it)` } : first,
    )
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
    .slice(0, MAX_PROBLEMS);
}

export async function inspect(toolkit: Toolkit, work: Work, onProgress: OnProgress): Promise<FileReport[]> {
  const { pipeline, inputs, options } = callOf(toolkit, work, onProgress);
  const reports: FileReport[] = [];
  for await (const report of pipeline.inspect(inputs, options))
    reports.push({ ...report, problems: distinct(report.problems) });
  return reports;
}

export async function study(toolkit: Toolkit, work: Work, onProgress: OnProgress): Promise<StudyOutcome> {
  const { pipeline, written, inputs, options, model } = callOf(toolkit, work, onProgress);
  const { soundingCounts, epochCounts } = await pipeline.study(
    inputs.filter((input) => !(input.isNamed && model.includes(input))),
    { ...options, ...work.method, model, out: RESULTS_FOLDER },
  );
  return {
    reportHtml: (await written.blobs.get(`${RESULTS_FOLDER}/report.html`)?.text()) ?? "",
    folder: Array.from(written.blobs, ([path, blob]) => ({ path, blob })),
    hasResults: soundingCounts.ok + epochCounts.ok > 0,
    counts: [soundingCounts, epochCounts].filter(({ total }) => total > 0).map((counts) => counts.text()),
    commonStatuses: [...epochCounts.rejected.keys()].filter((status) => epochCounts.isCommon(status)),
  };
}
