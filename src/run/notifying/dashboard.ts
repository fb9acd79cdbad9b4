import type { Api } from "../../github/api.ts";
import { createIssue, findIssue, recentIssues, updateIssue } from "../../github/issues.ts";
import { DASHBOARD_MARKER, DASHBOARD_TITLE, dashboardBody } from "../../report/dashboard.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import type { CommentContext } from "./pull-comments.ts";

/** The one issue that shows every metabranch. */
export class Dashboard {
  /** Its number, once it is known. */
  number: number | undefined;
  private body: string | undefined;

  constructor(private readonly context: CommentContext) {}

  /** Returns whether anything was written. */
  async update(snapshot: Snapshot): Promise<boolean> {
    const { api, outbox, pulls } = this.context;
    if (!snapshot.config.dashboard) return false;
    const statuses = snapshot.records().filter(({ status }) => status === "active");
    const body = dashboardBody(statuses, { webUrl: api.webUrl, now: api.now(), titles: pulls.titles() });
    if (body === this.body) return false;
    const wrote = await outbox.send("dashboard", () => this.write(api, body, this.number ?? snapshot.orders.dashboard));
    this.body = body;
    return wrote === true;
  }

  private async write(api: Api, body: string, known: number | undefined): Promise<boolean> {
    const noted = known === undefined ? undefined : await findIssue(api, known);
    if (noted) api.logins.add([noted.author]);
    let issue = noted ?? (await this.oldest(api));
    const isNew = issue === undefined;
    if (!issue) {
      const created = await createIssue(api, DASHBOARD_TITLE, body);
      issue = (await this.oldest(api)) ?? created;
    }
    this.number = issue.id;
    if (issue.body.replaceAll("\r\n", "\n").trim() === body) return isNew;
    await updateIssue(api, issue.id, { body });
    return true;
  }

  /** Racing runs may each open one. The others are closed. */
  private async oldest(api: Api): ReturnType<typeof findIssue> {
    const [oldest, ...duplicates] = await this.context.sticky.ours(await recentIssues(api), DASHBOARD_MARKER);
    for (const { id } of duplicates)
      await updateIssue(api, id, { body: `Duplicate of #${oldest?.id}.`, state: "closed" });
    return oldest;
  }
}
