// Builds the command. Our packages are bundled into it from their source, so that it installs as one tarball and
// starts without loading hundreds of modules. Other people's packages stay dependencies. Rollup splits the bundle by
// what each command uses, where esbuild would load all of core, and its libraries, for every one.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { transform } from "esbuild";
import { type Plugin, rollup } from "rollup";
import { bundlePage } from "./bundle-page.js";
import { writeDeclarations } from "./declarations.js";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));
const cli = join(packages, "cli");
const { dependencies } = JSON.parse(readFileSync(join(cli, "package.json"), "utf8")) as {
  dependencies: Record<string, string>;
};

const workspaceSource: Plugin = {
  name: "workspace-source",
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    if (specifier.endsWith(".cjs")) {
      // CommonJS cannot be inlined, so it is copied beside the bundle.
      const fileName = basename(specifier);
      this.emitFile({ type: "asset", fileName, source: readFileSync(resolve(dirname(importer), specifier)) });
      return { id: `./${fileName}`, external: true };
    }
    if (specifier.startsWith(".")) return resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
    const [, own] = /^@wetdelay\/(.+)$/.exec(specifier) ?? [];
    if (own) return join(packages, own, "src", "index.ts");
    const [name = specifier] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
    if (!isBuiltin(specifier) && !(name in dependencies))
      this.error(`packages/cli/package.json lacks ${name}; run pnpm manifests`);
    return { id: specifier, external: true };
  },
  transform: async (code) => (await transform(code, { loader: "ts", target: "node20" })).code,
};

const bundle = await rollup({
  input: {
    main: join(cli, "src", "main.ts"),
    index: join(cli, "src", "index.ts"),
    worker: join(cli, "src", "host", "worker.ts"),
    "iwv-worker": join(cli, "src", "host", "iwv-worker.ts"),
  },
  plugins: [workspaceSource],
  makeAbsoluteExternalsRelative: false,
  treeshake: { moduleSideEffects: false },
});
const layout = { format: "es", hoistTransitiveImports: false, minifyInternalExports: false } as const;

// Each file costs a millisecond to load. So the small shared chunks that `tm` needs for an IGRA file become one.
const chunks = (await bundle.generate(layout)).output.filter((file) => file.type === "chunk");
const starts = [join("src", "program.ts"), join("commands", "tm.ts"), join("adapter-igra", "src", "index.ts")];
const needed = new Set(
  chunks.filter(({ moduleIds }) => moduleIds.some((id) => starts.some((start) => id.endsWith(start)))),
);
for (const { imports } of needed) for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
const common = new Set([...needed].flatMap(({ moduleIds }) => moduleIds));

rmSync(join(cli, "dist"), { recursive: true, force: true });
await bundle.write({
  ...layout,
  dir: join(cli, "dist"),
  manualChunks: (id) => (common.has(id) ? "common" : undefined),
  onlyExplicitManualChunks: true,
});
if (!process.argv.includes("--no-types")) {
  writeDeclarations(packages, join(cli, "dist"));
  writeFileSync(join(cli, "dist", "wetdelay.html"), await bundlePage());
}
// The bundle holds the BUFR tables, so their licence goes with it.
copyFileSync(join(packages, "adapter-bufr", "NOTICE"), join(cli, "dist", "NOTICE"));
