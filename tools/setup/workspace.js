// Plain JavaScript, since it runs on a fresh clone that has nothing but Node.
import { exec, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The environment for the repository's own tools, pnpm among them. */
const env = {
  // npm passes its settings down to scripts, and its silence would hide the errors of the tools that they run.
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_config_loglevel|path)$/i.test(name))),
  PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: "1",
};

/**
 * Runs a command line in the repository.
 * @param {string} command
 * @param {"inherit" | "pipe"} output With `pipe`, output is shown only on failure, and on standard error.
 * @param {Record<string, string | undefined>} changes To the environment.
 * @returns {boolean} Whether it succeeded.
 */
export function succeeds(command, output = "inherit", changes = {}) {
  const result = spawnSync(command, {
    cwd: root,
    env: { ...env, ...changes },
    shell: true,
    stdio: ["ignore", output, output],
    maxBuffer: 2 ** 28,
  });
  if (result.status !== 0 && output === "pipe") process.stderr.write(`${result.stdout}${result.stderr}`);
  return result.status === 0;
}

/**
 * Runs command lines side by side, and shows each one's output when it ends.
 * @param {string[]} commands
 * @returns {Promise<string[]>} Those that failed.
 */
export async function failuresAmong(commands) {
  /** @type {(command: string) => Promise<string[]>} */
  const attempt = (command) =>
    new Promise((resolve) => {
      exec(command, { cwd: root, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
        process.stdout.write(`${stdout}${stderr}`);
        resolve(error ? [command] : []);
      });
    });
  return (await Promise.all(commands.map(attempt))).flat();
}

/**
 * When anything under a path last changed.
 * @param {string} path
 * @returns {number}
 */
function changedMs(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((entry) => changedMs(join(path, entry))));
}

/**
 * Does a step of the set-up unless it has been done since its inputs last changed.
 * @param {string} name
 * @param {string} command
 * @param {string[]} inputs
 * @param {string} product
 */
function ensure(name, command, inputs, product) {
  const stamp = join(root, "node_modules", `.wetdelay-${name}`);
  if (existsSync(product) && changedMs(stamp) > Math.max(...inputs.map(changedMs))) return;
  process.stderr.write(`Running the ${name} step: ${command}\n`);
  if (!succeeds(command, "pipe")) process.exit(1);
  writeFileSync(stamp, "");
}

/** Installs the dependencies with the pinned pnpm, and builds the packages. */
export function setUp() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  // The floor is that of Vite, which runs the tests.
  if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
    process.stderr.write(
      `A clone of wetdelay needs Node 20.19 or a later 20, or else 22.12 or later, and this is ${process.version}.\n`,
    );
    process.exit(1);
  }
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const lockfile = join(root, "pnpm-lock.yaml");
  const install = `npx --yes ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`;
  ensure("install", install, [lockfile], join(root, "node_modules", ".pnpm"));
  const sources = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name, "src"));
  ensure(
    "build",
    "pnpm build",
    [lockfile, join(root, "tsconfig.base.json"), ...sources],
    join(root, "packages", "cli", "dist"),
  );
}
