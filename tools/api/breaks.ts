// What would stop a program or a script that was written against an earlier record.
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../checks/packages.js";

function sectionsOf(record: string): { title: string; lines: string[] }[] {
  return record
    .trim()
    .split("\n\n")
    .map((text) => text.split("\n"))
    .map(([title = "", ...lines]) => ({ title, lines }));
}

export function commandBreaks(released: string, current: string): string[] {
  const now = sectionsOf(current);
  return sectionsOf(released).flatMap(({ title, lines }) => {
    const faultsOf = (present: readonly string[]): string[] => [
      ...lines.filter((line, index) =>
        title.startsWith("columns") ? present[index] !== line : !present.includes(line),
      ),
      ...present.filter((line) => line.endsWith("(required)") && !lines.includes(line)),
    ];
    const faults = now.filter((each) => each.title === title).map((each) => faultsOf(each.lines));
    return faults.some(({ length }) => length === 0) ? [] : [`${title}: ${faults[0]?.[0]?.trim() ?? "gone"}`];
  });
}

interface Declared {
  readonly folder: string;
  readonly name: string;
  readonly kind: string;
  /** Its name in its own declaration, which differs for an alias. */
  readonly ownName: string;
  readonly text: string;
}

function declarationsOf(folder: string, record: string): Declared[] {
  return record
    .trim()
    .split(/\n\n+/)
    .map((block) => {
      const [, target, alias] = /^export \{ (\w+) as (\w+) \};/.exec(block) ?? [];
      const text = block.replace(/^export \{.*\n?/, "");
      const [, kind = "alias", ownName = target ?? ""] = /^(\w+) (\w+)/.exec(text) ?? [];
      return { folder, name: alias ?? ownName, kind, ownName, text };
    });
}

/**
 * A value must serve wherever the released one did. A type must fit both ways, since programs build such objects and
 * take them apart. Each declaration is compared by itself, with the present forms of the types that it names.
 */
function checkOf({ folder, name, kind, ownName, text }: Declared, index: number): string {
  const [old, now] = [`old${index}.${ownName}`, `import("@wetdelay/${folder}")`];
  const parameters = /^\w+ \w+<([^{(]*?)>\s*(?:extends|[{=])/.exec(text)?.[1];
  const generic = parameters ? `<${parameters.split(",").map(() => "never")}>` : "";
  const fits = (a: string, b: string): string => `((given: ${a}): ${b} => given);`;
  const checks =
    kind === "alias"
      ? fits(`typeof ${now}.${name}`, `typeof ${now}.${ownName}`)
      : kind === "interface" || kind === "type"
        ? fits(`${now}.${name}${generic}`, `${old}${generic}`) + fits(`${old}${generic}`, `${now}.${name}${generic}`)
        : fits(`typeof ${now}.${name}`, `typeof ${old}`);
  return `declare namespace old${index} { ${text.replaceAll("\n", " ")} } ${checks}`;
}

/** Asks the compiler. `released` has each library's record by its folder. */
export function libraryBreaks(released: ReadonlyMap<string, string>): string[] {
  const declared = [...released].flatMap(([folder, record]) => declarationsOf(folder, record));
  const named = declared.filter(({ kind }) => ["interface", "type", "class"].includes(kind));
  const imports = new Set(named.map(({ folder, name }) => `import type { ${name} } from "@wetdelay/${folder}";`));
  const text = [...declared.map(checkOf), ...imports].join("\n");
  const path = join(ROOT, "tools", "api", "released-program.ts").replaceAll("\\", "/");
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    noUnusedLocals: false,
    declaration: false,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === path ? text : readFile(file));
  const program = ts.createProgram([path], options, host);
  const source = program.getSourceFile(path);
  const faults = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  return faults.map(({ start = 0, messageText }) => {
    const where = declared[source?.getLineAndCharacterOfPosition(start).line ?? 0];
    return `${where?.folder} ${where?.name}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}
