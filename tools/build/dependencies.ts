// A third-party dependency is declared once, by the package that imports it. The command bundles our packages, and
// the root is the command when npm installs from git, so the lists of those two are derived: `pnpm manifests`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { codeFiles, type Package, workspacePackages } from "../checks/packages.js";

const isOurs = (name: string): boolean => name.startsWith("@wetdelay/");

/** What the installed command needs: its own third-party dependencies, and those of the packages in its bundle. */
export function commandDependencies(packages: readonly Package[] = workspacePackages()): Record<string, string> {
  const cli = packages.find(({ folder }) => folder === "cli");
  if (!cli) throw new Error("there is no packages/cli");
  const source = codeFiles(join(cli.path, "src"))
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  const own = Object.entries(cli.manifest.dependencies ?? {}).filter(([name]) => source.includes(`"${name}"`));
  const bundled = new Set(Object.keys(cli.manifest.devDependencies ?? {}).filter(isOurs));
  const theirs: [name: string, range: string][] = [];
  for (const name of bundled) {
    const { dependencies, peerDependencies } = packages.find(({ manifest }) => manifest.name === name)?.manifest ?? {};
    for (const [needed, range] of Object.entries({ ...dependencies, ...peerDependencies })) {
      if (isOurs(needed)) bundled.add(needed);
      else theirs.push([needed, range]);
    }
  }
  const clash = theirs.find(([name, range]) => theirs.some((other) => other[0] === name && other[1] !== range));
  if (clash) throw new Error(`our packages ask for different versions of ${clash[0]}`);
  return Object.fromEntries([...own, ...theirs].sort(([a], [b]) => a.localeCompare(b, "en")));
}
