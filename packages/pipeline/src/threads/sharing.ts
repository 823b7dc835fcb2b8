import { counted } from "@wetdelay/core";
import type { Call } from "../call.js";
import type { Input, Threads } from "../host.js";
import type { OnBytes } from "../intake/inputs.js";
import type { Intake } from "../intake/intake.js";
import type { OpenInputs } from "../intake/open-inputs.js";
import { readOnThreads } from "./reading.js";

/** Says what one thread does after all, to a user who asked for more. */
function explain({ settings, messages }: Call, message: string): void {
  if ((settings.jobs ?? 1) > 1) messages.notice({ severity: "note", message, topic: message });
}

/** A gridded field holds code, so no thread can hand one back. */
async function mayBeGridded(input: Input, { survey }: OpenInputs): Promise<boolean> {
  for (const format of survey.formats.get(input)?.keys() ?? []) if ((await format.load()).joinFields) return true;
  return false;
}

/** The threads of one call of `iwv`, and what they can take on. */
export class Sharing {
  private constructor(
    readonly threads: Threads,
    private readonly inputs: ReadonlySet<Input>,
    private readonly call: Call,
  ) {}

  /** Undefined where one thread does it all. */
  static async start(opened: OpenInputs, call: Call): Promise<Sharing | undefined> {
    const { host, plugins, settings } = call;
    if (plugins.length > 0 || !host.startThreads) {
      explain(
        call,
        `--jobs is not used, as ${plugins.length > 0 ? "threads cannot share plugins" : "there are no threads here"}`,
      );
      return undefined;
    }
    const candidates: Input[] = [];
    for (const input of opened.inputs) if (!(await mayBeGridded(input, opened))) candidates.push(input);
    const threads = await host.startThreads(candidates, settings.jobs);
    const shared = new Set(candidates.filter((input) => threads?.placeOf(input) !== undefined));
    const unshared = opened.inputs.length - shared.size;
    if (unshared > 0)
      explain(
        call,
        `one thread reads ${counted(unshared, "input")}, as --jobs cannot share gridded files or bytes in memory`,
      );
    return threads && new Sharing(threads, shared, call);
  }

  /** Reads every input into the intake's holdings. */
  async read(intake: Intake): Promise<void> {
    const readFiles = async (inputs: readonly Input[], onBytes: OnBytes): Promise<never[]> => {
      await readOnThreads(inputs, this.inputs, intake, this.threads, onBytes);
      return [];
    };
    for await (const _ of intake.read(readFiles));
  }

  /** Whether the threads can also retrieve, once all is read. If not, they are ended. */
  async goesOn({ held }: Intake, writesCsv: boolean): Promise<boolean> {
    if (writesCsv && held.fields.length === 0) return true;
    const reason = writesCsv ? "threads cannot share gridded files" : "the output is not CSV";
    explain(this.call, `--jobs shares out only the reading, as ${reason}`);
    await this.threads.close();
    return false;
  }
}
