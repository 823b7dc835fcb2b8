import { UsageError } from "@wetdelay/core";
import { Command } from "commander";
import { type CommandSpec, commandSpecs } from "./command-specs.js";
import { addDownloadCommand } from "./download/command.js";
import { examplesText } from "./options/examples.js";
import type { Options } from "./options/options.js";
import { repeated } from "./options/parse-values.js";
import type { Messages } from "./output/messages.js";

function addCommand(program: Command, spec: CommandSpec, messages: Messages, version: string): void {
  const command = program
    .command(spec.name)
    .description(spec.description)
    .addHelpText("after", examplesText(spec.examples));
  if (spec.takesPaths)
    command.argument("<path...>", "files, folders, archives, or - for standard input; formats are told by content");
  for (const option of spec.options) command.addOption(option);
  command.action(async () => {
    const options = command.optsWithGlobals<Options>();
    if ((options.from ?? -Infinity) > (options.to ?? Infinity)) throw new UsageError("--from is after --to");
    const inputs = [command.args, options.stations, options.model, options.plugin, options.gpt3]
      .flat()
      .filter((path) => path !== undefined);
    if (spec.name === "inspect") messages.maxShownPerFile = Infinity;
    const plugins = [];
    for (const specifier of new Set(options.plugin))
      plugins.push(...(await (await import("./models/plugins.js")).loadPlugins(specifier)));
    await (await spec.load())({ paths: command.args, inputs, options, messages, plugins, version });
  });
}

/** The command line. It throws where Commander would exit. */
export function createProgram(version: string, messages: Messages): Command {
  const program = new Command("wetdelay")
    .description("GNSS meteorology: from radiosondes and zenith delays to assessed water vapour")
    .version(version)
    .option("--plugin <package-or-file>", "load someone else's models or adapters (repeatable)", repeated)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("(--help shows the usage)")
    .addHelpText("after", examplesText(["study downloads --out results", "iwv --help"]))
    .exitOverride();
  for (const spec of commandSpecs()) addCommand(program, spec, messages, version);
  addDownloadCommand(program, messages);
  return program;
}
