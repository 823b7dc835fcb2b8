import { addCount, counted, describeProblem, type Notice, type Problem } from "@wetdelay/core";

/** Something that a call has to tell. */
export interface Message {
  readonly severity: Problem["severity"];
  readonly message: string;
}
const MAX_SHOWN_PER_FILE = 10;

export class Messages {
  readonly told: Message[] = [];
  private readonly shown = new Set<string>();
  private readonly countsByFile = new Map<string, number>();
  private readonly maxShownPerFile: number;
  constructor(
    private readonly onNotice: ((message: Message) => void) | undefined,
    isVerbose: boolean,
  ) {
    this.maxShownPerFile = isVerbose ? Infinity : MAX_SHOWN_PER_FILE;
  }
  readonly notice = ({ severity, message }: Notice): void => this.show(severity, message);
  readonly problem = (problem: Problem): void => {
    const { severity, file } = problem;
    if (severity !== "error") addCount(this.countsByFile, file);
    const key = severity === "note" ? problem.cause : undefined;
    if (severity === "error" || (this.countsByFile.get(file) ?? 0) <= this.maxShownPerFile)
      this.show(severity, describeProblem(problem), key);
  };
  flush(): void {
    for (const [file, count] of this.countsByFile) {
      const hidden = count - this.maxShownPerFile;
      if (hidden > 0)
        this.show("warning", `${file}: ${counted(hidden, "more warning")}; wetdelay inspect lists them all`);
    }
    this.countsByFile.clear();
  }
  private show(severity: Problem["severity"], message: string, key = message): void {
    if (this.shown.has(key)) return;
    this.shown.add(key);
    this.told.push({ severity, message });
    this.onNotice?.({ severity, message });
  }
}
