// npm runs this when it installs the repository from git, and the root package then serves as the command. That is why
// the root package.json has its name, exports and dependencies. pnpm runs it too, after each install, and needs nothing.
import { existsSync } from "node:fs";

if (!existsSync(new URL("../../node_modules/.pnpm", import.meta.url))) {
  if (process.env.npm_config_global === "true") {
    // npm hands --global down to the install that should fetch the build tools, which then fetches none.
    console.error(
      "npm cannot build wetdelay from git with --global. Install it without, or install the tarball of `pnpm pack:cli`.",
    );
    process.exit(1);
  }
  const { tsImport } = await import("tsx/esm/api");
  await tsImport("./bundle-cli.ts", import.meta.url);
}
