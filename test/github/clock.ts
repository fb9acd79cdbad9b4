/** The stand-in's time: a fixed start, moved on by scenarios and by real time passing. */
export class Clock {
  #scripted = Date.parse("2026-01-05T09:00:00Z");
  readonly #started = performance.now();

  /** Runs on by itself, so that a client which waits out a rate limit is let in again. */
  now(): Date {
    return new Date(this.#scripted + performance.now() - this.#started);
  }

  /** Leaves real time out, so that commits dated with it have the same ids on every run. */
  scripted(): Date {
    return new Date(this.#scripted);
  }

  /** GitHub's timestamps have whole seconds, so two events can share one. */
  timestamp(): string {
    return `${this.now().toISOString().slice(0, 19)}Z`;
  }

  advance(seconds: number): void {
    this.#scripted += seconds * 1000;
  }
}
