import { sealedStep } from "../engine/commits.ts";
import { isHandMerge } from "../engine/hand-merges.ts";
import { findStrays } from "../engine/strays/finding.ts";
import type { Repository } from "../git/repository.ts";
import type { ObjectId } from "../model/ids.ts";
import type { StrayStatus } from "../model/status.ts";
import { code } from "../report/markdown.ts";
import { strayWithSubject } from "../report/replies.ts";
import type { MetabranchRecord } from "../state/record.ts";
import type { Bot, CommandRequest } from "./command.ts";
import { thereAre } from "./names.ts";

/** The stray that a command names: by its own id, or by that of a copy in a recent build, which `git log` shows. */
export async function strayNamed(
  { snapshot, argument = "" }: CommandRequest,
  bot: Bot,
): Promise<{ stray: StrayStatus; record: MetabranchRecord } | { refusal: string }> {
  const records = snapshot.records().filter(({ strays }) => strays.length > 0);
  const all = records.flatMap((record) => record.strays.map((stray) => ({ stray, record })));
  const digits = argument.toLowerCase();
  const isId = /^[0-9a-f]{7,}$/.test(digits);
  const named = all.filter(({ stray }) => isId && stray.sha.startsWith(digits));
  for (const record of isId && named.length === 0 ? records : []) {
    const copies = await copiesIn(await bot.server.deep(), record);
    const meant = [...copies].flatMap(([copy, original]) => (copy.startsWith(digits) ? original : []));
    named.push(...all.filter((one) => one.record === record && meant.includes(one.stray.sha)));
  }
  for (const record of isId && named.length === 0 ? snapshot.records() : []) {
    const unseen = await unseenStrays(bot, record, snapshot.branch(record.name));
    named.push(...unseen.filter(({ sha }) => sha.startsWith(digits)).map((stray) => ({ stray, record })));
  }
  const [found, ...others] = named;
  if (found && others.every(({ stray }) => stray.sha === found.stray.sha)) return found;
  const known = [...new Set(all.map(({ stray }) => strayWithSubject(stray)))];
  const listing = known.length === 0 ? "There is none." : thereAre(known);
  return {
    refusal: `${code(argument)} does not name one commit that was pushed straight onto a metabranch. ${listing}`,
  };
}

/** The run for a push is dropped from the queue when a comment follows at once. */
async function unseenStrays(
  { server }: Bot,
  { name, base, seen, published }: MetabranchRecord,
  tip: ObjectId | undefined,
): Promise<StrayStatus[]> {
  if (!tip || tip === seen || !base || !published) return [];
  const repository = await server.deep();
  if ((await repository.fetchCommits([tip, base.sha, published.tip], "no-wait")).length > 0) return [];
  const { strays } = await findStrays(repository, { name, tip, bases: [base.sha], published: [published.tip] });
  // A merge or a fix-up may be learned, and is then no stray.
  const commits = await repository.objects.commitsOf(strays.map(({ sha }) => sha));
  const plain = new Set(commits.filter((commit) => !isHandMerge(commit)).map(({ id }) => id));
  return strays.filter(({ sha }) => plain.has(sha)).map((stray) => ({ ...stray, state: "carried" }));
}

/** The stray of each copy on top of the builds that a record keeps. */
async function copiesIn(
  repository: Repository,
  { tips, strays, settled }: MetabranchRecord,
): Promise<Map<ObjectId, ObjectId>> {
  const gone = await repository.fetchCommits(tips, "no-wait");
  const originals = new Set([...strays.map(({ sha }) => sha), ...settled]);
  const copies = new Map<ObjectId, ObjectId>();
  const pending = new Set(tips.filter((tip) => !gone.includes(tip)));
  for (const id of pending) {
    const commit = await repository.objects.commit(id);
    const [step, [parent]] = [sealedStep(commit), commit.parents];
    if (step?.kind === "stray") copies.set(id, step.stray);
    if (step?.kind === "append") pending.add(step.build);
    else if (parent && (copies.has(id) || originals.has(id))) pending.add(parent);
  }
  return copies;
}
