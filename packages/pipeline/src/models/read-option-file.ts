import { describeProblem, InputError, isInputError, problem } from "@wetdelay/core";
import { type PeekedSource, readLines, unpack } from "@wetdelay/io";
import type { Input } from "../host.js";
import { sourceOf } from "../intake/inputs.js";

/** Neither a saved model nor the finest GPT3 grid, at 30 MB, comes near this. */
const MAX_CHARACTERS = 200e6;

export async function wholeText(source: PeekedSource): Promise<string> {
  let text = "";
  for await (const { lines, isUnterminated } of readLines(source)) {
    text += lines.join("\n") + (isUnterminated ? "" : "\n");
    if (text.length > MAX_CHARACTERS) throw new InputError("the file is too large to be what this option takes");
  }
  return text;
}

async function textOf(input: Input, isWanted: (member: PeekedSource) => boolean): Promise<string> {
  for await (const member of unpack(sourceOf(input))) {
    if ("kind" in member) throw new InputError(member.cause);
    if (isWanted(member)) return await wholeText(member);
  }
  return "";
}

/** Parses a file that is read as one text, in any encoding or compression. An error names the file and line. */
export async function readOptionFile<Result>(
  input: Input,
  parse: (text: string) => Result | Promise<Result>,
  isWanted: (member: PeekedSource) => boolean = () => true,
): Promise<Result> {
  try {
    return await parse(await textOf(input, isWanted));
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(describeProblem(problem("error", { file: input.name, line: error.line }, error.message)));
  }
}
