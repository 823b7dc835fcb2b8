// Builds the page: one HTML file with its script, its workers' script, the sample and the licences.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";
import { SCRIPT as REPORT_SCRIPT } from "../../packages/report/src/page/script.js";
import { pageHtml } from "../../packages/web/src/document/html.js";
import { licencesOf } from "./licences.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const cli = join(root, "packages", "cli");
const textOf = (...path: string[]): string => readFileSync(join(root, ...path), "utf8");
const { version } = JSON.parse(textOf("packages", "cli", "package.json")) as { version: string };

/** A browser skips over a string much faster than over the same data as code, and most runs use one map or none. */
const atlasAsText: Plugin = {
  name: "atlas-as-text",
  setup: (bundler) =>
    bundler.onLoad({ filter: /countries-\d+m\.json$/ }, ({ path }) => ({
      contents: `module.exports = JSON.parse(${JSON.stringify(readFileSync(path, "utf8"))});`,
    })),
};

/** What is imported on demand is in the bundle too, and runs only when it is first needed. */
async function bundled(entry: string): Promise<{ code: string; files: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [join(cli, "src", "page", entry)],
    absWorkingDir: root,
    // It leads from the names of our packages to their source.
    tsconfig: join(root, "tsconfig.json"),
    bundle: true,
    // A page from file:// cannot start a worker that is a module.
    format: "iife",
    target: "es2022",
    minify: true,
    legalComments: "none",
    define: { WETDELAY_VERSION: JSON.stringify(version), "import.meta.url": '""' },
    plugins: [atlasAsText],
    metafile: true,
    write: false,
  });
  const files = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  return {
    code: outputFiles[0]?.text ?? "",
    files: files.map((file) => join(root, file.replace(/^\(disabled\):.*/, ""))),
  };
}

/** The text of the page. */
export async function bundlePage(): Promise<string> {
  const [page, worker] = await Promise.all([bundled("main.ts"), bundled("worker.ts")]);
  const sample = readdirSync(join(cli, "sample")).sort();
  const own = [`wetdelay ${version}\n\n${textOf("LICENSE")}`, textOf("packages", "adapter-bufr", "NOTICE")];
  return pageHtml({
    script: page.code,
    workerBase64: gzipSync(worker.code).toString("base64"),
    sampleBase64: Object.fromEntries(sample.map((name) => [name, readFileSync(join(cli, "sample", name), "base64")])),
    scriptHashes: [page.code, REPORT_SCRIPT].map(
      (code) => `sha256-${createHash("sha256").update(code).digest("base64")}`,
    ),
    licences: [...own, ...licencesOf([...page.files, ...worker.files])].join(`\n\n${"-".repeat(40)}\n\n`),
    version,
  });
}
