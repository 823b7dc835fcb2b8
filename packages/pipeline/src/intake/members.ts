import { type Adapter, type Problem, problem, type ReadOptions, type Source } from "@wetdelay/core";
import {
  describeUnknown,
  describeUnread,
  encodingProblem,
  headText,
  isWorkbook,
  type PeekedSource,
  recoded,
  unpack,
} from "@wetdelay/io";
import type { Input } from "../host.js";
import { readOptionsOf } from "../options/core-options.js";
import { valuesFor } from "../options/for-files.js";
import type { Settings } from "../options/settings.js";
import type { Format, Toolkit } from "../toolkit.js";
import { isGpt3Grid } from "./gpt3-grid.js";
import { type OnBytes, sourceOf } from "./inputs.js";

/** A plain file, by itself or inside an archive, with its reader and what that is told. */
export interface Member {
  readonly kind: "member";
  readonly source: PeekedSource;
  readonly format: Format;
  readonly adapter: Adapter;
  readonly options: ReadOptions;
  /** What was noticed before reading it. */
  readonly problems: readonly Problem[];
  /** Whether its bytes are the input's own, with no unpacking or recoding between. */
  readonly isBare?: boolean;
}

/** What it takes to recognise a file. */
export interface Recognition extends Pick<Toolkit, "workbook"> {
  readonly formats: readonly Format[];
  readonly settings: Settings;
}

/** Files of our own, which no option makes an input. */
function ownFile({ head }: PeekedSource): string | undefined {
  const text = headText(head);
  if (/^\s*\{\s*"format":\s*"wetdelay-model"/.test(text)) return "a saved model, which goes after --model";
  if (isGpt3Grid(head)) return "a GPT3 grid, for which this pipeline has no reader";
  const isResult = /^(model,station,period,|gnss,sonde,distance_km,)|<p class="small">[^<]*wetdelay \d/.test(text);
  return isResult ? "a result of wetdelay" : undefined;
}

/** Once its columns are named, a table whose headings we do not know may still be readable. */
function isNamedTable({ head, name }: PeekedSource, adapter: Adapter, { columns, header }: ReadOptions): boolean {
  if (!adapter.readsTables || (columns ?? header) === undefined) return false;
  const isDelimited = /^[^\0]*[,;\t][^\0]*$/.test(headText(head).slice(0, 2000));
  return (columns !== undefined && isDelimited) || adapter.describe?.(head, name) !== undefined;
}

/** The file with its reader, or else what it seems to be. */
async function recognised(source: PeekedSource, { formats, settings }: Recognition): Promise<Member | string> {
  const { head, name } = source;
  const options = readOptionsOf(settings, name);
  // Some formats that are not read look like a table or like BUFR. With its columns named, such a table is read.
  const unread = describeUnread(head, name);
  const tried: Adapter[] = [];
  for (const format of formats) {
    const adapter = await format.load();
    if (unread && (adapter.readsTables ? !(options.columns ?? options.header) : adapter.format === "bufr")) continue;
    if (adapter.recognises(head, name) || (isNamedTable(source, adapter, options) && !ownFile(source)))
      return { kind: "member", source, format, adapter, options, problems: [] };
    tried.push(adapter);
  }
  return (
    ownFile(source) ?? tried.map(({ describe }) => describe?.(head, name)).find(Boolean) ?? describeUnknown(head, name)
  );
}

interface PlainFile {
  readonly kind: "file" | "sheet";
  readonly source: PeekedSource;
}

/** The plain files in a source: archives are unpacked, and a workbook gives its sheets. */
async function* plainFiles(given: Source, { workbook }: Recognition): AsyncGenerator<PlainFile | Problem> {
  for await (const source of unpack(given)) {
    if ("kind" in source) yield source;
    else if (workbook && isWorkbook(source.head, source.name)) {
      for await (const sheet of (await workbook()).members(source))
        for await (const text of "kind" in sheet ? [sheet] : unpack(sheet))
          yield "kind" in text ? text : { kind: "sheet", source: text };
    } else yield { kind: "file", source };
  }
}

/**
 * The members of an input. One of no known format is a warning, or an error where a named input has nothing else.
 * A sheet of remarks beside a table is only a note.
 */
export async function* membersOf(
  input: Input,
  recognition: Recognition,
  onBytes?: OnBytes,
): AsyncGenerator<Member | Problem> {
  const unknown: { file: string; seems: string; isRemarks: boolean }[] = [];
  let hasKnown = false;
  for await (const plain of plainFiles(sourceOf(input, onBytes), recognition)) {
    if (plain.kind === "problem") {
      yield plain;
      continue;
    }
    const { name } = plain.source;
    const encoding = plain.kind === "file" ? valuesFor(recognition.settings.encoding, name).at(-1) : undefined;
    const source = encoding ? recoded(plain.source, encoding) : plain.source;
    const member = await recognised(source, recognition);
    const doubt = encoding ? undefined : encodingProblem(source);
    if (typeof member !== "string") {
      hasKnown = true;
      const isBare = plain.kind === "file" && !encoding && source.wasPacked === false;
      yield { ...member, problems: doubt ? [doubt] : [], isBare };
    } else {
      const seems = doubt ? `${member}; ${doubt.cause}` : member;
      unknown.push({ file: name, seems, isRemarks: plain.kind === "sheet" && !member.startsWith("a table") });
    }
  }
  for (const { file, seems, isRemarks } of unknown) {
    // The German weather service ships a dozen descriptions with each table.
    if (/(?:^|[\\/])Metadaten_[^\\/]*$/.test(file) && (hasKnown || !input.isNamed)) {
      const cause = "not read: it describes a DWD station, and holds no readings";
      yield { ...problem("note", { file }, cause), topic: "dwd-metadata" };
      continue;
    }
    const severity = input.isNamed && !hasKnown ? "error" : isRemarks && hasKnown ? "note" : "warning";
    yield problem(severity, { file }, `not read: it seems to be ${seems}`);
  }
}
