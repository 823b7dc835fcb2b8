import { addCount, counted, describeProblem, type Notice, type Problem } from "@wetdelay/core";
import { printable } from "@wetdelay/tables";
import { progress } from "./progress.js";

/** More warnings about one file are counted, and `inspect` lists them all. */
const MAX_SHOWN_PER_FILE = 10;

/** Writes a line on standard error. */
export function tell(line: string): void {
  progress.clear();
  process.stderr.write(`${printable(line)}\n`);
}

/** The errors, warnings and notes of one run. Each is shown once. */
export class Messages {
  /** Whether some input could not be read, which makes the exit status 1. */
  hasError = false;
  /** What was shown, for the report. */
  readonly notices: Notice[] = [];
  private readonly shown = new Set<string>();
  private readonly countsByFile = new Map<string, number>();

  maxShownPerFile = MAX_SHOWN_PER_FILE;

  readonly notice = ({ severity, message }: Notice): void => this.show(severity, message);

  problem(problem: Problem): void {
    const { severity, file } = problem;
    if (severity === "error") this.hasError = true;
    else addCount(this.countsByFile, file);
    // A note on a thousand daily files is one assumption, so it is shown for the first.
    const key = severity === "note" ? problem.cause : undefined;
    if (severity === "error" || (this.countsByFile.get(file) ?? 0) <= this.maxShownPerFile)
      this.show(severity, describeProblem(problem), key);
  }

  /** Says how many warnings were held back. */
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
    this.notices.push({ severity: severity === "note" ? "note" : "warning", message });
    tell(`${severity}: ${message}`);
  }
}
