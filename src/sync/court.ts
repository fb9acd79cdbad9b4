import { withCheckout } from "../git/checkout.ts";
import { basicCredential } from "../git/remote.ts";
import { type ObjectId, shortId } from "../model/ids.ts";
import { type Judgement, VERDICTS_KEPT, type Verification } from "../model/verdict.ts";
import { runCommand, type VerifyCommand } from "../verify/command.ts";
import type { Connection } from "./connection.ts";

/** Runs the command, once for each tree. */
export class Court {
  private readonly connection: Connection;
  private readonly verify: VerifyCommand;
  private readonly byTree: Map<ObjectId, Judgement>;

  constructor(connection: Connection, verify: VerifyCommand, earlier: Verification["judged"]) {
    this.connection = connection;
    this.verify = verify;
    this.byTree = connection.judgements;
    for (const { tree, ...judgement } of earlier) if (!this.byTree.has(tree)) this.byTree.set(tree, judgement);
  }

  async judge(commit: ObjectId): Promise<Judgement> {
    const repository = await this.connection.deep();
    const { tree } = await repository.objects.commit(commit);
    const judgement = this.byTree.get(tree) ?? (await this.run(commit));
    this.byTree.delete(tree);
    this.byTree.set(tree, judgement);
    return judgement;
  }

  judged(): Verification["judged"] {
    const all = [...this.byTree].slice(-VERDICTS_KEPT);
    const withLog = new Set(all.filter(([, { passed }]) => !passed).slice(-10));
    return all.map((entry) => ({
      tree: entry[0],
      passed: entry[1].passed,
      isUnfit: entry[1].isUnfit,
      log: withLog.has(entry) ? entry[1].log : undefined,
    }));
  }

  private async run(commit: ObjectId): Promise<Judgement> {
    const { env, remote, progress } = this.connection.options;
    const secrets = remote.token ? [remote.token, basicCredential(remote.token)] : [];
    progress.step(`Verifying ${shortId(commit)}`);
    const ran = await withCheckout(await this.connection.deep(), commit, (folder) =>
      runCommand(this.verify, folder, env, secrets),
    );
    const judgement = "refused" in ran ? { passed: false, isUnfit: true, log: ran.refused.slice(0, 3000) } : ran;
    progress.output(judgement.log ?? "Passed.");
    return judgement;
  }
}
