import type { Progress } from "@wetdelay/pipeline";
import { button, type Child, element, fill } from "./dom.js";

const STAGES: Readonly<Record<Progress["stage"], string>> = {
  Reading: "Reading the files",
  Fitting: "Fitting and scoring the models",
  Retrieving: "Working out the water vapour",
};

/** The part of the page that says how the study stands. Its heading is read out when it changes. */
export class StudyPanel {
  private readonly heading = element("h2", { tabIndex: -1 });
  private readonly body = element("div");
  private readonly bar = element("progress", { ariaLabel: "Progress of this step" });
  private readonly stage = element("span");

  constructor(private readonly section: HTMLElement) {
    section.append(element("div", { role: "status" }, this.heading), this.body);
  }

  /** `state` is for styles and tests. */
  show(state: string, heading: string, ...content: Child[]): void {
    this.section.hidden = state === "empty";
    this.section.dataset.state = state;
    this.heading.textContent = heading;
    fill(this.body, content);
    // The control that had the keyboard may be gone.
    if (document.activeElement === document.body) this.heading.focus({ preventScroll: true });
  }

  showWork(onCancel: () => void): void {
    this.bar.removeAttribute("value");
    this.stage.textContent = "Looking at the files";
    const row = element("div", { className: "heading" }, this.stage, button("Cancel", onCancel));
    this.show("working", "Working…", this.bar, row);
  }

  readonly showProgress = ({ stage, done, total }: Progress): void => {
    const isBetweenStages = done >= total;
    if (isBetweenStages) this.bar.removeAttribute("value");
    else this.bar.value = done / total;
    this.stage.textContent = isBetweenStages ? "Putting the results together" : STAGES[stage];
  };

  /** Brings the panel into sight, unless the user is filling something in. `nearest` keeps the files in sight too. */
  reveal(block: "start" | "nearest" = "nearest"): void {
    if (!document.activeElement?.closest("form")) this.heading.scrollIntoView({ block });
  }
}
