import { Command } from "commander";
import { z } from "zod";
import type { World } from "../../test/world/world.ts";
import { type History, readHistory, serveHistory } from "../history.ts";
import { describeMachine, printTable, type Row, runProgram } from "../page.ts";
import { DIFFERING, pathsIn, type Rebuild, Rivals } from "./rivals.ts";
import { BASE, BRANCH, type OurRebuild, Trial } from "./trial.ts";

interface Flags {
  base: string;
  diff?: boolean;
  partialClone: boolean;
}

const fixupsSchema = z.array(z.object({ state: z.string(), paths: z.array(z.string()) })).default([]);

async function compare(world: World, history: History, showDiff: boolean): Promise<void> {
  const original = history.topics.map(({ branch }) => branch);
  const trial = new Trial(world, history);
  const rivals = await Rivals.create(world, history);
  const conflicts = await rivals.train();
  const adoption = await trial.adopt(original);
  const { resolutions, fixups } = trial.learned();
  printTable([
    {
      Merges: history.steps.filter(({ merged }) => merged.length > 0).length,
      "With conflicts": conflicts.length,
      "Conflicted files": conflicts.flat().length,
      "Resolutions learned": resolutions,
      "Fix-ups learned": fixups,
    },
  ]);

  const rows: Row[] = [];
  const notes = caveats(world, history);
  const add = (method: string, order: string, { included, differing }: Rebuild) =>
    rows.push({
      Method: method,
      Order: order,
      "Members in": `${included} of ${original.length}`,
      "Files that differ": differing.length,
    });
  const addOurs = (method: string, order: string, rebuild: OurRebuild) => {
    add(method, order, rebuild);
    notes.push(...differences(`${method}, ${order} order`, rebuild, shortfalls(rebuild)));
    if (showDiff && rebuild.differing.length > 0) notes.push(world.git("diff", history.tip, world.sha(BRANCH)));
  };
  addOurs("metabranch, adopting", "original", adoption);
  for (const [order, branches] of Object.entries({ original, reverse: original.toReversed() })) {
    addOurs("metabranch", order, await trial.rebuild(branches));
    const remembered = await rivals.rebuild(BASE, branches, { rerere: true });
    add("git rerere", order, remembered);
    notes.push(...differences(`git rerere, ${order} order`, remembered));
    add("merge loop", order, await rivals.rebuild(BASE, branches, { rerere: false }));
  }
  printTable(rows);
  for (const note of notes) console.log(`${note}\n`);
}

function differences(title: string, { differing }: Rebuild, more: readonly string[] = []): string[] {
  const items = [...differing.map((path) => `${path} differs`), ...more];
  return items.length > 0 ? [[`${title}:`, ...items].join("\n- ")] : [];
}

function shortfalls({ run }: OurRebuild): string[] {
  return run.metabranch().members.flatMap(({ branch, state, reason, conflicts = [], fixups }) => [
    ...(/^(included|resolved)$/.test(state)
      ? []
      : [`${branch}: ${state} (${reason}) ${conflicts.map(({ path }) => path).join(", ")}`]),
    ...fixupsSchema
      .parse(fixups)
      .filter((fixup) => fixup.state !== "applied")
      .map((fixup) => `${branch}: a fix-up of ${fixup.paths.join(", ")} is ${fixup.state}`),
  ]);
}

/** Where the history is not a plain row of independent topics, the figures mean less. */
function caveats(world: World, { steps, topics }: History): string[] {
  const notes = steps.flatMap(({ sha, onto, merged, subject }) => {
    const name = `${sha.slice(0, 10)} (${subject})`;
    if (merged.length > 1) return [`${name} is an octopus. Each side is a topic, but nothing is learned from it.`];
    if (merged.length === 1) return [];
    const paths = pathsIn(world.git(...DIFFERING, onto, sha));
    const effect = paths.length === 0 ? "It changes nothing." : `Expect differences in ${paths.join(", ")}.`;
    return [`${name} is not a merge, so no rebuild has it. ${effect}`];
  });
  const late = topics.filter(({ sha }) => steps[0] && world.contains(sha, steps[0].sha));
  if (late.length === 0) return notes;
  return [
    ...notes,
    `Topics that contain part of the integration branch, and bring its resolutions along: ${late.length}.`,
  ];
}

await runProgram(
  new Command("npm run bench:resolutions --")
    .description("Adopts an integration branch, deletes it, and rebuilds it from its topics and the shared store.")
    .argument("<repository>", "the path of a repository, which is only read")
    .argument("<integration>", "the integration branch, or any commit")
    .option("--base <ref>", "where the integration branch's own history ends", "HEAD")
    .option("--diff", "show how metabranch's trees differ from the maintainer's")
    .option("--no-partial-clone", "serve whole fetches only, as some hosts do")
    .action(async (repository: string, integration: string, options: Flags) => {
      const history = readHistory(repository, integration, options.base);
      console.log(`${history.start.slice(0, 10)}..${history.tip.slice(0, 10)} on ${describeMachine()}\n`);
      const world = await serveHistory(history);
      world.github.partialClone = options.partialClone;
      await compare(world, history, options.diff ?? false).finally(() => world.stop());
    }),
);
