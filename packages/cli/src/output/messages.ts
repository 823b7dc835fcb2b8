import { describeProblem, type Problem } from "@wetdelay/core";
import type { Message } from "@wetdelay/pipeline";
import { printable } from "@wetdelay/tables";
import { progress } from "./progress.js";

/** Writes a line on standard error. */
export function tell(line: string): void {
  progress.clear();
  process.stderr.write(`${printable(line)}\n`);
}

/** Shows the errors, warnings and notes of one run. */
export class Messages {
  /** Whether some input could not be read, which makes the exit status 1. */
  hasError = false;

  readonly notice = ({ severity, message }: Message): void => {
    this.hasError ||= severity === "error";
    tell(`${severity}: ${message}`);
  };

  problem(problem: Problem): void {
    this.notice({ severity: problem.severity, message: describeProblem(problem) });
  }
}
