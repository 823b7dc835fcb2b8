// Which package may use which. It keeps each one installable alone, and all but the command able to run in a browser.
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import ts from "typescript";
import type { Manifest } from "./packages.js";

const MAY_IMPORT: readonly (readonly [folder: RegExp, allowed: readonly string[]])[] = [
  [/^core$/, []],
  [/^(io|conformance|models-.+)$/, ["core"]],
  [/^(report|tables|netcdf)$/, ["core", "io"]],
  [/^adapter-.+$/, ["core", "io", "netcdf"]],
  [/^download$/, ["core", "io", "tables", "adapter-igra", "adapter-gnss-software"]],
  [/^pipeline$/, ["core", "io", "tables"]],
  [/^web$/, ["core", "io", "tables", "pipeline"]],
];
/** The stages of core, from the bottom. A folder imports only those before it. */
const CORE_FOLDERS = [
  "records",
  "statistics",
  "physics",
  "stations",
  "quality",
  "models",
  "column",
  "fit",
  "retrieve",
  "average",
  "assess",
  "study",
];
const NODE_GLOBALS = new Set(["process", "Buffer", "require", "getBuiltinModule", "__dirname", "__filename"]);
/** These take a faster path where Node offers one, and work without it. */
const GUARDED_NODE_USERS = new Set(["io/src/archive/node-zlib.ts", "io/src/line-ends.ts"]);

const folderOf = (specifier: string): string | undefined =>
  /^wetdelay(\/|$)/.test(specifier) ? "cli" : /^@wetdelay\/([^/]+)/.exec(specifier)?.[1];

function mayImport(folder: string, other: string, isForTests: boolean): boolean {
  if (other === "cli") return false;
  // The pipeline is handed its adapters, and so are its tests.
  if (isForTests && folder === "pipeline" && other.startsWith("adapter-")) return true;
  if (folder === "cli" || (isForTests && (other === folder || other === "conformance"))) return true;
  return MAY_IMPORT.find(([pattern]) => pattern.test(folder))?.[1].includes(other) ?? false;
}

function keepsCoreOrder(file: string, target: string): boolean {
  const [from, to] = [file, target].map((path) => /core\/src\/([^/]+)\//.exec(path)?.[1]);
  if (from === undefined) return true;
  if (to === undefined) return !target.endsWith("/index.js");
  return CORE_FOLDERS.includes(to) && CORE_FOLDERS.indexOf(to) <= CORE_FOLDERS.indexOf(from);
}

function nodeGlobalsIn(text: string): string[] {
  const found = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && NODE_GLOBALS.has(node.text)) found.add(node.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest));
  return [...found];
}

/** The breaches in one file. `file` is its path under packages/, such as `core/src/index.ts`. */
export function sourceBreaches(file: string, text: string): string[] {
  const [folder = "", part] = file.split("/");
  const isTest = part === "test";
  const mayUseNode = isTest || (!file.startsWith("cli/src/built-in/") && (folder === "cli" || folder === "download"));
  const isAllowed = (specifier: string): boolean => {
    if (isBuiltin(specifier)) return mayUseNode;
    if (specifier.startsWith(".")) {
      const target = posix.join("packages", posix.dirname(file), specifier);
      const [, owner] = /^packages\/([^/]+)\/test\//.exec(target) ?? [];
      const isTestHelper = owner === undefined ? target.startsWith("tools/") : mayImport(folder, owner, true);
      return (target.startsWith(`packages/${folder}/`) && keepsCoreOrder(file, target)) || (isTest && isTestHelper);
    }
    const other = folderOf(specifier);
    return other === undefined || mayImport(folder, other, isTest);
  };
  const specifiers = ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName);
  const globals = mayUseNode || GUARDED_NODE_USERS.has(file) ? [] : nodeGlobalsIn(text);
  return [
    ...specifiers.filter((specifier) => !isAllowed(specifier)).map((each) => `${file} may not import ${each}`),
    ...globals.map((name) => `${file} may not use Node's ${name}`),
  ];
}

/** The breaches in one package.json. */
export function manifestBreaches(folder: string, manifest: Manifest): string[] {
  const among = (dependencies: object, isForTests: boolean): string[] =>
    Object.keys(dependencies).flatMap((name) => {
      const other = folderOf(name);
      const isAllowed = other === undefined || mayImport(folder, other, isForTests);
      return isAllowed ? [] : [`${folder}/package.json may not depend on ${name}`];
    });
  const { dependencies, peerDependencies, optionalDependencies, devDependencies = {} } = manifest;
  return [
    ...among({ ...dependencies, ...peerDependencies, ...optionalDependencies }, false),
    ...among(devDependencies, true),
  ];
}
