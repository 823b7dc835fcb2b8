import type { Problem } from "@wetdelay/core";
import type { Cube } from "../cube.js";
import { REQUEST_SURFACE } from "../request.js";
import type { Ground } from "./ground.js";

/** This much of unevenness is 2 hPa, or 0.7 kg/m² of water vapour. */
const MAX_UNEVEN_M = 17;

/** What single levels lack, the worst first. An error means that they give nothing. */
export function surfaceShortfalls(
  { variables }: Cube,
  ground: Ground | undefined,
): (readonly [Problem["severity"], string])[] {
  const [sp, t2m, d2m] = [variables.has("sp"), variables.has("t2m"), variables.has("d2m")];
  const lacking = [
    !sp && "surface pressure (sp)",
    !t2m && "2 m temperature (t2m)",
    !ground && "geopotential (z) for the height of its ground",
  ];
  const lacks = `the file has single levels with no ${lacking.filter(Boolean).join(" and no ")}`;
  if (!ground)
    return [
      [
        "error",
        `${lacks}; add a file with z on the same grid, for any one time, or give the height of ERA5's ground (not the antenna's) with --era5-height; ${REQUEST_SURFACE}`,
      ],
    ];
  if (!sp && !t2m) return [["error", `${lacks}; ${REQUEST_SURFACE}`]];
  const found: (readonly [Problem["severity"], string])[] = [];
  if (!sp || !t2m)
    found.push(["warning", `${lacks}, so it gives only ${sp ? "pressure" : "temperature"}; ${REQUEST_SURFACE}`]);
  else if (!d2m)
    found.push(["note", "the file has single levels with no 2 m dew point (d2m), so it gives no humidity"]);
  if (ground.sigmaM > MAX_UNEVEN_M)
    found.push([
      "warning",
      `the file's pressures show that its ground varies by ${Math.round(ground.sigmaM)} m (standard deviation), so one --era5-height cannot suit every place in it; add a file with geopotential (z) on single levels`,
    ]);
  return found;
}
