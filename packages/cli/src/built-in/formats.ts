import { type Format, lazyFormat as format } from "@wetdelay/pipeline";
import { joinedTempParts } from "./temp-parts.js";

/** In the order of trying: exact signatures first, and tables, which are the least exact, last. */
export const BUILT_IN_FORMATS: readonly Format[] = [
  format("soundings", async () => (await import("@wetdelay/adapter-igra")).igra),
  format("soundings", async () => (await import("@wetdelay/adapter-igra")).igraDerived),
  format(undefined, async () => (await import("@wetdelay/adapter-igra")).igraStationList),
  format("delays", async () => (await import("@wetdelay/adapter-sinex-tro")).sinexTro),
  format(undefined, async () => (await import("@wetdelay/adapter-bufr")).bufr),
  format("soundings", async () => (await import("@wetdelay/adapter-wyoming")).wyoming),
  format("delays", async () => (await import("@wetdelay/adapter-rinex-met")).rinexMet),
  format("delays", async () => (await import("@wetdelay/adapter-cost716")).cost716),
  format(undefined, async () => (await import("@wetdelay/adapter-geodesyml")).geodesyMl),
  format(undefined, async () => (await import("@wetdelay/adapter-era5")).era5),
  format("delays", async () => (await import("@wetdelay/adapter-suominet")).suominet),
  format("soundings", async () => {
    const m = await import("@wetdelay/adapter-temp");
    return { ...m.temp, joinSoundings: (parts) => joinedTempParts(parts, m.mergeTempParts) };
  }),
  format(undefined, async () => ({ ...(await import("@wetdelay/adapter-csv")).csv, readsTables: true })),
];
