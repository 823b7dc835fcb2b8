import { InputError } from "@wetdelay/core";
import { openClassic } from "./classic.js";
import { openHdf5 } from "./hdf5.js";
import type { NetcdfFile } from "./variable.js";

async function refuseCdf5(): Promise<NetcdfFile> {
  throw new InputError("NetCDF's 64-bit data format (CDF-5) is not read; convert it with nccopy -k nc4");
}

const OPENERS = [
  ["CDF\x01", openClassic],
  ["CDF\x02", openClassic],
  ["CDF\x05", refuseCdf5],
  ["\x89HDF\r\n\x1a\n", openHdf5],
] as const;

function openerOf(head: Uint8Array): ((bytes: Uint8Array) => Promise<NetcdfFile>) | undefined {
  const start = String.fromCharCode(...head.subarray(0, 8));
  return OPENERS.find(([signature]) => start.startsWith(signature))?.[1];
}

/** Whether a file starts as NetCDF does, of any kind. */
export const isNetcdf = (head: Uint8Array): boolean => openerOf(head) !== undefined;

/**
 * Opens a classic or NetCDF-4 file, and loads only the library for that kind. A bad file rejects with an `InputError`.
 *
 * @example
 * const file = await openNetcdf(bytes);
 * console.log(file.variables.map(({ name }) => name));
 * file.close();
 */
export async function openNetcdf(bytes: Uint8Array): Promise<NetcdfFile> {
  const open = openerOf(bytes);
  if (!open) throw new InputError("this is not a NetCDF file");
  return open(bytes);
}
