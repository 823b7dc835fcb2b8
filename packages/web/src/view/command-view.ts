import { button, type Child, element } from "./dom.js";

/** A command, with a button that copies it. */
export function commandView(command: string): Child {
  const code = element("pre", { tabIndex: 0 }, element("code", {}, command));
  const copy = button("Copy the command", async () => {
    getSelection()?.selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(command);
      copy.textContent = "Copied";
    } catch {
      copy.textContent = "Selected: now copy it";
    }
  });
  return element("div", { className: "command" }, code, copy);
}
