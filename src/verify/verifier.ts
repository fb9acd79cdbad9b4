import { withCheckout } from "../git/checkout.ts";
import type { Environment } from "../git/process.ts";
import type { Repository } from "../git/repository.ts";
import { type ObjectId, shortId } from "../model/ids.ts";
import type { Progress } from "../model/report.ts";
import { type TreeVerdict, VERDICTS_KEPT, type Verification } from "../model/verdict.ts";
import { runCommand, type VerifyCommand } from "./command.ts";

interface Setting {
  command: VerifyCommand;
  env: Environment;
  /** Kept out of the command's environment and its log. */
  secrets: readonly string[];
  progress: Progress;
}

/** Runs the command, once for each tree. */
export class Verifier {
  constructor(
    private readonly repository: Repository,
    private readonly setting: Setting,
    private readonly byTree: Map<ObjectId, TreeVerdict>,
  ) {}

  /** Takes up what an earlier run has stored. */
  recall(stored: Verification["judged"]): void {
    for (const { tree, ...verdict } of stored) if (!this.byTree.has(tree)) this.byTree.set(tree, verdict);
  }

  async verdictOn(commit: ObjectId): Promise<TreeVerdict> {
    const { tree } = await this.repository.objects.commit(commit);
    const verdict = this.byTree.get(tree) ?? (await this.run(commit));
    this.byTree.delete(tree);
    this.byTree.set(tree, verdict);
    return verdict;
  }

  toStore(): Verification["judged"] {
    const all = [...this.byTree].slice(-VERDICTS_KEPT);
    const withLog = new Set(all.filter(([, { passed }]) => !passed).slice(-10));
    return all.map((entry) => ({
      tree: entry[0],
      passed: entry[1].passed,
      isUnfit: entry[1].isUnfit,
      log: withLog.has(entry) ? entry[1].log : undefined,
    }));
  }

  private async run(commit: ObjectId): Promise<TreeVerdict> {
    const { command, env, secrets, progress } = this.setting;
    progress.step(`Verifying ${shortId(commit)}`);
    const ran = await withCheckout(this.repository, commit, (folder) => runCommand(command, folder, env, secrets));
    const verdict = "refused" in ran ? { passed: false, isUnfit: true, log: ran.refused.slice(0, 3000) } : ran;
    progress.output(verdict.log ?? "Passed.");
    return verdict;
  }
}
