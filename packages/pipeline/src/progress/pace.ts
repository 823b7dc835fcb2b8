/** How far one stage of the work has come. */
export interface Progress {
  /** Reading counts bytes, fitting passes over soundings, and retrieving epochs. */
  readonly stage: "Reading" | "Fitting" | "Retrieving";
  /** How much is done. It is 0 at the start of a stage, and equals `total` at its end. */
  readonly done: number;
  /** How much there is. */
  readonly total: number;
}

const BREATH_INTERVAL_MS = 50;
const nextTimer = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Keeps long work in touch with its caller: it tells of progress, lets other work run, and stops when asked. */
export class Pace {
  private stage: Progress["stage"] = "Reading";
  private done = 0;
  private total = 0;
  private lastBreathMs = Date.now();

  constructor(
    private readonly onProgress?: (progress: Progress) => void,
    private readonly signal?: AbortSignal,
    private readonly pause = nextTimer,
  ) {}

  start(stage: Progress["stage"], total: number): void {
    this.stage = stage;
    this.total = total;
    this.done = 0;
    this.advance(0);
  }

  advance(amount: number): void {
    this.done = Math.min(this.total, this.done + amount);
    this.onProgress?.({ stage: this.stage, done: this.done, total: this.total });
  }

  finish(): void {
    this.advance(this.total);
  }

  /** For work that never waits. It throws the reason of an abort. */
  async breathe(): Promise<void> {
    if (Date.now() - this.lastBreathMs >= BREATH_INTERVAL_MS) {
      await this.pause();
      this.lastBreathMs = Date.now();
    }
    this.signal?.throwIfAborted();
  }
}
