import { Git, type GitContext, type GitOptions, type GitResult } from "../process.ts";

/** Refs, settings and objects alone decide what these answer. */
const QUESTION = /^(config --(list|type)|symbolic-ref --quiet|for-each-ref|rev-\w+|merge-base|diff-tree|log|var)\b/;
/** These write at most objects, an index or files. Any other may move a ref or a setting, if only through a hook. */
const HARMLESS =
  /^(status|diff|diff-files|blame|ls-files|ls-tree|add|update-index|(read|write|merge|commit)-tree|worktree list)( |$)/;

/** A git that is asked each question once, until a command has run that could change the answer. */
export class RememberingGit extends Git {
  constructor(
    context: GitContext,
    private readonly answers = new Map<string, Promise<GitResult>>(),
  ) {
    super(context);
  }

  /** For a change that was not made through this git, such as another program's. */
  readonly forget = (): void => this.answers.clear();

  override with(more: Partial<GitContext>): RememberingGit {
    return new RememberingGit(super.with(more).context, this.answers);
  }

  override interact(args: readonly string[]): Promise<number> {
    return super.interact(args).finally(this.forget);
  }

  override run(args: readonly string[], options: GitOptions = {}): Promise<GitResult> {
    const command = args.join(" ");
    if (!QUESTION.test(command) || options.onStdout)
      return super.run(args, options).finally(HARMLESS.test(command) ? undefined : this.forget);
    const key = JSON.stringify([this.context, args, options]);
    const answer = this.answers.get(key) ?? super.run(args, options);
    this.answers.set(key, answer);
    answer.catch(this.forget);
    return answer;
  }
}
