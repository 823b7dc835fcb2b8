import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import ts from "typescript";

/**
 * Writes the types of the `wetdelay` package. Our other packages are not installed with it, so their declarations
 * come along in `types/`, and imports of them become relative.
 */
export function writeDeclarations(packages: string, dist: string): void {
  const program = ts.createProgram([join(packages, "cli", "src", "index.ts")], {
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
    paths: { "@wetdelay/*": [join(packages, "*", "src", "index.ts")] },
  });
  const waiting = new Set(["cli/src/index.js"]);
  for (const file of waiting) {
    const source = program.getSourceFile(join(packages, file.replace(/\.js$/, ".ts")));
    if (!source) throw new Error(`the declarations refer to ${file}, which is not among the sources`);
    program.emit(source, (_, text) => {
      const linked = text.replace(/(?<=from |import\()"(\.[^"]+|@wetdelay\/[^"]+)"/g, (_, specifier: string) => {
        const own = specifier.startsWith("@") && `${specifier.slice("@wetdelay/".length)}/src/index.js`;
        const target = own || posix.join(posix.dirname(file), specifier);
        waiting.add(target);
        return `"./${relative(dirname(file), target).replaceAll("\\", "/")}"`;
      });
      const path = join(dist, "types", file.replace(/\.js$/, ".d.ts"));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, linked);
    });
  }
  writeFileSync(join(dist, "index.d.ts"), 'export * from "./types/cli/src/index.js";\n');
}
