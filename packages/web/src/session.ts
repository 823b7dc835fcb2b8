import { counted } from "@wetdelay/core";
import { NothingToDo } from "@wetdelay/pipeline";
import type { FileReport } from "@wetdelay/tables";
import type { StudyOutcome, Work } from "./jobs.js";
import { holdsFor, isFrom, withAnswers, workOf } from "./questions/answers.js";
import { findingsOf } from "./questions/findings.js";
import { asSentence, plainWords } from "./questions/plain-words.js";
import type { Answer } from "./questions/question.js";
import { type ChosenFile, excessOf, rootOf, withAdded } from "./selection/chosen-files.js";
import { commandLine } from "./selection/command-line.js";
import { FORMATS_TEXT } from "./selection/formats-text.js";
import { Thread } from "./thread.js";
import { commandView } from "./view/command-view.js";
import { button, byId, element } from "./view/dom.js";
import { type FileActions, FileList } from "./view/file-list.js";
import { answerLine, type FileRow, isAsking } from "./view/file-row.js";
import { resultsView } from "./view/results-view.js";
import { StudyPanel } from "./view/study-panel.js";

const paragraph = (text: string, className = ""): HTMLElement => element("p", { className }, text);

/** The user's files and answers. Each change to them starts the work again. */
export class Session implements FileActions {
  private files: readonly ChosenFile[] = [];
  private answers: readonly Answer[] = [];
  private reports: readonly FileReport[] = [];
  /** The files whose questions the user chose not to answer. */
  private readonly passedOver = new Set<string>();
  private isSample = false;
  private readonly list = new FileList(byId("files"), this);
  private readonly panel = new StudyPanel(byId("study"));
  private readonly inspector: Thread;
  private readonly studier: Thread;
  /** Counts the starts, so that a late result of an earlier one is not shown. */
  private runCount = 0;

  constructor(workerUrl: string) {
    this.inspector = new Thread(workerUrl);
    this.studier = new Thread(workerUrl);
  }

  /** The sample is never mixed with real files: each replaces the other. */
  add(added: readonly ChosenFile[], isSample = false): void {
    const kept = isSample || this.isSample ? [] : this.files;
    // A file that is given again may have been changed, so what was said about it may no longer hold.
    const paths = new Set(added.map(({ path }) => path));
    this.keepOnly(kept.filter(({ path }) => !paths.has(path)));
    this.files = withAdded(this.files, added);
    this.isSample = isSample;
    this.start();
  }

  remove(roots: readonly string[]): void {
    const removed = new Set(roots);
    this.keepOnly(this.files.filter(({ path }) => !removed.has(rootOf(path))));
    this.start();
    if (this.files.length === 0) byId("choose-files").focus();
  }

  answer(answers: readonly Answer[]): void {
    this.answers = withAnswers(this.answers, answers);
    this.start();
  }

  withdraw(answer: Answer): void {
    this.answers = this.answers.filter((each) => JSON.stringify(each) !== JSON.stringify(answer));
    this.start();
  }

  private keepOnly(files: readonly ChosenFile[]): void {
    this.files = files;
    this.reports = [];
    if (files.length === 0) this.passedOver.clear();
    this.answers = this.answers.filter(({ file }) => files.some((each) => file === "" || isFrom(file, each)));
  }

  private stop(): void {
    this.runCount++;
    this.inspector.stop();
    this.studier.stop();
  }

  private showFiles(lacksHeight = false): FileRow[] {
    const rows = this.reports.map((report) => ({
      report,
      findings: findingsOf(report, this.answers, lacksHeight),
      answers: this.answers.filter((answer) => holdsFor(report.file, answer)),
    }));
    this.list.show(this.files, rows);
    document.body.classList.toggle("has-files", this.files.length > 0);
    return rows;
  }

  private start(): void {
    this.stop();
    this.showFiles();
    const work = workOf(this.files, this.answers);
    const excess = excessOf(this.files);
    if (this.files.length === 0) this.panel.show("empty", "");
    else if (excess) {
      const advice = `${excess} Give fewer, or run this command, which has no such limit, in the folder that holds them:`;
      this.panel.show("too-large", "Too much for a browser", paragraph(advice), commandView(commandLine(work)));
      this.panel.reveal();
    } else {
      this.panel.showWork(() => this.cancel());
      const run = this.runCount;
      this.run(work, () => run === this.runCount).catch((error) => run === this.runCount && this.fail(error, work));
    }
  }

  /** The study starts beside the look at the files, so that reading them twice takes no longer than once. */
  private async run(work: Work, isCurrent: () => boolean): Promise<void> {
    const studied = this.studier.run("study", work, this.panel.showProgress);
    studied.catch(() => {});
    const reports = await this.inspector.run("inspect", work);
    if (!isCurrent()) return;
    this.reports = reports;
    const asking = this.showFiles().filter((row) => isAsking(row) && !this.passedOver.has(row.report.file));
    if (asking.length > 0) await this.waitForAnswers(asking.map(({ report }) => report.file));
    const outcome = await studied;
    if (isCurrent()) this.showResults(outcome, work);
  }

  /** Settles if the user goes on without answering. An answer starts the work again. */
  private waitForAnswers(files: readonly string[]): Promise<void> {
    return new Promise((resolve) => {
      const goOn = (): void => {
        for (const file of files) this.passedOver.add(file);
        this.panel.showWork(() => this.cancel());
        resolve();
      };
      this.panel.show(
        "asking",
        `${counted(files.length, "file")} ${files.length === 1 ? "needs" : "need"} an answer`,
        paragraph("Answer above, and the study starts by itself."),
        button("Go on without answering", goOn),
      );
      if (!document.activeElement?.closest("form"))
        document.querySelector<HTMLElement>(".asking :is(input, select, button)")?.focus();
    });
  }

  private cancel(): void {
    this.stop();
    this.panel.show(
      "cancelled",
      "Cancelled",
      button("Start again", () => this.start(), "main"),
    );
  }

  private showResults(outcome: StudyOutcome, work: Work): void {
    const rows = this.showFiles(outcome.commonStatuses.includes("no-position"));
    const lossCount = rows.filter(({ report, findings }) => report.status !== "ok" && findings.length > 0).length;
    const offerCount = rows.filter(({ findings }) =>
      findings.some(({ questions, isNeeded }) => !isNeeded && questions.length > 0),
    ).length;
    const zip = (): Promise<Blob> => this.studier.run("zip", outcome.folder);
    this.panel.show(
      "done",
      outcome.hasResults ? "Results" : "No sounding and no epoch has a result",
      this.answers.filter(({ file }) => file === "").map((answer) => answerLine(answer, "", this)),
      resultsView({ outcome, work, lossCount, offerCount, isSample: this.isSample, zip }, this),
    );
    this.panel.reveal(lossCount + offerCount === 0 ? "start" : "nearest");
  }

  private fail(error: unknown, work: Work): void {
    this.stop();
    if (error instanceof NothingToDo) {
      const advice = "A study needs soundings or GNSS delays, and none could be read. Add some, or try the sample.";
      this.panel.show("nothing", "Nothing to study yet", paragraph(advice), paragraph(FORMATS_TEXT, "note"));
      return;
    }
    const cause = asSentence(plainWords(error instanceof Error ? error.message : String(error)));
    this.panel.show(
      "failed",
      "The study could not be done",
      paragraph(cause, "error"),
      paragraph("Change the files or the answers above, or try the command, in the folder that holds your files:"),
      commandView(commandLine(work)),
    );
    this.panel.reveal();
  }
}
