/** Where a record was read. */
export interface Origin {
  /** The file's name; for a member of an archive, `archive.zip/member.txt`. */
  readonly file: string;
  /** The line, counted from 1. Binary formats have none. */
  readonly line?: number;
}

/** Something wrong with an input. Adapters yield problems among their records, and carry on. */
export interface Problem extends Origin {
  /** Tells the record types apart. */
  readonly kind: "problem";
  /**
   * `error`: the file is cut or could not be read. `warning`: a record was skipped or is damaged, and the rest is
   * good. `note`: nothing is lost, but the reader assumed something that the user should know.
   */
  readonly severity: "error" | "warning" | "note";
  /** A plain sentence, without the file and line, that names the fix where there is one. */
  readonly cause: string;
  /** Problems with the same topic are one line, with a count. By default, causes that differ only in numbers are. */
  readonly topic?: string;
}

/** Makes a {@link Problem}. */
export function problem(severity: Problem["severity"], origin: Origin, cause: string): Problem {
  return { kind: "problem", severity, ...origin, cause };
}

/** A problem as `file:line: cause`. */
export function describeProblem({ file, line, cause }: Problem): string {
  return `${file}${line === undefined ? "" : `:${line}`}: ${cause}`;
}

/** An input that cannot be used. Its message is a plain sentence for the user, and needs no stack trace. */
export class InputError extends Error {
  /** Identifies the class across copies of this package. */
  override readonly name = "InputError";
  /** The line at fault, where there is one. */
  readonly line: number | undefined;

  /** Takes the sentence, and the line at fault. */
  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** Whether a thrown value is an {@link InputError}, also one from a plugin's own copy of this package. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

/** An option is wrong, or options contradict each other. The command ends with exit status 2. */
export class UsageError extends Error {
  /** Identifies the class across copies of this package. */
  override readonly name = "UsageError";
}
