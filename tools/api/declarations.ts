import { join } from "node:path";
import ts from "typescript";
import { entryOf, type Package, ROOT } from "../checks/packages.js";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const withoutImports = (text: string): string => text.replaceAll(/import\("[^"]+"\)\./g, "");

function programOf(libraries: readonly Package[]): ts.Program {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  return ts.createProgram(libraries.map(entryOf), {
    ...options,
    noEmit: false,
    emitDeclarationOnly: true,
    noCheck: true,
  });
}

function declarationFile(program: ts.Program, source: ts.SourceFile): ts.SourceFile {
  let text = "";
  program.emit(source, (_, written) => {
    text = written;
  });
  return ts.createSourceFile("file.d.ts", text, ts.ScriptTarget.Latest, true);
}

function declares(statement: ts.Statement, name: string): boolean {
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return declarations.some((each: ts.Node) => ts.getNameOfDeclaration(each as ts.Declaration)?.getText() === name);
}

/** The compiler orders an inferred union by what it happened to read first. */
function inOrder(types: readonly ts.TypeNode[]): ts.TypeNode[] {
  const keyOf = (type: ts.TypeNode): string =>
    type.pos < 0 || !type.getSourceFile() ? "" : withoutImports(type.getText());
  return types.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b), "en"));
}

/** Leaves out what no caller can see: private members, how an argument is taken apart, and the order of a union. */
const withoutInternals: ts.TransformerFactory<ts.Node> = (context) => {
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (ts.isClassElement(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) return undefined;
    if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) return ts.factory.createIdentifier("_");
    const visited = ts.visitEachChild(node, visit, context);
    return ts.isUnionTypeNode(visited) ? ts.factory.createUnionTypeNode(inOrder(visited.types)) : visited;
  };
  return (node) => ts.visitEachChild(node, visit, context);
};

function statementText(statement: ts.Statement): string {
  const [visible = statement] = ts.transform<ts.Node>(statement, [withoutInternals]).transformed;
  const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, statement.getSourceFile());
  // A union's members stand one to a line, so that a new one changes no line.
  const text =
    ts.isTypeAliasDeclaration(statement) && ts.isUnionTypeNode(statement.type) && !statement.typeParameters
      ? [`type ${statement.name.text} =`, ...inOrder(statement.type.types).map((type) => `    | ${print(type)}`)].join(
          "\n",
        )
      : print(visible);
  return withoutImports(text).replace(/^(export )?(declare )?/, "");
}

/** Each library's exports in the order of their names, as the compiler declares them, by the library's folder. */
export function libraryRecords(libraries: readonly Package[]): Map<string, string> {
  const program = programOf(libraries);
  const checker = program.getTypeChecker();
  const files = new Map<ts.SourceFile, ts.SourceFile>();
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function exportsOf(library: Package): ts.Symbol[] {
    const entry = program.getSourceFile(entryOf(library));
    const module = entry && checker.getSymbolAtLocation(entry);
    if (!module) throw new Error(`${library.manifest.name} has no src/index.ts that exports something`);
    return checker.getExportsOfModule(module).sort((a, b) => a.name.localeCompare(b.name, "en"));
  }
  const publicSymbols = new Set(libraries.flatMap(exportsOf).map(targetOf));

  /** With it come the unexported types of ours that it is built from, since they shape it. */
  function declarationOf(symbol: ts.Symbol, seen = new Set([symbol])): string[] {
    const source = symbol.declarations?.[0]?.getSourceFile();
    if (!source || source.isDeclarationFile) return [];
    const file = files.get(source) ?? declarationFile(program, source);
    files.set(source, file);
    const statements = file.statements.filter((statement) => declares(statement, symbol.name));
    const texts = statements.map(statementText);
    const visit = (node: ts.Node): void => {
      const isTypeName = ts.isIdentifier(node) && ts.isTypeNode(node.parent);
      const named = isTypeName && checker.resolveName(node.text, source, ts.SymbolFlags.All, true);
      const part = named && targetOf(named);
      if (part && !publicSymbols.has(part) && !seen.has(part)) texts.push(...declarationOf(part, seen.add(part)));
      ts.forEachChild(node, visit);
    };
    statements.forEach(visit);
    return texts;
  }

  function exportText(exported: ts.Symbol, siblings: readonly ts.Symbol[]): string {
    const target = targetOf(exported);
    const alias = exported.name === target.name ? [] : [`export { ${target.name} as ${exported.name} };`];
    if (alias.length > 0 && siblings.some(({ name }) => name === target.name)) return alias.join();
    const lines = declarationOf(target);
    if (lines.length === 0) throw new Error(`the record cannot find the declaration of ${exported.name}`);
    return [...alias, ...lines].join("\n");
  }

  return new Map(
    libraries.map((library) => [
      library.folder,
      exportsOf(library)
        .map((exported, _, siblings) => `${exportText(exported, siblings)}\n`)
        .join("\n"),
    ]),
  );
}
