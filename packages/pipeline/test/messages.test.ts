import { problem } from "@wetdelay/core";
import { expect, it } from "vitest";
import { Messages } from "../src/progress/messages.js";

function told(tell: (messages: Messages) => void, isVerbose = false) {
  const messages = new Messages(undefined, isVerbose);
  tell(messages);
  messages.flush();
  return messages.told.map(({ message }) => message);
}

const badCells = (count: number) => (messages: Messages) => {
  for (let line = 1; line <= count; line++)
    messages.problem(problem("warning", { file: "a.csv", line }, `"x${"y".repeat(line)}" is not a number`));
};

it("makes one line of a repeated cause, with a count and an example", () => {
  expect(told(badCells(975))).toEqual(['a.csv:1: "xy" is not a number (and 974 others like it; --verbose lists them)']);
  expect(told(badCells(975), true)).toHaveLength(975);
});

it("names the places of a few", () => {
  expect(told(badCells(3))).toEqual(['a.csv:1: "xy" is not a number (and 2 others like it, at line 2, at line 3)']);
});

it("groups one cause at many stations, says a repeated notice once, and keeps other causes apart", () => {
  const sentences = ["BUCU: reduced 4.0 m up", "GANP: reduced 12.5 m up", "BUCU: reduced 4.0 m up", "BUCU: no height"];
  expect(told((messages) => sentences.map((message) => messages.notice({ severity: "note", message })))).toEqual([
    "BUCU: reduced 4.0 m up (and 1 other like it; --verbose lists them)",
    "BUCU: no height",
  ]);
});

it("names each of the first files that could not be read, and counts the rest", () => {
  const files = Array.from({ length: 20 }, (_, index) => `${index}.gz`);
  expect(told((messages) => files.map((file) => messages.problem(problem("error", { file }, "it is cut"))))).toEqual([
    ...files.slice(0, 5).map((file) => `${file}: it is cut`),
    "5.gz: it is cut (and 14 others like it; --verbose lists them)",
  ]);
});
