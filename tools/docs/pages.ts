import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, workspacePackages } from "../checks/packages.js";

/** The order of reading. Any other guide follows these. */
const GUIDE_ORDER = [
  "tutorial",
  "page",
  "download",
  "commands",
  "statuses",
  "report",
  "products",
  "python-and-r",
  "functions",
  "formats",
  "formats-soundings",
  "formats-delays",
  "formats-weather",
  "formats-tables",
  "checks-soundings",
  "checks-gnss",
  "models",
  "world-model",
  "science",
  "paper",
  "accuracy",
  "performance",
  "architecture",
];

const exists = (page: string): boolean => existsSync(join(ROOT, page));

/** The pages of the manual, as paths from the repository's root. */
export function guides(): string[] {
  const present = readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
  const files = new Set([...GUIDE_ORDER.map((name) => `${name}.md`), ...present.sort()]);
  return [...[...files].map((file) => `docs/${file}`), "CONTRIBUTING.md"].filter(exists);
}

/** Every page that users read. */
export function allPages(): string[] {
  const readmes = workspacePackages().map(({ folder }) => `packages/${folder}/README.md`);
  return ["README.md", ...guides(), ...readmes].filter(exists);
}
