import { existsSync, readdirSync } from "node:fs";
import { mirror } from "./mirror.js";

// A proxy of this computer must not be asked for a loopback server.
for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name];

/** Runs a download against a mirror of these routes. `again` repeats it in the same folder. */
export async function run(download, names, options, routes) {
  const { baseUrl, out, ...server } = await mirror(routes);
  async function again(otherNames = names) {
    const lines = [];
    const onNotice = ({ problem, severity, message }) => lines.push(`${problem?.severity ?? severity}: ${message}`);
    const result = await download(otherNames, { retries: 0, ...options, baseUrl, out, onNotice });
    const visible = existsSync(out) ? readdirSync(out).filter((name) => !name.startsWith(".")) : undefined;
    const chosen = result.choices.map(({ site, years }) => `${site.id} ${years}`);
    return { ...result, ...server, said: lines.join("\n"), visible: visible?.sort(), chosen, again };
  }
  return again();
}
