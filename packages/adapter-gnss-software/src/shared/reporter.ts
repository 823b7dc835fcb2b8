import { type Problem, problem } from "@wetdelay/core";
import type { LineScanner } from "@wetdelay/io";

/** The problems of one file. */
export class Reporter {
  readonly file: string;
  private readonly emit: (problem: Problem) => void;
  private readonly said = new Set<string>();

  constructor(file: string, emit: (problem: Problem) => void) {
    this.file = file;
    this.emit = emit;
  }

  /** Says why a line gives nothing. A last line that has no end and cannot be read is a cut. */
  skip(line: LineScanner, fault: string): void {
    const origin = { file: this.file, line: line.line };
    this.emit(
      line.isUnterminated
        ? problem("error", origin, "the file seems cut short: its last line is not whole, and is skipped")
        : problem("warning", origin, `the line is skipped: ${fault}`),
    );
  }

  /** Says something the first time that its topic comes up in the file. */
  once(severity: Problem["severity"], line: number | undefined, topic: string, cause: string): void {
    if (!this.said.has(topic)) this.emit({ ...problem(severity, { file: this.file, line }, cause), topic });
    this.said.add(topic);
  }
}

/** Whether the number just read may have lost digits: the file ends in it, and it has fewer decimals than are written. */
export function endsInCutNumber(line: LineScanner, decimals: number): boolean {
  if (!line.isUnterminated || line.column < line.length) return false;
  return (/\.(\d*)$/.exec(line.text())?.[1]?.length ?? 0) < decimals;
}
