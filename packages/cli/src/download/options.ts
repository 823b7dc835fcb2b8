import { UsageError } from "@wetdelay/core";
import { checkedNames, checkedYears } from "@wetdelay/download";
import { InvalidArgumentError } from "commander";

/** A parser of a repeatable argument. Commander adds the argument's name to the refusal. */
function gathering<Value>(check: (texts: string[]) => Value[]) {
  return (text: string, earlier: readonly Value[] = []): Value[] => {
    try {
      return check([...earlier.map(String), text]);
    } catch (error) {
      throw error instanceof UsageError ? new InvalidArgumentError(error.message) : error;
    }
  };
}

export const names = (command: Parameters<typeof checkedNames>[0]) =>
  gathering((texts) => checkedNames(command, texts));
export const years = gathering(checkedYears);

export function smallCount(text: string): number {
  if (!/^\d\d?$/.test(text)) throw new InvalidArgumentError("Give a whole number from 0 to 99.");
  return Number(text);
}

export function timeoutSeconds(text: string): number {
  if (!(Number(text) > 0 && Number(text) <= 3600)) throw new InvalidArgumentError("Give seconds above 0, up to 3600.");
  return Number(text);
}
