import { expect, it, vi } from "vitest";
import { listFiles } from "../src/host/list-files.js";
import { Temporaries } from "../src/host/temporaries.js";
import { folderWith } from "./run.js";

// As on NTFS, where ids have 64 bits: as doubles, these three are one.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  function statSync(path, options) {
    const ino = 2n ** 60n + BigInt(/(\d)\.txt$/.exec(path)?.[1] ?? 0);
    return Object.assign(fs.statSync(path, options), { ino: options?.bigint ? ino : Number(ino) });
  }
  return { ...fs, statSync };
});

it("tells apart files whose ids differ only beyond 53 bits", async () => {
  const folder = folderWith({ "1.txt": "a", "2.txt": "b" });
  expect(await listFiles([folder], [], () => {}, new Temporaries())).toHaveLength(2);
});
