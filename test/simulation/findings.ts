export interface Finding {
  /** The promise that was broken, in the same words each time, so that findings can be counted. */
  kind: string;
  message: string;
  sequence: number;
}

export class BrokenPromise extends Error {}

/** The promises that one seed has broken. */
export class Findings {
  /** The first of each kind. */
  readonly all: Finding[] = [];
  sequence = 0;

  /** With `goesOn`, a seed outlasts what it can, so that one common fault does not hide the rest. */
  constructor(private readonly goesOn: boolean) {}

  expect(isTrue: unknown, kind: string, message: string): void {
    if (!this.goesOn) this.insist(isTrue, kind, message);
    else if (!isTrue) this.note(kind, message);
  }

  /** For a promise without which nothing further can be judged. */
  insist(isTrue: unknown, kind: string, message: string): void {
    if (!isTrue) throw this.fatal(kind, message);
  }

  fatal(kind: string, message: string): BrokenPromise {
    this.note(kind, message);
    return new BrokenPromise(message);
  }

  note(kind: string, message: string): void {
    if (!this.all.some((known) => known.kind === kind)) this.all.push({ kind, message, sequence: this.sequence });
  }
}
