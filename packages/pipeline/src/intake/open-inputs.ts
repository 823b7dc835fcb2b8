import { UsageError } from "@wetdelay/core";
import type { Call } from "../call.js";
import type { Input } from "../host.js";
import { namesFile } from "../options/for-files.js";
import { kebabCase } from "../options/parse-values.js";
import { filePatterns, type Settings } from "../options/settings.js";
import { asFormat, type Format } from "../toolkit.js";
import { GPT3_GRID } from "./gpt3-grid.js";
import { inputsOf, nameOf, type OnBytes } from "./inputs.js";
import type { Recognition } from "./members.js";
import { Survey } from "./survey.js";

/** A call's inputs, listed and surveyed, and ready to be read. */
export interface OpenInputs extends Recognition {
  readonly inputs: readonly Input[];
  readonly survey: Survey;
  /** Those of the toolkit, which a thread has too, as opposed to a plugin's. */
  readonly ownFormats: readonly Format[];
  /** Starts the progress of reading, and gives the function that advances it. */
  startReading(): OnBytes;
}

/** A misspelt name would leave its file with the wrong clock or columns, and the result would look right. */
function checkPatterns(settings: Settings, names: readonly string[]): void {
  for (const [option, pattern] of names.length > 0 ? filePatterns(settings) : []) {
    if (!names.some((name) => namesFile(pattern, name)))
      throw new UsageError(
        `--${kebabCase(option)} names "${pattern}", and no input is called that; one is ${names[0]}`,
      );
  }
}

/** The first step of every command that reads files. */
export async function openInputs({
  given,
  settings,
  toolkit,
  plugins,
  host,
  messages,
  pace,
}: Omit<Call, "onCounts">): Promise<OpenInputs> {
  if (settings.constants) messages.answered.add(`constants ${settings.constants}`);
  // A reference may lie in a folder of inputs, and is not one of them.
  const outputs = [settings.out, settings.output, ...given.reference].filter((path) => typeof path === "string");
  const inputs = await inputsOf(given.inputs, host.files, outputs, messages.problem);
  const lists = await inputsOf(given.stations, host.files, [], messages.problem);
  const ownFormats = toolkit.adapters.map(asFormat);
  // Plugins' adapters go first, so that one can take over a format.
  const formats = [
    ...plugins.flatMap(({ adapters = [] }) => adapters).map(asFormat),
    ...(toolkit.readGpt3 ? [GPT3_GRID] : []),
    ...ownFormats,
  ];
  const recognition = { formats, settings, workbook: toolkit.workbook };
  const survey = new Survey(recognition, messages.problem, () => pace.breathe());
  for (const list of lists) await survey.look(list, true);
  for (const input of inputs) await survey.look(input, false);
  checkPatterns(settings, [...survey.names, ...given.reference.map(nameOf)]);

  function startReading(): OnBytes {
    pace.start(
      "Reading",
      inputs.reduce((sum, { size }) => sum + size, 0),
    );
    return (count) => {
      pace.advance(count);
      return pace.breathe();
    };
  }
  return { ...recognition, inputs, survey, ownFormats, startReading };
}
