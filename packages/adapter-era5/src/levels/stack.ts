import type { Cube, Sampler } from "../cube.js";

/** One pressure level's variables. */
export interface Storey {
  readonly pressureHpa: number;
  readonly temperatureK: Sampler;
  /** In m²/s². */
  readonly geopotential: Sampler | undefined;
  /** In kg/kg. */
  readonly specificHumidity: Sampler | undefined;
  /** ERA5's own, in per cent; used where there is no specific humidity. */
  readonly relativeHumidity: Sampler | undefined;
}

/** A cube's levels from the ground up: those that have temperature and, unless none has it, geopotential. */
export function stackOf({ variables }: Cube): Storey[] {
  return Array.from(variables.get("t") ?? [], ([pressureHpa, temperatureK]) => ({
    pressureHpa,
    temperatureK,
    geopotential: variables.get("z")?.get(pressureHpa),
    specificHumidity: variables.get("q")?.get(pressureHpa),
    relativeHumidity: variables.get("r")?.get(pressureHpa),
  }))
    .filter(({ geopotential }) => geopotential || !variables.has("z"))
    .sort((a, b) => b.pressureHpa - a.pressureHpa);
}
