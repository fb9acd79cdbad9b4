import { parseDocument } from "yaml";
import * as z from "zod";
import { isFile } from "../git/objects.ts";
import { pathFromText } from "../model/ids.ts";
import type { Connection } from "./connection.ts";
import type { Job } from "./options.ts";
import { fetchFiles } from "./reading/files.ts";

const permissionsSchema = z.union([z.string(), z.record(z.string(), z.string())]).optional();
const workflowSchema = z.object({
  permissions: permissionsSchema,
  jobs: z.record(z.string(), z.object({ permissions: permissionsSchema })),
});

/**
 * Whether code that runs in this job would find no token that can write. A refused push speaks only for `contents`.
 * GitHub lists no token's permissions, and a dry run must try no write, so for the rest we read what the job asks for.
 */
export async function isReadOnlyJob(connection: Connection): Promise<boolean> {
  const { options, remote, outbox } = connection;
  if (!options.dryRun || (await remote.mayPush(await connection.deep()))) return false;
  const doubt = options.job && (await doubtAbout(connection, options.job));
  if (doubt === undefined) return true;
  outbox.warn({
    reason: "not-read-only",
    message: `This job runs no fork's code, because ${doubt}.`,
    advice: "Give the verifying job `permissions: { contents: read, pull-requests: read }` and nothing more.",
  });
  return false;
}

async function doubtAbout(connection: Connection, { id, path, commit }: Job): Promise<string | undefined> {
  const [file] = await fetchFiles(connection, [{ ref: "", commit, path: pathFromText(path) }]);
  const text = isFile(file) ? (await (await connection.shallow()).objects.blob(file.id)).toString() : "";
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
