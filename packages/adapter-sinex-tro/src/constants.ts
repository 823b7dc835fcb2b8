import { BEVIS_1994, REFRACTIVITIES } from "@wetdelay/core";

const COEFFICIENTS = /^\s*REFRACTIVITY COEFFICIENTS\s+\S+\s+\S+\s+(\S+)/;

/** The id of the constants that a line of TROP/DESCRIPTION gives, unless they are the default ones. k₃ tells the sets apart. */
export function otherConstantsIn(line: string): string | undefined {
  const k3 = Number(COEFFICIENTS.exec(line)?.[1]);
  return REFRACTIVITIES.find((set) => set !== BEVIS_1994 && Math.abs(set.k3 - k3) < 1)?.id;
}
