import { checkStatement } from "../questions/answers.js";
import type { Field, Question, Statement } from "../questions/question.js";
import { element } from "./dom.js";

/** A list starts with nothing chosen, so that no answer is given by oversight. */
function controlOf({ choices, range, type, whenEmpty }: Field): HTMLInputElement | HTMLSelectElement {
  const required = whenEmpty === undefined;
  if (choices) {
    const options = [["", whenEmpty ?? "Choose…"], ...choices].map(([value, label]) => new Option(label, value));
    return element("select", { required }, options);
  }
  if (!range) return element("input", { required, type: type ?? "text", spellcheck: false });
  return element("input", { required, type: "number", step: "any", min: String(range[0]), max: String(range[1]) });
}

/** `fileCount` is how many files ask the same. */
export function questionForm(
  question: Question,
  fileCount: number,
  onAnswer: (statements: readonly Statement[], isForAll: boolean) => void,
): HTMLFormElement {
  const controls = question.fields.map(controlOf);
  const fault = element("p", { className: "error", role: "alert" });
  const forAll = fileCount > 1 && element("button", {}, `Use for all ${fileCount} files that ask`);
  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    try {
      const statements = [question.statement(controls.map(({ value }) => value.trim()))].flat();
      statements.forEach(checkStatement);
      onAnswer(statements, event.submitter === forAll);
    } catch (error) {
      fault.textContent = error instanceof Error ? error.message : String(error);
    }
  }
  const fields = question.fields.map(({ label }, at) => element("label", {}, element("span", {}, label), controls[at]));
  const submit = element("button", { className: "main" }, fields.length > 0 ? "Use this" : "Yes");
  const row = element("div", { className: "fields" }, fields, submit, forAll);
  return element("form", { onsubmit }, element("fieldset", {}, element("legend", {}, question.prompt), row, fault));
}
