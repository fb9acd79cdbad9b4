import { parseDocument } from "yaml";
import * as z from "zod";
import { refused } from "../../failure.ts";
import { isFile } from "../../git/objects.ts";
import { pathFromText } from "../../model/ids.ts";
import type { Outcome } from "../../model/outcome.ts";
import { commitOnBranch, type MemberStatus } from "../../model/status.ts";
import type { Server } from "../../state/server.ts";
import { fetchFiles } from "../../state/snapshot/files.ts";
import type { Job, RunContext } from "../options.ts";
import { membersOf, type PinnedRecipe } from "../planning/pinning.ts";

const permissionsSchema = z.union([z.string(), z.record(z.string(), z.string())]).optional();
const workflowSchema = z.object({
  permissions: permissionsSchema,
  jobs: z.record(z.string(), z.object({ permissions: permissionsSchema })),
});

/**
 * Whether code that runs in this job would find no token that can write. A refused push speaks only for `contents`.
 * GitHub lists no token's permissions, and a dry run must try no write, so for the rest we read what the job asks for.
 */
async function isReadOnlyJob({ server, options, outbox }: RunContext): Promise<boolean> {
  if (!options.dryRun || !(await server.remote.denial(await server.deep()))) return false;
  const doubt = options.job && (await doubtAbout(server, options.job));
  if (doubt === undefined) return true;
  outbox.warn({
    reason: "not-read-only",
    message: `This job runs no fork's code, because ${doubt}.`,
    advice: "Give the verifying job `permissions: { contents: read, pull-requests: read }` and nothing more.",
  });
  return false;
}

async function doubtAbout(server: Server, { id, path, commit }: Job): Promise<string | undefined> {
  const repository = await server.shallow();
  const [file] = await fetchFiles(server.remote, repository, [{ ref: "", commit, path: pathFromText(path) }]);
  const text = isFile(file) ? (await repository.objects.blob(file.id)).toString() : "";
  // Not by the reader of our own file, whose limits a workflow with a long script would break.
  const workflow = workflowSchema.safeParse(parseDocument(text).toJS()).data;
  if (!workflow) return `its permissions cannot be read from ${path}`;
  // The job of a reusable workflow is not in the caller's file, and nothing says which job there has called it.
  const own = workflow.jobs[id];
  if (!own) return undefined;
  const asked = own.permissions ?? workflow.permissions ?? {};
  const writes =
    typeof asked === "string"
      ? [asked].filter((all) => all !== "read-all")
      : Object.entries(asked).flatMap(([name, access]) => (access === "write" ? [`${name}: write`] : []));
  return writes.length > 0 ? `it has ${writes.join(", ")}` : undefined;
}

/** Code that runs can reach any token in the job, so a fork's runs only where there is none that can write. */
export async function unverifiable(context: RunContext, pinned: PinnedRecipe): Promise<[string, Outcome][]> {
  const { snapshot } = pinned;
  // A metabranch passes a fork's code on, as a member and as a base.
  const holdsFork = (name: string | undefined, above: readonly string[] = []): boolean => {
    const record = name === undefined || above.includes(name) ? undefined : snapshot.record(name);
    if (!record) return false;
    const through = (other: string | undefined): boolean => holdsFork(other, [...above, record.name]);
    const isIn = (member: MemberStatus): boolean => commitOnBranch(record, member) !== undefined;
    return (
      through(record.base?.ref) || record.members.filter(isIn).some(({ isFork, branch }) => isFork || through(branch))
    );
  };
  const forks = membersOf(pinned).filter(({ isFork, branch, outcome }) => !outcome && (isFork || holdsFork(branch)));
  const below = pinned.base.below.find(({ name }) => holdsFork(name));
  if (forks.length === 0 && !below) return [];
  if (await isReadOnlyJob(context)) return [];
  if (!below) return forks.map(({ key }) => [key, { state: "excluded", reason: "fork-not-verified" }]);
  const message = `"${pinned.recipe.name}" is built on "${below.name}", which holds a fork's code, and this job can write.`;
  throw refused(message, "Verify in a read-only job, and pass its `verdict` to the one that publishes.");
}
