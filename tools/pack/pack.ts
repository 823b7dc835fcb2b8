// `pnpm pack:cli` and `pnpm pack:all`: builds tarballs in out/packages, and prints their paths.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { pnpmSucceeds, ROOT } from "../build/pnpm.js";

const DESTINATION = join(ROOT, "out", "packages");
const withLibraries = process.argv[2] === "all";

/** Neither tsc nor turbo removes what was built from a source file that has since gone. */
function removeStaleOutputs(folder: string): void {
  const dist = join(folder, "dist");
  for (const file of existsSync(dist) ? readdirSync(dist, { recursive: true, encoding: "utf8" }) : []) {
    if (!existsSync(join(folder, "src", file.replace(/\.(d\.ts|js)$/, ".ts"))))
      rmSync(join(dist, file), { recursive: true, force: true });
  }
}

/** The declarations of a package's inner files serve no user, and each takes a block of their disk. */
function removeInnerDeclarations(folder: string): void {
  const dist = join(folder, "dist");
  if (!existsSync(dist)) return;
  const reached = new Set([join(dist, "index.d.ts")]);
  for (const file of reached) {
    for (const [, path] of readFileSync(file, "utf8").matchAll(/(?:from |import\(?) ?"(\.[^"]+)\.js"/g))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" }))
    if (file.endsWith(".d.ts") && !reached.has(join(dist, file))) rmSync(join(dist, file));
}

function pnpm(...args: string[]): void {
  if (!pnpmSucceeds(...args)) process.exit(1);
}

const tarballs = (): string[] =>
  readdirSync(DESTINATION)
    .filter((name) => (withLibraries ? /^wetdelay-.+\.tgz$/ : /^wetdelay-\d.+\.tgz$/).test(name))
    .map((name) => join(DESTINATION, name));

if (withLibraries) {
  pnpm("build", "--filter=@wetdelay/*");
  for (const name of readdirSync(join(ROOT, "packages")).filter((each) => each !== "cli")) {
    removeStaleOutputs(join(ROOT, "packages", name));
    removeInnerDeclarations(join(ROOT, "packages", name));
  }
}
// Not through turbo, which would restore its cached bundle beside the chunks of a later one.
pnpm("--filter", "./packages/cli", "build");

// Earlier versions go, so that a pattern such as wetdelay-core-*.tgz names one file.
mkdirSync(DESTINATION, { recursive: true });
for (const tarball of tarballs()) rmSync(tarball);
pnpm("--filter", withLibraries ? "./packages/*" : "./packages/cli", "pack", "--pack-destination", DESTINATION);
console.log(tarballs().join("\n"));
