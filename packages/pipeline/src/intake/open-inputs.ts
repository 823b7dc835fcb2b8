import type { Call } from "../call.js";
import type { Input } from "../host.js";
import { asFormat, type Format } from "../toolkit.js";
import { inputsOf, type OnBytes } from "./inputs.js";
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
  const outputs = [settings.out, settings.output].filter((path) => path !== undefined);
  const inputs = await inputsOf(given.inputs, host.files, outputs, messages.problem);
  const lists = await inputsOf(given.stations, host.files, [], messages.problem);
  const ownFormats = toolkit.adapters.map(asFormat);
  // Plugins' adapters go first, so that one can take over a format.
  const formats = [...plugins.flatMap(({ adapters = [] }) => adapters).map(asFormat), ...ownFormats];
  const survey = new Survey({ formats, settings }, messages.problem, () => pace.breathe());
  for (const list of lists) await survey.look(list, true);
  for (const input of inputs) await survey.look(input, false);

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
  return { inputs, survey, formats, ownFormats, settings, startReading };
}
