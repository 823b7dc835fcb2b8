import { type Position, UsageError } from "@wetdelay/core";
import { checkOption } from "@wetdelay/pipeline";
import { InvalidArgumentError } from "commander";

/** Refuses a wrong value of one of the pipeline's options, in the way that makes Commander name the flag. */
export function check(name: string, text: string): void {
  try {
    checkOption(name, text);
  } catch (error) {
    throw error instanceof UsageError ? new InvalidArgumentError(error.message) : error;
  }
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

export function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Give a number above 0.");
  return Number(text);
}

export function position(text: string): Required<Position> {
  check("near", text);
  const [latDeg = NaN, lonDeg = NaN] = text.split(",").map(Number);
  return { latDeg, lonDeg: lonDeg > 180 ? lonDeg - 360 : lonDeg };
}
