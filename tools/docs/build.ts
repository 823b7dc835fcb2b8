// `pnpm docs:build`: the guides and the API of every package as one site, from one TypeScript program.
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  Application,
  Comment,
  CommentTag,
  Converter,
  MinimalSourceFile,
  type NormalizedPath,
  normalizePath,
  type ProjectReflection,
  ReflectionKind,
} from "typedoc";
import { entryOf, ROOT, workspacePackages } from "../checks/packages.js";
import { guides } from "./pages.js";
import { countCodeAsText, groupByFolder, listFunctions, nameParameters } from "./signposts.js";
import { brokenLinks } from "./site-links.js";
import { validatePackages } from "./validate.js";

const inRoot = (path: string): NormalizedPath => normalizePath(join(ROOT, path));
const titleOf = (page: string): string => /^# (.+)$/m.exec(readFileSync(inRoot(page), "utf8"))?.[1] ?? page;

const rank = (folder: string): number => ["io", "core", "pipeline", "cli"].indexOf(folder);
const libraries = workspacePackages().sort((a, b) => rank(b.folder) - rank(a.folder));
const documents = ["README.md", ...guides()];

/** One program knows nothing of packages, so each module is given its package's name, description and README. */
function describePackages(project: ProjectReflection): void {
  const modules = project.getChildrenByKind(ReflectionKind.Module);
  for (const { folder, manifest } of libraries) {
    const module = modules.find(({ name }) => name === `${folder}/src`);
    if (!module) throw new Error(`typedoc made no module of packages/${folder}`);
    module.name = manifest.name;
    module.comment = new Comment(
      [],
      [new CommentTag("@summary", [{ kind: "text", text: manifest.description ?? "" }])],
    );
    if (folder === "core") groupByFolder(module);
    const readme = inRoot(`packages/${folder}/README.md`);
    if (!existsSync(readme)) continue;
    // The page has the package's name for its title already.
    const text = readFileSync(readme, "utf8").replace(/^# .*/, "");
    module.readme = app.converter.parseRawComment(new MinimalSourceFile(text, readme), project.files).content;
    project.files.registerReflection(readme, module);
    project.files.registerReflectionPath(inRoot(`packages/${folder}`), module);
  }
}

function titleDocuments(project: ProjectReflection): void {
  for (const page of documents) {
    const document = project.files.resolve(project.files.registerAbsolute(inRoot(page)).target, project);
    if (typeof document !== "object") continue;
    document.name = page === "README.md" ? "Overview" : titleOf(page);
  }
}

const app = await Application.bootstrap({
  options: inRoot("typedoc.json"),
  tsconfig: inRoot("tsconfig.json"),
  entryPoints: libraries.map((library) => normalizePath(entryOf(library))),
  projectDocuments: documents.map(inRoot),
  markdownItLoader: (parser) => parser.core.ruler.push("code-in-headings", countCodeAsText),
});
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  describePackages(project);
  titleDocuments(project);
  listFunctions(project);
  nameParameters(project);
});
const project = await app.convert();
if (project) {
  const site = app.options.getValue("out");
  validatePackages(
    app,
    project,
    libraries.map(({ manifest }) => manifest.name),
  );
  await app.generateDocs(project, site);
  copyFileSync(inRoot("packages/cli/dist/wetdelay.html"), join(site, "wetdelay.html"));
  for (const link of brokenLinks(site)) app.logger.error(link);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
else console.log("The site is at out/docs/index.html");
