/** A value of a list, and its words. */
export type Choice = readonly [value: string, label: string];

/** One thing to fill in. With `choices` it is a list, with a `range` a number, and otherwise text. */
export interface Field {
  readonly label: string;
  readonly choices?: readonly Choice[];
  readonly range?: readonly [min: number, max: number];
  readonly type?: "datetime-local";
  /** It may be left empty, and this is what that means. */
  readonly whenEmpty?: string;
}

/** What the user has said. */
export interface Statement {
  /** The option of `study` that takes it. */
  readonly option: string;
  /** A later statement about the same option and subject replaces this one. */
  readonly subject?: string;
  /** As the option takes it; for `stations`, a row of their table. */
  readonly value: string;
  /** In words. */
  readonly text: string;
}

/** A statement about one file, or with the name "" about the whole study. */
export interface Answer extends Statement {
  readonly file: string;
}

export interface Question {
  readonly prompt: string;
  readonly fields: readonly Field[];
  /** Whether one answer cannot suit several files. */
  readonly isForOneFile?: boolean;
  /** Whether the study goes on without an answer, even where the file was not read. */
  readonly isOptional?: boolean;
  /** Takes what was filled in, and throws an error that says what is wrong with it. */
  statement(values: readonly string[]): Statement | Statement[];
}
