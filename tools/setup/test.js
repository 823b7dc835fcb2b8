// `npm test`: every check, and one closing line that counts them. A failed check counts as a failed test.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { failuresAmong, root, setUp, succeeds } from "./workspace.js";

const CHECKS = ["pnpm lint", "pnpm typecheck", "pnpm unused --no-config-hints", "pnpm docs:build"];
const RESULTS = "node_modules/.wetdelay-tests.json";

setUp();
const failedChecks = await failuresAmong(CHECKS);
// No test reaches another host, and extra certificates slow the start of each of their many processes.
const withoutCertificates = { NODE_EXTRA_CA_CERTS: undefined };
rmSync(join(root, RESULTS), { force: true });
const testsPassed = succeeds(
  `vitest run --reporter=default --reporter=json --outputFile.json=${RESULTS}`,
  "inherit",
  withoutCertificates,
);
const counts = existsSync(join(root, RESULTS)) ? JSON.parse(readFileSync(join(root, RESULTS), "utf8")) : {};
// A test file that cannot even be loaded fails the run without failing a test.
const failed = failedChecks.length + Math.max(counts.numFailedTests ?? 0, testsPassed ? 0 : 1);

for (const check of failedChecks) console.log(`Failed: ${check}`);
console.log(`${counts.numPassedTests ?? 0} passed, ${failed} failed, ${counts.numPendingTests ?? 0} skipped`);
process.exitCode = failed > 0 ? 1 : 0;
