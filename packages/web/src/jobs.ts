// What the page and its workers say to each other.
import type { Progress, ReadingOptions, StudyCommandOptions } from "@wetdelay/pipeline";
import type { FileReport } from "@wetdelay/tables";
import type { ChosenFile } from "./selection/chosen-files.js";

/** The name of a study's folder, in the zip and in the command. */
export const RESULTS_FOLDER = "wetdelay-results";
/** Where the positions that the user typed are kept. */
export const STATIONS_FILE = `${RESULTS_FOLDER}/stations.csv`;

/** The files of a call, and the user's answers about them. */
export interface Work {
  readonly files: readonly ChosenFile[];
  readonly reading: ReadingOptions;
  readonly method: Pick<StudyCommandOptions, "standardAtmosphere">;
  /** The paths of those files that are saved models. */
  readonly models: readonly string[];
  /** The text of {@link STATIONS_FILE}. */
  readonly stationsCsv: string | undefined;
}

export interface StudyOutcome {
  readonly reportHtml: string;
  readonly folder: readonly ChosenFile[];
  readonly hasResults: boolean;
  /** How many soundings and epochs had each status. */
  readonly counts: readonly string[];
  /** The statuses that many epochs had in place of a result. */
  readonly commonStatuses: readonly string[];
}

/** What each job takes and gives. */
export interface Jobs {
  inspect: { given: Work; result: FileReport[] };
  study: { given: Work; result: StudyOutcome };
  zip: { given: readonly ChosenFile[]; result: Blob };
}

export type Request = { [Job in keyof Jobs]: { readonly job: Job; readonly given: Jobs[Job]["given"] } }[keyof Jobs];

export type Reply<Result> =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "done"; readonly result: Result }
  | { readonly kind: "failed"; readonly message: string; readonly isNothingToDo: boolean };
