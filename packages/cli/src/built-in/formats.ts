import { type Format, lazyFormat as format } from "@wetdelay/pipeline";

const igra = () => import("@wetdelay/adapter-igra");
const software = () => import("@wetdelay/adapter-gnss-software");
const era5 = () => import("@wetdelay/adapter-era5");

/** Its first bytes do not say what a NetCDF file holds, so one adapter opens it and asks each reader. */
async function netcdf() {
  const { netcdfAdapter } = await import("@wetdelay/netcdf");
  const { netcdfSondeReader } = await import("@wetdelay/adapter-netcdf-sonde");
  return netcdfAdapter([(await era5()).era5Reader, netcdfSondeReader]);
}

/** In the order of trying: exact signatures first, and tables, which are the least exact, last. */
export const BUILT_IN_FORMATS: readonly Format[] = [
  format("soundings", async () => (await igra()).igra),
  format("soundings", async () => (await igra()).igraDerived),
  format(undefined, async () => (await igra()).igraStationList),
  format("delays", async () => (await import("@wetdelay/adapter-sinex-tro")).sinexTro),
  format(undefined, async () => (await import("@wetdelay/adapter-bufr")).bufr),
  format("delays", async () => (await software()).berneseTrp),
  format("delays", async () => (await software()).prideZtd),
  format("delays", async () => (await software()).gamitMetutil),
  format("delays", async () => (await software()).gipsyTdp),
  format("delays", async () => (await software()).rtklibStat),
  format("delays", async () => (await software()).pppxPos),
  format(undefined, async () => (await software()).berneseCrd),
  format(undefined, async () => (await software()).pridePos),
  format(undefined, async () => (await software()).sinexPositions),
  format(undefined, async () => (await software()).nglDataHoldings),
  format(undefined, async () => (await software()).nglLlh),
  format("soundings", async () => (await import("@wetdelay/adapter-shadoz")).shadoz),
  format("soundings", async () => (await import("@wetdelay/adapter-wyoming")).wyoming),
  format("delays", async () => (await import("@wetdelay/adapter-rinex-met")).rinexMet),
  format("delays", async () => (await import("@wetdelay/adapter-cost716")).cost716),
  format(undefined, async () => (await import("@wetdelay/adapter-geodesyml")).geodesyMl),
  format(undefined, netcdf),
  format(undefined, async () => (await era5()).era5),
  format("delays", async () => (await import("@wetdelay/adapter-suominet")).suominet),
  format("soundings", async () => (await import("@wetdelay/adapter-temp")).temp),
  format(undefined, async () => (await import("@wetdelay/adapter-csv")).csv),
];
