import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { publint } from "publint";
import { list } from "tar";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { ROOT } from "../../build/pnpm.js";
import { truthOf } from "../../synthetic/atmosphere.js";
import { igraSounding } from "../../synthetic/formats.js";
import { chromiumPath, launchChromium } from "../../testing/chromium.js";
import { startRegistry } from "./registry.js";
import { emptyFolder, readJson, run, scratchRepository, scratchWorkspace } from "./scratch.js";

const PACKAGES = readdirSync(join(ROOT, "packages")).filter((name) =>
  existsSync(join(ROOT, "packages", name, "package.json")),
);
const manifestOf = (name: string) => readJson(ROOT, "packages", name, "package.json");
const { version } = manifestOf("cli");

let registry: Awaited<ReturnType<typeof startRegistry>>;
let workspace: Awaited<ReturnType<typeof scratchWorkspace>>;
let printed: string[];

const npmInstall = (cwd: string, ...args: string[]) => run(cwd, ["npm", "install", ...args], registry.env);
const tarballOf = (name: string) =>
  join(workspace.folder, "out", "packages", `wetdelay-${name === "cli" ? "" : `${name}-`}${version}.tgz`);

async function projectWith(...specifiers: string[]) {
  const folder = emptyFolder();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  await npmInstall(folder, ...specifiers);
  return folder;
}

beforeAll(async () => {
  registry = await startRegistry();
  workspace = await scratchWorkspace();
  for (const name of ["core", "cli"]) {
    mkdirSync(join(workspace.folder, "packages", name, "dist", "stale"), { recursive: true });
    writeFileSync(join(workspace.folder, "packages", name, "dist", "stale", "renamed.js"), "");
  }
  printed = (await workspace.pnpm("--silent", "pack:all")).trim().split("\n");
});
afterAll(() => registry?.close());

describe("the tarballs", () => {
  it("are one for each package", () => {
    expect(printed.toSorted()).toEqual(PACKAGES.map(tarballOf).toSorted());
  });

  it.each(PACKAGES)("%s packs cleanly", async (name) => {
    const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true, level: "warning" });
    expect(messages).toEqual([]);
    expect(pkg.sideEffects).toBe(false);
    expect(JSON.stringify(pkg)).not.toContain("workspace:");

    const files: string[] = [];
    list({ file: tarballOf(name), sync: true, onReadEntry: ({ path }) => files.push(path.replace("package/", "")) });
    expect(files).toEqual(expect.arrayContaining(["README.md", "LICENSE"]));
    expect(files.filter((file) => /^(src|test)\/|stale/.test(file))).toEqual([]);
    expect(files.some((file) => basename(file) === "NOTICE")).toBe(["adapter-bufr", "cli"].includes(name));
    if (name !== "cli") expect(pkg.exports["."]).toEqual({ types: "./dist/index.d.ts", default: "./dist/index.js" });
  });

  it("of all libraries load, and give a consumer their types", async () => {
    const libraries = PACKAGES.filter((name) => name !== "cli");
    const folder = await projectWith(...libraries.map(tarballOf));
    const imports = libraries.map((name, index) => `export * as library${index} from "@wetdelay/${name}";`).join("\n");
    writeFileSync(join(folder, "all.ts"), imports);
    await compile(folder, "all.ts");
    await run(folder, [process.execPath, "all.js"]);
  });
});

/** With the libraries' declarations checked too, and no types but those installed. */
function compile(folder: string, file: string) {
  const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
  const options = ["--strict", "--module", "nodenext", "--target", "es2023", "--skipDefaultLibCheck"];
  return run(folder, [process.execPath, tsc, ...options, file]);
}

/** In the 4 KiB blocks of a disk. */
function installedBytes(folder: string) {
  const modules = join(folder, "node_modules");
  const entries = readdirSync(modules, { recursive: true }).map((path) => lstatSync(join(modules, path)));
  return entries.reduce((bytes, entry) => bytes + 4096 * (entry.isFile() ? Math.ceil(entry.size / 4096) : 1), 0);
}

describe("core, adapter-igra and models-tropic alone", () => {
  const CONSUMER = `
    import { igra } from "@wetdelay/adapter-igra";
    import { columnOf, createRegistry, iwvOfWetDelayKgm2 } from "@wetdelay/core";
    import tropicModels from "@wetdelay/models-tropic";

    export async function compute(bytes: Uint8Array): Promise<Record<string, number> | undefined> {
      const model = createRegistry().use(tropicModels).get("raju-2007");
      // @ts-expect-error Types that had not resolved would let this through.
      model.predict({ tsK: "300" });
      for await (const record of igra.read({ name: "synthetic", bytes })) {
        if (record.kind !== "sounding") continue;
        const { tmK, tsK, zwdMm } = columnOf(record);
        return { tmK, iwvKgm2: iwvOfWetDelayKgm2(zwdMm, tmK), modelTmK: model.predict({ tsK }).tmK };
      }
    }`;
  const truth = truthOf({
    latDeg: 3,
    heightM: 20,
    pressureHpa: 1008,
    baseTemperatureK: 300.15,
    surfaceLayerK: 0,
    lapseKPerM: 0.006,
    vapourHpa: 28,
    vapourScaleM: 2200,
  });
  const levels = truth.levels.filter((_, index) => index % 4 === 0 && index < 320);
  const timeMs = Date.UTC(2020, 0, 1);
  const plain = Buffer.from(igraSounding({ id: "SYNTHETIC01", latDeg: 3, lonDeg: 101 }, timeMs, timeMs, levels));

  function expectTruth({ tmK, iwvKgm2, modelTmK }) {
    // The file rounds to 0.1 K, and the truth has its own formula for saturation.
    expect(Math.abs(tmK - truth.tmK)).toBeLessThan(0.1);
    expect(Math.abs(iwvKgm2 / truth.iwvKgm2 - 1)).toBeLessThan(0.005);
    expect(modelTmK).toBeCloseTo(62.57 + 0.75 * 300.15, 6);
  }

  let folder: string;
  beforeAll(async () => {
    folder = await projectWith(...["core", "io", "adapter-igra", "models-tropic"].map(tarballOf));
    writeFileSync(join(folder, "consumer.ts"), CONSUMER);
    await compile(folder, "consumer.ts");
  });

  it("compute Tm and IWV", async () => {
    writeFileSync(join(folder, "sounding.txt"), plain);
    const script = `import { readFileSync } from "node:fs"; import { compute } from "./consumer.js";
      console.log(JSON.stringify(await compute(readFileSync("sounding.txt"))));`;
    expectTruth(JSON.parse(await run(folder, [process.execPath, "--input-type=module", "--eval", script])));
  });

  it("bring in nothing but statistics, matrices and inflating", () => {
    const names = Object.keys(readJson(folder, "package-lock.json").packages).filter(Boolean);
    expect(names.map((path) => path.replace("node_modules/", ""))).toEqual([
      "@wetdelay/adapter-igra",
      "@wetdelay/core",
      "@wetdelay/io",
      "@wetdelay/models-tropic",
      "fflate",
      "simple-statistics",
    ]);
  });

  it("take under 5 MB, also in the 4 KiB blocks of a disk", () => expect(installedBytes(folder)).toBeLessThan(5e6));

  it("with the pipeline, run a study in under 6 MB", async () => {
    const project = await projectWith(
      ...["core", "io", "tables", "pipeline", "adapter-igra", "models-tropic"].map(tarballOf),
    );
    writeFileSync(join(project, "sounding.txt"), plain);
    const script = `import { readFileSync } from "node:fs"; import { igra } from "@wetdelay/adapter-igra";
      import tropic from "@wetdelay/models-tropic"; import { createPipeline } from "@wetdelay/pipeline";
      const { study } = createPipeline({ adapters: [igra], plugins: [tropic] });
      console.log((await study({ name: "a", bytes: readFileSync("sounding.txt") })).sondes[0].tmK[0]);`;
    const tmK = Number(await run(project, [process.execPath, "--input-type=module", "--eval", script]));
    expect(Math.abs(tmK - truth.tmK)).toBeLessThan(0.1);
    expect(installedBytes(project)).toBeLessThan(6e6);
  });

  it.skipIf(!chromiumPath)(
    "bundle for the browser, and compute Tm in Chromium from plain and gzipped input",
    async () => {
      const { outputFiles, warnings } = await build({
        absWorkingDir: folder,
        entryPoints: ["consumer.js"],
        bundle: true,
        platform: "browser",
        globalName: "consumer",
        write: false,
      });
      expect(warnings).toEqual([]);
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        await page.addScriptTag({ content: outputFiles[0].text });
        for (const bytes of [plain, gzipSync(plain)])
          expectTruth(await page.evaluate(`consumer.compute(new Uint8Array([${bytes.join()}]))`));
      } finally {
        await browser.close();
      }
    },
  );
});

describe.concurrent("the command", () => {
  async function expectToStudy(command: string, sample: string) {
    const cwd = emptyFolder();
    expect(await run(cwd, [command, "--version"])).toBe(`${version}\n`);
    await run(cwd, [command, "study", sample, "--to", "2020-03-31", "--out", "results", "--jobs", "2"]);
    expect(readFileSync(join(cwd, "results", "report.html"), "utf8")).toContain("<svg");
    expect(readFileSync(join(cwd, "results", "assessment.csv"), "utf8")).toContain("bevis-1992");
  }

  async function expectToServeProgram(folder: string, sample: string) {
    const program = `
      import { iwv, study, type WaterVapour } from "wetdelay";

      const sample = ${JSON.stringify(sample)};
      const { ranking } = await study([sample], { to: "2020-02" });
      const rows: WaterVapour[] = [];
      for await (const row of iwv(sample, { to: "2020-01-01", model: "world" })) rows.push(row);
      // @ts-expect-error Types that had not resolved would let this through.
      rows[0].iwvKgm2.trim;
      console.log(ranking.some(({ model }) => model === "bevis-1992"), rows.filter((row) => row.iwvKgm2 > 0).length);`;
    writeFileSync(join(folder, "program.ts"), program);
    await compile(folder, "program.ts");
    // Three stations, each with a day of hourly delays.
    expect(await run(folder, [process.execPath, "program.js"])).toBe("true 72\n");
  }

  it("installs by itself from the tarball of pack:cli, in a project and globally", async () => {
    const tarball = (await workspace.pnpm("--silent", "pack:cli")).trim();
    expect(tarball).toBe(tarballOf("cli"));
    const modules = join(await projectWith(tarball), "node_modules");
    expect(existsSync(join(modules, "@wetdelay"))).toBe(false);
    await expectToStudy(join(modules, ".bin", "wetdelay"), join(modules, "wetdelay", "sample"));
    await expectToServeProgram(dirname(modules), join(modules, "wetdelay", "sample"));

    const prefix = emptyFolder();
    await npmInstall(emptyFolder(), "--global", "--prefix", prefix, tarball);
    expect(await run(prefix, [join(prefix, "bin", "wetdelay"), "models"])).toContain("bevis-1992");
  });

  it("installs from git", async () => {
    const modules = join(await projectWith(`git+file://${await scratchRepository()}`), "node_modules");
    const sample = join(modules, "wetdelay", "packages", "cli", "sample");
    await expectToStudy(join(modules, ".bin", "wetdelay"), sample);
    await expectToServeProgram(dirname(modules), sample);
  }, 600_000);
});
