import type { ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, openSync, statSync } from "node:fs";
import { join } from "node:path";
import { present } from "../failure.ts";
import { type Git, gitFailure, LONGEST_SILENCE_MS, noAnswer, startFailure } from "./process.ts";

export interface Reply {
  line(): Promise<string>;
  bytes(count: number): Promise<Buffer>;
  /** What comes before `end`, which is taken too. */
  until(end: string): Promise<Buffer>;
  /** Whether nothing was asked before. */
  isFirst: boolean;
  /** Whether git has put anything in its `logFolder` so far. */
  hasComplained(): boolean;
}

type Exchange<T> = (send: (request: string | Buffer) => void, reply: Reply) => Promise<T>;

export interface BatchCommand {
  git: Git;
  args: readonly string[];
  /** Where to keep git's complaints in a file. Unlike a pipe, that is sure to have them once the answer is here. */
  logFolder?: string;
}

/** Git commands that stay open and answer one request at a time. Starting git costs more than most answers. */
export class Batches {
  private readonly running = new Map<string, Batch>();

  /** Runs `exchange` once every earlier one with this command has finished. Starts the command if need be. */
  ask<T>(command: BatchCommand, exchange: Exchange<T>): Promise<T> {
    const known = this.running.get(keyOf(command));
    const batch = known && !known.hasEnded ? known : new Batch(command);
    this.running.set(keyOf(command), batch);
    return batch.ask(exchange);
  }

  /** Ends one command, or all. Asking starts them afresh. */
  async close(only?: BatchCommand): Promise<void> {
    const closing = [...this.running].filter(([key]) => !only || key === keyOf(only));
    for (const [key] of closing) this.running.delete(key);
    await Promise.all(closing.map(([, batch]) => batch.close()));
  }
}

function keyOf({ git, args }: BatchCommand): string {
  return [git.context.cwd, ...args].join(" ");
}

class Batch {
  hasEnded = false;
  private readonly child: ChildProcess;
  private readonly output: AsyncIterator<Buffer>;
  private readonly ended: Promise<Error>;
  private readonly log: string | undefined;
  private stderr = "";
  private unread: Buffer = Buffer.alloc(0);
  private queue: Promise<unknown> | undefined;

  constructor({ git, args, logFolder }: BatchCommand) {
    this.log = logFolder && join(logFolder, `complaints-${randomUUID()}`);
    const file = this.log === undefined ? undefined : openSync(this.log, "w");
    this.child = git.with({ env: { GIT_FLUSH: "1" } }).start(args, file);
    if (file !== undefined) closeSync(file);
    this.output = present(this.child.stdout ?? undefined, "git's output")[Symbol.asyncIterator]();
    this.child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      this.stderr += text;
    });
    this.ended = new Promise<Error>((resolve) => {
      this.child.on("error", (error) => resolve(startFailure(error)));
      this.child.on("close", () => resolve(gitFailure(args, this.stderr)));
    }).finally(() => {
      this.hasEnded = true;
    });
  }

  ask<T>(exchange: Exchange<T>): Promise<T> {
    const { log } = this;
    const reply: Reply = {
      line: async () => (await this.until("\n")).toString(),
      bytes: (count) => this.bytes(count),
      until: (end) => this.until(end),
      isFirst: this.queue === undefined,
      hasComplained: () => log !== undefined && statSync(log).size > 0,
    };
    const send = (request: string | Buffer): unknown => this.child.stdin?.write(request);
    const answer = Promise.resolve(this.queue).then(() => exchange(send, reply));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  async close(): Promise<void> {
    await this.queue;
    this.child.stdin?.end();
    this.child.stdout?.destroy();
    await this.ended;
  }

  private async until(end: string): Promise<Buffer> {
    const passed: Buffer[] = [];
    while (!this.unread.includes(end)) {
      // Only the last few bytes can be the start of `end`, so a long answer is searched once.
      const cut = Math.max(0, this.unread.length - end.length);
      passed.push(this.unread.subarray(0, cut));
      this.unread = Buffer.concat([this.unread.subarray(cut), await this.chunk()]);
    }
    const at = this.unread.indexOf(end);
    const last = this.unread.subarray(0, at);
    this.unread = this.unread.subarray(at + end.length);
    return passed.length === 0 ? last : Buffer.concat([...passed, last]);
  }

  private async bytes(count: number): Promise<Buffer> {
    const chunks = [this.unread];
    for (let size = this.unread.length; size < count; ) {
      const chunk = await this.chunk();
      chunks.push(chunk);
      size += chunk.length;
    }
    const all = chunks.length === 1 ? this.unread : Buffer.concat(chunks);
    this.unread = all.subarray(count);
    return all.subarray(0, count);
  }

  private async chunk(): Promise<Buffer> {
    const watchdog = setTimeout(() => {
      this.stderr += noAnswer(LONGEST_SILENCE_MS);
      this.child.kill();
      // A fetch that git started by itself can outlive it, and would hold this pipe open.
      this.child.stderr?.destroy();
    }, LONGEST_SILENCE_MS);
    const next = await this.output.next().finally(() => clearTimeout(watchdog));
    if (next.done) throw await this.ended;
    return next.value;
  }
}
