import { counted, EPOCH_STATUSES } from "@wetdelay/core";
import { RESULTS_FOLDER, type StudyOutcome, type Work } from "../jobs.js";
import { aboutFiles } from "../questions/answers.js";
import { asSentence, plainWords } from "../questions/plain-words.js";
import { GUESS_PRESSURE } from "../questions/reading-questions.js";
import { commandLine } from "../selection/command-line.js";
import { commandView } from "./command-view.js";
import { button, type Child, element, offer } from "./dom.js";
import type { AnswerActions } from "./file-row.js";
import { questionForm } from "./question-form.js";

/** A download may start long after the click, where the browser asks where to save. */
const DOWNLOAD_LIFE_MS = 600_000;

function saveButton(zip: () => Promise<Blob>): HTMLElement {
  const label = "Save the results (zip)";
  const save = button(label, onClick, "main");
  async function onClick(): Promise<void> {
    if (save.ariaBusy === "true") return;
    Object.assign(save, { ariaBusy: "true", textContent: "Packing…" });
    try {
      const href = URL.createObjectURL(await zip());
      element("a", { href, download: `${RESULTS_FOLDER}.zip` }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
      save.textContent = label;
    } catch {
      save.textContent = "Packing failed: try again, or use the command";
    }
    save.ariaBusy = "false";
  }
  return save;
}

/** The report has an origin of its own, so it cannot reach the page or the files. */
function reportFrame(srcdoc: string): HTMLElement {
  const frame = element("iframe", { title: "The report of the study" });
  frame.setAttribute("sandbox", "allow-scripts allow-downloads");
  return Object.assign(frame, { srcdoc });
}

function adviceView({ commonStatuses }: StudyOutcome, work: Work, actions: AnswerActions): Child {
  const canGuess = commonStatuses.includes("no-pressure") && !work.method.standardAtmosphere;
  return [
    commonStatuses.map((status) =>
      element(
        "p",
        { className: "warning" },
        asSentence(plainWords(EPOCH_STATUSES[status] ?? status).replace("this epoch", "many epochs")),
      ),
    ),
    canGuess &&
      offer(
        "",
        "",
        "I have no weather…",
        questionForm(GUESS_PRESSURE, 1, (statements) => actions.answer(aboutFiles(statements, [""]))),
      ),
  ];
}

interface Results {
  readonly outcome: StudyOutcome;
  readonly work: Work;
  /** How many files were not read, or only in part. */
  readonly lossCount: number;
  /** How many files have an assumption or a lack that the user can mend. */
  readonly offerCount: number;
  readonly isSample: boolean;
  zip(): Promise<Blob>;
}

export function resultsView(
  { outcome, work, lossCount, offerCount, isSample, zip }: Results,
  actions: AnswerActions,
): Child {
  const where = isSample
    ? "Run it in the folder of the wetdelay package, which holds the sample."
    : `Run it in the folder that holds your files${work.stationsCsv ? ". Unpack the zip there first: it has the positions that you gave" : ""}.`;
  const loss = `${counted(lossCount, "file")} could not be used, or only in part. The list above says why.`;
  return [
    outcome.counts.map((line) => element("p", {}, line)),
    lossCount > 0 && element("p", { className: "warning" }, loss),
    offerCount > 0 &&
      element(
        "p",
        {},
        `Something was assumed or is missing in ${counted(offerCount, "file")}. You can change it in the list above.`,
      ),
    adviceView(outcome, work, actions),
    element(
      "p",
      { className: "save" },
      saveButton(zip),
      element("span", { className: "note" }, "The tables, the fitted models, the figures and this report."),
    ),
    element("h3", {}, "To repeat it in a terminal"),
    element("p", { className: "note" }, where),
    commandView(commandLine(work)),
    reportFrame(outcome.reportHtml),
  ];
}
