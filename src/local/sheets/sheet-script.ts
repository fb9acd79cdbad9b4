import { misuse } from "../../failure.ts";
import { isAncestor } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import { branchKey } from "../../model/member.ts";
import type { RecipeProblem } from "../../model/problem.ts";
import { headOf, type Instruction, type Located } from "../../recipe/sheet.ts";
import { pickOf, type Script, type ScriptStep } from "../operation/script.ts";
import type { SheetRequest } from "./sheet-editing.ts";
import { editingAdvice, instructionsOf, prefixed, requireNoProblems, type StoredSheet } from "./sheets.ts";

export interface SheetRun extends SheetRequest {
  /** `apply` goes on top of the target as it is, and passes over `base`. */
  mode: "rebuild" | "apply";
  target: string;
}

type Pinned = Exclude<Instruction, { revision: string }> | (Instruction & { revision: string; sha: ObjectId });

/** The script that carries a sheet out. The user hears of the lines that it has no need of. */
export async function scriptOfSheet(run: SheetRun, sheet: StoredSheet): Promise<Script> {
  const { workspace, mode, target } = run;
  const { repository } = workspace;
  const trustsRerere = run.flags.autocontinue ?? (await workspace.isOn("integration.autocontinue"));
  const ref = `refs/heads/${target}`;
  const from = await workspace.commitOf(ref);
  const wanted = instructionsOf(sheet).filter(({ kind }) => kind !== "base" || mode === "rebuild");
  const lines = await pinned(run, wanted);
  const [start = from] = lines.flatMap((line) => (line.kind === "base" ? [line.sha] : []));
  if (!start) throw misuse(`The sheet has no \`base\`, and there is no branch ${target}.`, editingAdvice(target));

  const author = await workspace.signature("AUTHOR");
  const steps: ScriptStep[] = [];
  let isIn = false;
  for (const line of lines) {
    const [tip, label] = [steps.at(-1)?.label ?? start, `step ${steps.length}`];
    if (line.kind === "merge") isIn = await isAncestor(repository, line.sha, start);
    if (line.kind === "commit") isIn = false;
    // A fix-up belongs to the merge above it, and would otherwise be folded into somebody else's commit.
    if (isIn && (line.kind === "merge" || line.kind === "fixup")) {
      const why = line.kind === "fixup" ? "with its merge" : `${mode === "apply" ? target : "the base"} has it already`;
      run.say(`Skipped \`${headOf(line)}\`: ${why}`);
    } else if (line.kind === "merge") {
      const { revision: branch, sha: commit, options } = line;
      const message = `Merge branch '${branch}' into ${target}\n\n${line.message}`;
      const members = [{ key: branchKey(branch), branch, commit, options, message }];
      // A step for each merge, so that those made before a stop are not made and signed again after it.
      steps.push({ kind: "merge", label, name: target, onto: tip, members, paths: [], fixups: [] });
    } else if (line.kind === "fixup") {
      const pick = await pickOf(repository.objects, await repository.objects.commit(line.sha), label);
      // The commit that the sheet starts from is not the sheet's to amend.
      steps.push({ ...pick, parents: [tip], keepsEmpty: false, amends: steps.some(({ kind }) => kind !== "pause") });
    } else if (line.kind === "commit") {
      steps.push({ kind: "pick", label, parents: [tip], patches: [], message: line.message, author, keepsEmpty: true });
    } else if (line.kind === "pause") {
      const message = line.message || "The sheet pauses here. Do what it is for.";
      steps.push({ kind: "pause", label, at: tip, message });
    }
  }
  const refs = [{ ref, from, to: steps.at(-1)?.label ?? start }];
  return { title: `sheet --${mode} ${sheet.name}`, steps, refs, head: ref, trustsRerere };
}

/** Looks every name up before anything runs. */
async function pinned({ workspace, prefix, name }: SheetRun, instructions: Located<Instruction>[]): Promise<Pinned[]> {
  const lines: Pinned[] = [];
  const problems: RecipeProblem[] = [];
  for (const line of instructions) {
    if (!("revision" in line)) {
      lines.push(line);
      continue;
    }
    const revision = line.kind === "fixup" ? line.revision : prefixed(prefix, line.revision);
    const sha = await workspace.commitOf(revision);
    const fix = "Fetch it, or set the line aside with a dot.";
    if (sha) lines.push({ ...line, revision, sha });
    else problems.push({ where: line.where, problem: `There is no branch or commit "${revision}".`, fix });
  }
  requireNoProblems(problems, editingAdvice(name));
  return lines;
}
