import assert from "node:assert/strict";
import { COMMENT_MARKER, type PullRequest } from "../world/pull-request.ts";
import { SHARED_FILE } from "./desk.ts";
import { type Metabranch, short, type Team } from "./team.ts";

// Comments are read as a person reads them: by their words, never by the stamps hidden in them.

function reportsOn(pull: PullRequest): string[] {
  return pull.comments().flatMap(({ body }) => (body.startsWith(COMMENT_MARKER) ? [body] : []));
}

/** What a pull request's comment says about one metabranch. The heading is without its icon. */
export function sectionOf(pull: PullRequest, name: string): { heading: string; text: string } | undefined {
  const sections = (reportsOn(pull)[0] ?? "").split(/^### \S+ /m).slice(1);
  return sections
    .map((text) => ({ heading: text.slice(0, `${text}\n`.indexOf("\n")), text }))
    .find(({ heading }) => heading.includes(`\`${name}\``));
}

export function commandsIn(text: string): string[] {
  return [...text.matchAll(/^```sh\n(.*?)^```/gms)].map(([, commands = ""]) => commands);
}

export function checkOneCommentEach(team: Team): void {
  for (const pull of team.pulls) {
    const { length } = reportsOn(pull);
    assert(length <= 1, `#${pull.number} has ${length} comments from metabranch.`);
  }
}

/** `inside` is the members that the branch has, or `undefined` while it is on hold. */
export function checkCommentsAreTrue(team: Team, metabranch: Metabranch, inside: PullRequest[] | undefined): void {
  const { name } = metabranch;
  const called = team.calledInto(metabranch);
  for (const pull of team.pulls) {
    const { heading = "", text = "" } = sectionOf(pull, name) ?? {};
    const expect = (isTrue: boolean, fact: string): void =>
      assert(isTrue, `#${pull.number} ${fact}, but of ${name} its comment says: ${text || "nothing"}`);
    const saysIn = heading === `In \`${name}\` at ${short(pull.sha)}`;

    if (!called.includes(pull)) {
      const farewell = inside ? /^$|^No longer in |^Merged, / : /^$|^No longer in |^Merged, |^Leaving /;
      expect(farewell.test(heading), "is no member");
      expect(!heading.startsWith("Merged") || pull.data.merged !== null, "is not merged");
    } else if (!inside) {
      expect(!/^$|^No longer|^Merged|^Leaving/.test(heading), "is a member");
      expect(text.includes(short(pull.sha)), `is at ${short(pull.sha)}`);
      expect(!saysIn || metabranch.isRewound || team.world.contains(name, pull.sha), "is not on the held branch");
    } else if (inside.includes(pull)) {
      expect(saysIn, `is in at ${short(pull.sha)}`);
    } else {
      expect(heading.startsWith(`Not in \`${name}\`: conflicts with `), "is left out for a conflict");
      expect(text.includes(short(pull.sha)) && text.includes(SHARED_FILE), `conflicts at ${short(pull.sha)}`);
      for (const [rival] of heading.matchAll(/#\d+|`main`/g)) {
        const sha = rival === "`main`" ? team.world.sha("main") : inside.find((it) => `#${it.number}` === rival)?.sha;
        const clashes = sha !== undefined && !team.desk.succeeds("merge-tree", "--write-tree", sha, pull.sha);
        expect(clashes, `is not kept out by ${rival}`);
      }
    }
  }
}

export function checkStrayAuthorsKnow({ world }: Team, { strays }: Metabranch): void {
  for (const { commit, pushedAs } of strays) {
    const told = world.commitComments(pushedAs);
    assert(
      told.some((body) => body.includes("carried along")),
      `The stray ${short(commit)} is carried, but its author reads: ${told.join("\n") || "nothing"}`,
    );
  }
}

export function checkCommandsAreAnswered({ lately }: Team): void {
  for (const { body, reactions } of lately.commands) assert(reactions.length > 0, `"${body}" got no receipt.`);
  for (const [pull, wish] of lately.wishes) {
    if (wish === "contested") continue;
    assert(pull.data.labels.includes(wish.label) === wish.wanted, `The command on #${pull.number} had no effect.`);
  }
}
