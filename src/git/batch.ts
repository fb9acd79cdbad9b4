import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { type Git, gitFailure, LONGEST_SILENCE_MS, noAnswer, startFailure } from "./process.ts";

export interface Reply {
  line(): Promise<string>;
  bytes(count: number): Promise<Buffer>;
}

/** A git command that stays open and answers one request at a time. Starting git costs more than most answers. */
export class BatchCommand {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly output: AsyncIterator<Buffer>;
  private readonly ended: Promise<Error>;
  private stderr = "";
  private unread: Buffer = Buffer.alloc(0);
  private queue: Promise<unknown> = Promise.resolve();

  constructor(git: Git, args: readonly string[]) {
    this.child = git.start(args);
    this.output = this.child.stdout[Symbol.asyncIterator]();
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.stderr += text;
    });
    this.ended = new Promise((resolve) => {
      this.child.on("error", (error) => resolve(startFailure(error)));
      this.child.on("close", () => resolve(gitFailure(args, this.stderr)));
    });
  }

  /** Runs `exchange` once every earlier one has finished. */
  ask<T>(exchange: (send: (request: string | Buffer) => void, reply: Reply) => Promise<T>): Promise<T> {
    const reply: Reply = { line: () => this.line(), bytes: (count) => this.bytes(count) };
    const answer = this.queue.then(() => exchange((request) => this.child.stdin.write(request), reply));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  async close(): Promise<void> {
    await this.queue;
    this.child.stdin.end();
    this.child.stdout.destroy();
    await this.ended;
  }

  private async line(): Promise<string> {
    while (!this.unread.includes("\n")) this.unread = Buffer.concat([this.unread, await this.chunk()]);
    return (await this.bytes(this.unread.indexOf("\n") + 1)).toString().trimEnd();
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
      this.child.stderr.destroy();
    }, LONGEST_SILENCE_MS);
    const next = await this.output.next().finally(() => clearTimeout(watchdog));
    if (next.done) throw await this.ended;
    return next.value;
  }
}
