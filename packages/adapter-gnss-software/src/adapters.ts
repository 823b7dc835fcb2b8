import type { Adapter, DelaySeries, Station, WeatherSeries } from "@wetdelay/core";
import { berneseCrd } from "./bernese/crd.js";
import { berneseTrp } from "./bernese/trp.js";
import { gamitMetutil } from "./gamit/metutil.js";
import { gipsyTdp } from "./gipsy/tdp.js";
import { nglDataHoldings } from "./ngl/holdings.js";
import { nglLlh } from "./ngl/llh.js";
import { pppxPos } from "./pppx/pos.js";
import { pridePos } from "./pride/pos.js";
import { prideZtd } from "./pride/ztd.js";
import { rtklibStat } from "./rtklib/stat.js";
import { sinexPositions } from "./sinex/solution.js";

/** The readers of delays. Ask them before a reader of tables, which could take some of these files for its own. */
export const softwareDelayAdapters: readonly Adapter<DelaySeries | WeatherSeries>[] = [
  berneseTrp,
  prideZtd,
  gamitMetutil,
  gipsyTdp,
  rtklibStat,
  pppxPos,
];

/** The readers of station positions. */
export const softwarePositionAdapters: readonly Adapter<Station>[] = [
  berneseCrd,
  pridePos,
  sinexPositions,
  nglDataHoldings,
  nglLlh,
];
