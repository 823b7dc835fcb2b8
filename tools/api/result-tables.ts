// The tables are read from the source, since some are private to their command.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { codeFiles, ROOT } from "../checks/packages.js";

/** The commands that print each table, and the file that `study` writes it to. Any other goes by its own name. */
const TITLES: Readonly<Record<string, string>> = {
  ASSESSMENT_TABLE: "assess, study (assessment.csv)",
  BRIEF_MODEL_TABLE: "models",
  COLUMN_TABLE: "study (soundings.csv), tm",
  DOWNLOAD_TABLE: "download",
  DRY_RUN_TABLE: "download site --dry-run",
  FIT_TABLE: "fit, study (fits.csv)",
  INSPECT_TABLE: "inspect",
  IWV_TABLE: "iwv, study (iwv.csv)",
  LEVEL_TABLE: "levels",
  MODEL_TABLE: "models",
  RANK_TABLE: "rank, study (ranking.csv)",
};

/** The parsed files under some paths of packages/. */
export function sourcesIn(...folders: string[]): ts.SourceFile[] {
  return folders
    .flatMap((folder) => codeFiles(join(ROOT, "packages", folder)))
    .map((file) => ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
}

export function nodesIn<Kind extends ts.Node>(root: ts.Node, isKind: (node: ts.Node) => node is Kind): Kind[] {
  const found = isKind(root) ? [root] : [];
  ts.forEachChild(root, (child) => void found.push(...nodesIn(child, isKind)));
  return found;
}

function columnsOf(table: ts.VariableDeclaration, tables: readonly ts.VariableDeclaration[]): string[] {
  const cells =
    table.initializer && ts.isArrayLiteralExpression(table.initializer) ? table.initializer.elements : [table];
  return cells.flatMap((cell: ts.Node) => {
    const spread = ts.isSpreadElement(cell) && tables.find(({ name }) => name.getText() === cell.expression.getText());
    if (spread) return columnsOf(spread, tables);
    if (ts.isCallExpression(cell) && cell.arguments[0] && ts.isStringLiteral(cell.arguments[0]))
      return [`${cell.arguments[0].text}: ${cell.expression.getText()}`];
    throw new Error(`${cell.getSourceFile().fileName}: the record cannot tell the column of ${cell.getText()}`);
  });
}

/** Each constant of the type `Table<…>`. */
export function resultTables(): { title: string; columns: string[] }[] {
  const tables = sourcesIn("tables/src", "cli/src")
    .flatMap((source) => nodesIn(source, ts.isVariableDeclaration))
    .filter(({ type }) => type?.getText().startsWith("Table<"));
  return tables
    .map((table) => ({
      title: TITLES[table.name.getText()] ?? table.name.getText(),
      columns: columnsOf(table, tables),
    }))
    .sort((a, b) => a.title.localeCompare(b.title, "en"));
}
