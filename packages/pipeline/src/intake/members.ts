import { type Adapter, type Problem, problem, type ReadOptions } from "@wetdelay/core";
import { describeUnknown, headText, type PeekedSource, unpack } from "@wetdelay/io";
import type { Input } from "../host.js";
import { readOptionsOf } from "../options/core-options.js";
import type { Settings } from "../options/settings.js";
import type { Format } from "../toolkit.js";
import { type OnBytes, sourceOf } from "./inputs.js";

/** A plain file, by itself or inside an archive, with its reader and what that is told. */
export interface Member {
  readonly kind: "member";
  readonly source: PeekedSource;
  readonly format: Format;
  readonly adapter: Adapter;
  readonly options: ReadOptions;
}

/** What it takes to recognise a file. */
export interface Recognition {
  readonly formats: readonly Format[];
  readonly settings: Settings;
}

function whatItSeems({ head, name }: PeekedSource): string {
  const text = headText(head);
  if (/^\s*\{\s*"format":\s*"wetdelay-model"/.test(text)) return "a saved model, which goes after --model";
  if (/^%\s+lat\s+lon\s+p:a0/.test(text)) return "a GPT3 grid, which goes after --gpt3";
  if (/^(model,station,period,|gnss,sonde,distance_km,)|<p class="small">[^<]*wetdelay \d/.test(text))
    return "a result of wetdelay";
  return describeUnknown(head, name);
}

async function memberOf(source: PeekedSource, { formats, settings }: Recognition): Promise<Member | undefined> {
  const options = readOptionsOf(settings, source.name);
  // Once its columns are named, a table whose headings we do not know may still be readable.
  const isNamedTable =
    options.columns !== undefined && /^[^\0]*[,;\t][^\0]*$/.test(headText(source.head).slice(0, 2000));
  for (const format of formats) {
    const adapter = await format.load();
    if (adapter.recognises(source.head, source.name) || (adapter.readsTables && isNamedTable))
      return { kind: "member", source, format, adapter, options };
  }
  return undefined;
}

/** The members of an input. One of no known format is a warning, or an error where a named input has nothing else. */
export async function* membersOf(
  input: Input,
  recognition: Recognition,
  onBytes?: OnBytes,
): AsyncGenerator<Member | Problem> {
  const unknown: PeekedSource[] = [];
  let hasKnown = false;
  for await (const source of unpack(sourceOf(input, onBytes))) {
    if ("kind" in source) {
      yield source;
      continue;
    }
    const member = await memberOf(source, recognition);
    if (member) yield member;
    else unknown.push({ name: source.name, head: source.head.slice(), bytes: [] });
    hasKnown ||= member !== undefined;
  }
  const severity = input.isNamed && !hasKnown ? "error" : "warning";
  for (const source of unknown)
    yield problem(severity, { file: source.name }, `not read: it seems to be ${whatItSeems(source)}`);
}
