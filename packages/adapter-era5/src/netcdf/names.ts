import type { NetcdfFile, Variable } from "@wetdelay/netcdf";
import type { Name } from "../block.js";

const KELVIN = ["K"];
const GEOPOTENTIAL = ["m2s-2", "m2/s2"];

/** Each variable's names in the CDS, CDO, NCAR's archive and the cloud copies, in lower case; and ERA5's unit, without blanks, `*` and `^`. */
export const VARIABLES: Readonly<
  Record<Name, { readonly names: readonly string[]; readonly units: readonly string[] }>
> = {
  t: { names: ["t", "var130", "temperature"], units: KELVIN },
  z: { names: ["z", "var129", "geopotential"], units: GEOPOTENTIAL },
  q: { names: ["q", "var133", "specific_humidity"], units: ["kgkg-1", "kg/kg", "1"] },
  r: { names: ["r", "var157", "relative_humidity"], units: ["%", "percent"] },
  sp: { names: ["sp", "var134", "surface_pressure"], units: ["Pa"] },
  t2m: { names: ["t2m", "2t", "var_2t", "var167", "2m_temperature"], units: KELVIN },
  d2m: { names: ["d2m", "2d", "var_2d", "var168", "2m_dewpoint_temperature"], units: KELVIN },
  ground: { names: ["geopotential_at_surface"], units: GEOPOTENTIAL },
};

/** The variables of a file that are used, by our names. Whether `z` is the ground's is not yet known. */
export function knownVariables(file: NetcdfFile): Map<Name, Variable> {
  const known = new Map(
    (Object.keys(VARIABLES) as Name[]).flatMap((name) => {
      const [variable] = VARIABLES[name].names.flatMap((wanted) =>
        file.variables.filter((each) => each.name.toLowerCase() === wanted),
      );
      return variable ? [[name, variable] as const] : [];
    }),
  );
  // Specific humidity is the better, and a variable takes memory.
  if (known.has("q")) known.delete("r");
  return known;
}
