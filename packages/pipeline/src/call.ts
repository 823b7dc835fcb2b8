import { type Plugin, UsageError } from "@wetdelay/core";
import type { Host } from "./host.js";
import { listOf, nameOf } from "./intake/inputs.js";
import { NothingToDo } from "./nothing-to-do.js";
import type { AnyOptions, FileGiven, OneOrMore } from "./options/options.js";
import { type Settings, settingsOf } from "./options/settings.js";
import { Messages } from "./progress/messages.js";
import { Pace } from "./progress/pace.js";
import type { StatusCounts } from "./progress/status-counts.js";
import type { Toolkit } from "./toolkit.js";

/** What a call names to be read. */
interface Given {
  readonly inputs: readonly FileGiven[];
  readonly stations: readonly FileGiven[];
  readonly model: readonly FileGiven[];
  readonly gpt3: readonly FileGiven[];
  readonly reference: readonly FileGiven[];
  readonly plugin: readonly (string | Plugin)[];
}

/** One call of a command. The command hands each of its steps the parts that it needs. */
export interface Call {
  readonly given: Given;
  readonly settings: Settings;
  readonly toolkit: Toolkit;
  /** Those of `--plugin`. */
  readonly plugins: readonly Plugin[];
  readonly host: Host;
  readonly messages: Messages;
  readonly pace: Pace;
  /** Tells the caller the closing count, after the messages that explain it. */
  onCounts(counts: StatusCounts): void;
}

/** The paths among everything that a call reads. */
export const pathsOf = (given: Given): string[] =>
  Object.values(given)
    .flat()
    .filter((each) => typeof each === "string");

/** The names that the options of files and models gave. */
export const namesOf = ({ inputs: _, ...options }: Given): Record<string, string[]> =>
  Object.fromEntries(Object.entries(options).map(([option, values]) => [option, values.map(nameOf)]));

async function pluginsOf(given: Given["plugin"], host: Host): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const each of new Set(given)) {
    if (typeof each !== "string") plugins.push(each);
    else if (host.loadPlugins) plugins.push(...(await host.loadPlugins(each)));
    else throw new UsageError(`this pipeline cannot load the plugin "${each}"; import it, and give the plugin itself`);
  }
  return plugins;
}

/** Checks the options, and loads the plugins. */
export async function beginCall(
  toolkit: Toolkit,
  host: Host,
  inputs: OneOrMore<FileGiven>,
  options: AnyOptions,
): Promise<Call> {
  options.signal?.throwIfAborted();
  const settings = settingsOf(options);
  const given = {
    inputs: listOf(inputs),
    stations: listOf(options.stations),
    model: listOf(options.model),
    gpt3: listOf(options.gpt3),
    reference: listOf(options.reference),
    plugin: listOf(options.plugin),
  };
  const messages = new Messages(options.onNotice, settings.verbose === true);
  const pace = new Pace(options.onProgress, options.signal, host.pause);
  function onCounts(counts: StatusCounts): void {
    messages.flush();
    options.onCounts?.(counts);
  }
  return { given, settings, toolkit, plugins: await pluginsOf(given.plugin, host), host, messages, pace, onCounts };
}

/** "Nothing to do" would hide the reason from a caller who does not listen to the messages. */
export function explained(error: unknown, messages: Messages): unknown {
  messages.flush();
  const first = messages.told.find(({ severity }) => severity === "error");
  if (!first || !(error instanceof NothingToDo)) return error;
  return Object.assign(new NothingToDo(`${error.message}: ${first.message}`), { cause: first });
}

/** Gives the messages that are still held, and removes what the call left behind. */
export function endCall({ messages, host }: Pick<Call, "messages" | "host">): void {
  try {
    messages.flush();
  } finally {
    host.close?.();
  }
}
