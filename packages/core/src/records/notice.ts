/** Something that a computation has to tell the user, which belongs to no line of a file. */
export interface Notice {
  /** `warning`: a result is missing or may mislead. `note`: an assumption or a correction was made. */
  readonly severity: "warning" | "note";
  /** A plain sentence. The same one can come many times; show it once. */
  readonly message: string;
  /** Notices with the same topic, such as one cause at many stations, are one line, with a count. */
  readonly topic?: string;
}

/** Takes the notices of a computation. */
export interface NoticeOptions {
  /** Called with each warning and note. */
  readonly onNotice?: (notice: Notice) => void;
}
