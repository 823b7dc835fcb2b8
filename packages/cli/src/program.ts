import { Command } from "commander";
import { type CommandSpec, commandSpecs } from "./command-specs.js";
import { addDownloadCommand } from "./download/command.js";
import { examplesText } from "./options/examples.js";
import { repeated } from "./options/parse-values.js";
import type { Messages } from "./output/messages.js";
import { progress } from "./output/progress.js";
import { addWebCommand } from "./page/command.js";

function addCommand(program: Command, spec: CommandSpec, messages: Messages): void {
  const command = program
    .command(spec.name)
    .description(spec.description)
    .addHelpText("after", examplesText(spec.examples));
  if (spec.takesPaths)
    command.argument("<path...>", "files, folders, archives, or - for standard input; formats are told by content");
  for (const option of spec.options) command.addOption(option);
  command.action(() =>
    spec.run(command.args, {
      ...command.optsWithGlobals(),
      onNotice: messages.notice,
      onProgress: progress.follow,
    }),
  );
}

/** The command line. It throws where Commander would exit. */
export function createProgram(version: string, messages: Messages): Command {
  const program = new Command("wetdelay")
    .description("GNSS meteorology: from radiosondes and zenith delays to assessed water vapour")
    .version(version)
    .option("--plugin <package-or-file>", "load someone else's models or adapters (repeatable)", repeated)
    .option("--verbose", "show every message, and not one example for each cause")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("(--help shows the usage)")
    .addHelpText("after", examplesText(["study downloads --out results", "iwv --help"]))
    .exitOverride();
  for (const spec of commandSpecs()) addCommand(program, spec, messages);
  addDownloadCommand(program, messages);
  addWebCommand(program);
  return program;
}
