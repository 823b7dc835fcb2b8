import { counted } from "@wetdelay/core";
import type { Question } from "../questions/question.js";
import { type ChosenFile, rootOf, rootsOf, sizeText } from "../selection/chosen-files.js";
import { button, element, fill, offer } from "./dom.js";
import { type AnswerActions, type FileRow, fileRow, isAsking } from "./file-row.js";

const FIRST_ROWS = 4;
const MORE_ROWS = 100;

export interface FileActions extends AnswerActions {
  remove(roots: readonly string[]): void;
}

/** The files that ask, then those that were not read whole, then those with something to say. */
function urgencyOf(row: FileRow): number {
  if (isAsking(row)) return 0;
  if (row.report.status !== "ok") return 1;
  if (row.answers.length > 0) return 2;
  return row.findings.some(({ questions }) => questions.length > 0) ? 3 : row.findings.length > 0 ? 4 : 5;
}

/** The same for the files that can share an answer: they ask the same, for the same reason, whatever their numbers. */
function keyOf(question: Question, { report, findings }: FileRow): string {
  if (question.isForOneFile) return `${question.prompt} ${report.file}`;
  const reason = findings.find(({ questions }) => questions.includes(question))?.text ?? "";
  // Columns with no header are known by their places alone.
  const fields = question.fields.map(({ label, choices }) => [label.replace(/^(Column \d+):.*/s, "$1"), choices?.[0]]);
  return JSON.stringify([question.prompt, reason.replace(/ \(and [^)]*\)|"[^"]*"|\d/g, ""), fields]);
}

/** Lists the files, a few at first. A row that has not changed is kept, with whatever was typed in it. */
export class FileList {
  private shownCount = FIRST_ROWS;
  private made = new Map<string, HTMLElement>();

  constructor(
    private readonly section: HTMLElement,
    private readonly actions: FileActions,
  ) {}

  /** Without `rows`, the files have not been looked at. */
  show(files: readonly ChosenFile[], rows: readonly FileRow[]): void {
    this.section.hidden = files.length === 0;
    if (files.length === 0) this.shownCount = FIRST_ROWS;
    const sorted = rows.toSorted((a, b) => urgencyOf(a) - urgencyOf(b));
    const items = this.itemsOf(sorted.slice(0, this.shownCount), rows);
    const hidden = sorted.slice(items.length);
    const showMore = (): void => {
      this.shownCount += MORE_ROWS;
      this.show(files, rows);
      this.section.querySelectorAll<HTMLElement>(".files > li")[items.length]?.focus();
    };
    const flagged = hidden.filter((row) => urgencyOf(row) <= 1).length;
    const rest = `${counted(hidden.length, "other file")}, ${flagged > 0 ? `${flagged} needing a look` : "all read"}. `;
    fill(
      this.section,
      element(
        "div",
        { className: "heading" },
        element("h2", {}, `${counted(files.length, "file")}, ${sizeText(files)}`),
        button("Remove all", () => this.actions.remove(rootsOf(files))),
      ),
      this.sourcesView(files),
      element("ul", { className: "files" }, items),
      hidden.length > 0 &&
        element(
          "p",
          { className: "note" },
          rest,
          button(hidden.length > MORE_ROWS ? "Show more" : "Show them", showMore),
        ),
    );
  }

  /** What the user gave, each with a way to take it back. */
  private sourcesView(files: readonly ChosenFile[]): HTMLElement | undefined {
    const roots = rootsOf(files);
    if (roots.length < 2) return undefined;
    const folders = new Set(files.filter(({ path }) => path.includes("/")).map(({ path }) => rootOf(path)));
    const options = roots.map((root) => new Option(folders.has(root) ? `${root} (folder)` : root, root));
    const list = element("select", { ariaLabel: "File or folder to remove" }, options);
    const remove = button("Remove", () => this.actions.remove([list.value]));
    return offer("", "note", "Remove a file…", element("div", { className: "fields" }, list, remove));
  }

  private itemsOf(shown: readonly FileRow[], all: readonly FileRow[]): HTMLElement[] {
    const askers = new Map<string, Set<string>>();
    for (const row of all) {
      for (const question of row.findings.flatMap(({ questions }) => questions)) {
        const key = keyOf(question, row);
        askers.set(key, (askers.get(key) ?? new Set<string>()).add(row.report.file));
      }
    }
    const earlier = this.made;
    this.made = new Map();
    return shown.map((row, index) => {
      const askersOf = (question: Question): string[] => [...(askers.get(keyOf(question, row)) ?? [])];
      const state = JSON.stringify([row, row.findings.map(({ questions }) => questions.map(askersOf))]);
      const key = this.made.has(state) ? state + index : state;
      const item = earlier.get(key) ?? Object.assign(fileRow(row, askersOf, this.actions), { tabIndex: -1 });
      this.made.set(key, item);
      return item;
    });
  }
}
