import { isInputError, UsageError } from "@wetdelay/core";
import { NothingToDo } from "@wetdelay/pipeline";
import { CommanderError } from "commander";
import { ClosedPipe, isSystemError } from "./errors.js";
import { Messages, tell } from "./output/messages.js";
import { createProgram } from "./program.js";

function exitStatusOf(error: unknown, messages: Messages): number {
  // After an error about an input, that there is nothing to do needs no second message.
  if (error instanceof NothingToDo && messages.hasError) return 1;
  if (error instanceof ClosedPipe) return messages.hasError ? 1 : 0;
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof UsageError || isInputError(error) || isSystemError(error)) {
    tell(`error: ${error.message}`);
    return error instanceof UsageError ? 2 : 1;
  }
  if (process.env.WETDELAY_DEBUG) throw error;
  tell(`error: a fault in wetdelay or a plugin: ${String(error)}; WETDELAY_DEBUG=1 shows where`);
  return 1;
}

/** Runs a command line, and gives the exit status: 0 done; 1 an input was unreadable or nothing usable; 2 wrong usage. */
export async function main(args: readonly string[], version: string): Promise<number> {
  // A reader that has gone away is no fault, whichever stream it had.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const messages = new Messages();
  try {
    await createProgram(version, messages).parseAsync(args, { from: "user" });
    return messages.hasError ? 1 : 0;
  } catch (error) {
    return exitStatusOf(error, messages);
  }
}
