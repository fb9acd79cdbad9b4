import { misuse } from "../../failure.ts";
import { deploymentsOf } from "../../github/deployments.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Preview } from "../../model/status.ts";
import { webLink } from "../../recipe/preview.ts";
import type { MetabranchRecord } from "../../state/record.ts";
import { type Snapshot, selectedIn } from "../../state/snapshot/snapshot.ts";
import type { HandedLink, RunContext } from "../options.ts";
import { withPosts } from "../publishing/recording.ts";
import { reportOf, type Updated } from "../reports.ts";
import { amendRecords } from "./notes.ts";

/** The published metabranch that a handed link is for. `undefined` when there is none yet. */
function linkTarget(snapshot: Snapshot, link: HandedLink): MetabranchRecord | undefined {
  const selected = selectedIn(snapshot).map(({ name }) => name);
  const names = link.branch !== undefined && selected.includes(link.branch) ? [link.branch] : selected;
  if (names.length <= 1) return snapshot.records().find(({ name, published }) => name === names[0] && published);
  const problem = `The input \`preview-url\` is for one metabranch, and this run has ${names.length}.`;
  throw misuse(problem, "Name it with the input `only`.");
}

/** The report of a run that hands over a link. */
export function reportForLink({ outbox }: RunContext, snapshot: Snapshot, link: HandedLink): Updated {
  const target = linkTarget(snapshot, link);
  if (target) return { snapshot, reports: [reportOf(target, target.seen, target.seen)], published: [] };
  outbox.warn({
    reason: "nothing-published",
    message: "There is no published metabranch for the input `preview-url`, and a run with it builds none.",
    advice: "Build in an earlier step, without that input.",
  });
  return { snapshot, reports: [], published: [] };
}

/** Puts a handed link, and what the deployments of each current tip say, into the records. No event is trusted for this. */
export async function updatePreviews(context: RunContext, snapshot: Snapshot): Promise<Snapshot> {
  const { server, outbox, options } = context;
  const { api } = server;
  const found = new Map<string, { tip: ObjectId; preview: Preview }>();
  for (const { name, published, preview } of snapshot.records()) {
    if (!api || !published || preview?.from !== "deployment" || preview.state === "ready" || !snapshot.covers(name))
      continue;
    const deployments = await outbox.send("deployments", () => deploymentsOf(api, published.tip));
    if (!Array.isArray(deployments)) continue;
    const [url] = deployments.filter(({ state }) => state === "ready").flatMap((ready) => webLink(ready.url) ?? []);
    const hasFailed = deployments.length > 0 && deployments.every(({ state }) => state === "failed");
    const state = url ? "ready" : hasFailed ? "failed" : "pending";
    found.set(name, { tip: published.tip, preview: { from: "deployment", state, url } });
  }
  const link = options.previewLink;
  const target = link && linkTarget(snapshot, link);
  if (link && target?.published) {
    // A workflow that runs on the metabranch itself deployed the commit that it was started for.
    const tip = link.branch === target.name && link.sha ? link.sha : target.published.tip;
    found.set(target.name, { tip, preview: { from: "input", state: "ready", url: link.url } });
  }
  return amendRecords(context, snapshot, (record) => {
    const news = found.get(record.name);
    return news && news.tip === record.published?.tip
      ? withPosts(record, { ...record, preview: news.preview })
      : record;
  });
}
