import type { InputFile, Provenance } from "@wetdelay/core";
import { readAllBytes } from "@wetdelay/io";
import { type Call, namesOf } from "../call.js";
import type { Input } from "../host.js";
import { sourceOf } from "../intake/inputs.js";
import { settingsRecord } from "../options/record.js";
import type { Settings } from "../options/settings.js";

async function webSha256(input: Input): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", (await readAllBytes(sourceOf(input), Infinity)).slice());
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Says how a result was made from some of a call's inputs. */
type Recorder = (inputs: readonly Input[]) => Promise<Provenance>;

/** `defaults` are the command's, which the record gives too. Each input is summed once. */
export function recorderOf(
  { given, settings, toolkit, host, pace }: Pick<Call, "given" | "settings" | "toolkit" | "host" | "pace">,
  defaults: Settings,
): Recorder {
  const { sha256 = webSha256 } = host;
  const summed = new Map<Input, InputFile>();
  return async (inputs) => {
    for (const input of inputs) {
      if (!summed.has(input)) summed.set(input, { file: input.name, bytes: input.size, sha256: await sha256(input) });
      await pace.breathe();
    }
    return {
      version: toolkit.version ?? "unknown",
      title: settings.title,
      inputs: inputs.flatMap((input) => summed.get(input) ?? []),
      options: settingsRecord({ ...defaults, ...settings }, namesOf(given)),
    };
  };
}
