import { sectionIn } from "../reading.ts";
import { everBelow } from "../stacks.ts";
import { type Metabranch, short, type Team } from "../team.ts";
import { isIn, type Member } from "./members.ts";

// Only a new comment notifies, so the judge watches comments being made, as an author's inbox does.

/** The reasons for leaving that come of what an author does. */
const OWN_DOING = ["not-ready", "other-base"];

export function watchNotices(team: Team): void {
  const { world, metabranches, objects } = team;
  const always = { when: "after", times: Infinity } as const;
  const noteTips = (): void => {
    for (const metabranch of metabranches) {
      const { name, published, unmoved } = metabranch;
      const tip = team.buildAt(metabranch, world.tip(name) ?? team.main);
      published.add(tip);
      for (const pull of team.pulls) {
        if (objects.contains(tip, pull.sha)) unmoved.delete(pull);
        else if ([...published].some((old) => objects.contains(old, pull.sha))) unmoved.add(pull);
      }
    }
  };
  const noteComment = (): void => {
    const comment = [...world.github.comments.values()].at(-1);
    const pull = team.pulls.find(({ data }) => data === comment?.issue);
    const mention = pull && comment?.body.split("\n").find((line) => line.includes(`@${pull.data.user.login} `));
    if (!pull || !comment || !mention) return;
    for (const { name } of metabranches.filter(({ name }) => mention.includes(`\`${name}\``)))
      team.lately.notices.push({
        id: comment.id,
        pull,
        name,
        mention,
        text: sectionIn(comment.body, name)?.text ?? "",
      });
  };
  world.github.intercept({ ...always, match: "push", run: noteTips });
  world.github.intercept({ ...always, match: "POST /issues/{issue_number}/comments", run: noteComment });
}

/** `before` is what the last check found. Returns the kinds of drop-out that there were. */
export function checkDropoutsAreTold(
  team: Team,
  metabranch: Metabranch,
  before: Metabranch["settled"],
  members: readonly Member[],
): string[] {
  const { lately, findings } = team;
  const { name, notified } = metabranch;
  return members.flatMap((member) => {
    const { pull, state, reason } = member;
    if (!before?.heads.has(pull) || isIn(member) || state === "landed" || OWN_DOING.includes(reason)) return [];
    // It may have been out for one of those reasons first.
    const hasActed = [pull, ...everBelow(team, pull)].some((it) => lately.touched.has(it));
    const mayHaveLanded = team.landings.some(({ heads }) => heads.has(pull));
    if (hasActed || mayHaveLanded || lately.advanced.has(pull)) return [];
    if (notified.get(pull)?.head === pull.sha) return ["drop-outs that were notified of before"];
    const isTold = lately.notices.some((it) => it.pull === pull && it.name === name);
    const message = `#${pull.number} did nothing and is now ${state} (${reason}) in ${name}, but got no new comment.`;
    findings.expect(isTold, "a drop-out notifies nobody", message);
    return ["drop-outs"];
  });
}

/** Nobody is notified of their own doing, or twice at one commit. */
export function checkNoticesAreDue(team: Team, { name, notified, published, unmoved }: Metabranch): void {
  const { lately, findings, objects } = team;
  for (const pull of lately.touched) {
    const earlier = notified.get(pull);
    // One that was no member for a while may be notified anew.
    if (earlier) earlier.isSure = false;
  }
  for (const { id, pull, mention, text } of lately.notices.filter((it) => it.name === name)) {
    const notice = `#${pull.number} got a new comment for dropping out of ${name}`;
    const tried = /Merging (\w{7}) stops|(\w{7}) merges, but the verify/.exec(text)?.slice(1).join("");
    const commit = tried && team.story(pull).heads.find((it) => short(it) === tried);
    const wasIn = !commit || [...published].some((tip) => objects.contains(tip, commit));
    const kind = "notified of their own doing";
    // A notice that was due before the push may come after it, if it says so.
    const isLate = mention.includes("before its latest push") && unmoved.has(pull);
    findings.expect(wasIn || isLate, kind, `${notice}, though ${tried} was pushed since it was in.`);
    findings.expect(!text.includes("is a draft"), kind, `${notice}, though its author made it a draft.`);
    // Two runs that overlap can each find that the other has not yet written.
    const isRepeat = notified.get(pull)?.isSure && !lately.hasSlowRun;
    findings.expect(!isRepeat, "notified again", `${notice}, for the second time at ${short(pull.sha)}.`);
    // A run that is cut off beside the old comment leaves no sign of its notice, should the member be back by the next.
    const isNoted = team.world.github.comments.has(id);
    notified.set(pull, { head: pull.sha, isSure: !lately.touched.has(pull) && !isLate && isNoted });
  }
}
