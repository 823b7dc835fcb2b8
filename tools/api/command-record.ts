import { EPOCH_STATUSES, fromFileModel, SOUNDING_STATUSES } from "@wetdelay/core";
import ts from "typescript";
import { PUBLISHED_PLUGINS } from "../../packages/cli/src/built-in/published.js";
import { MODELS_OF_FILES } from "../../packages/pipeline/src/models/catalogue.js";
import { allCommands, type Command, fullName } from "./command-line.js";
import { publishedModels } from "./published-models.js";
import { nodesIn, resultTables, sourcesIn } from "./result-tables.js";

/** Choices stand one to a line, so that a new one changes no line. */
function inputLines(name: string, input: { defaultValue?: unknown; argChoices?: string[] }): string[] {
  const fallback = input.defaultValue === undefined ? "" : ` = ${JSON.stringify(input.defaultValue)}`;
  return [`${name}${fallback}`, ...(input.argChoices ?? []).map((choice) => `  ${choice}`)];
}

function usageLines(command: Command): string[] {
  const operands = command.registeredArguments.flatMap((operand) => {
    const name = `${operand.name()}${operand.variadic ? "..." : ""}`;
    return inputLines(operand.required ? `<${name}>` : `[${name}]`, operand);
  });
  const options = command.options
    .toSorted((a, b) => a.name().localeCompare(b.name(), "en"))
    .flatMap((option) => inputLines(`${option.flags}${option.mandatory ? " (required)" : ""}`, option));
  return [...command.aliases().map((alias) => `alias ${alias}`), ...operands, ...options];
}

/** The words that a member named `status` can hold in some files. They are in no list. */
function statusesIn(sources: readonly ts.SourceFile[]): string[] {
  const words = sources

    .flatMap((source) => [...nodesIn(source, ts.isGetAccessor), ...nodesIn(source, ts.isPropertySignature)])
    .filter(({ name }) => name.getText() === "status")
    .flatMap((member) => nodesIn(member, ts.isStringLiteral))
    .filter(({ parent }) => !ts.isBinaryExpression(parent) && !ts.isIndexedAccessTypeNode(parent.parent));
  return [...new Set(words.map(({ text }) => text))].sort();
}

const namesOf = ({ id, aliases = [] }: { id: string; aliases?: readonly string[] }): string[] => [
  id,
  ...aliases.map((alias) => `${alias} = ${id}`),
];

/** All that a script can rely on: commands, flags, columns, statuses and the names of models. */
export async function commandRecord(): Promise<string> {
  const section = (title: string, lines: readonly string[]): string =>
    [title, ...lines.map((line) => `  ${line}`), ""].join("\n");
  const builtIn = [...PUBLISHED_PLUGINS.flatMap(({ models = [] }) => models), fromFileModel].flatMap(namesOf);
  return [
    ...allCommands().map((command) => section(fullName(command), usageLines(command))),
    ...resultTables().map(({ title, columns }) => section(`columns of ${title}`, columns)),
    section("statuses of a sounding", ["ok", ...Object.keys(SOUNDING_STATUSES)].sort()),
    section("statuses of an epoch", ["ok", ...Object.keys(EPOCH_STATUSES)].sort()),
    section("statuses of a file", statusesIn(sourcesIn("pipeline/src/intake"))),
    section(
      "statuses of a download",
      statusesIn(sourcesIn("download/src").filter(({ fileName }) => fileName.endsWith("result.ts"))),
    ),
    section("models of wetdelay", [...builtIn, ...Object.keys(MODELS_OF_FILES)].sort()),
    ...(await publishedModels()).map(({ name, models }) =>
      section(`models of ${name}`, models.flatMap(namesOf).sort()),
    ),
  ].join("\n");
}
