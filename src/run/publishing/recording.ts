import { digest, type ObjectId } from "../../model/ids.ts";
import type { MemberId } from "../../model/member.ts";
import { rivalKeys } from "../../model/outcome.ts";
import type { Former, Preview, Status, StrayStatus } from "../../model/status.ts";
import type { Account } from "../../model/stray.ts";
import { previewLink } from "../../recipe/preview.ts";
import { stampOf } from "../../report/comment.ts";
import { strayComment } from "../../report/stray-comment.ts";
import { buildRef, type MetabranchRecord, type Post, RECORD_VERSION, TIPS_KEPT } from "../../state/record.ts";
import type { Built } from "../building/built.ts";
import { isTooMany } from "../building/strays.ts";
import { inputsOf } from "../planning/inputs.ts";
import { membersBelow, type PinnedRecipe } from "../planning/pinning.ts";
import { withDropouts } from "./dropouts.ts";

const SETTLED_KEPT = 500;

/** The record that goes out with a build. */
export function recordOf(built: Built): MetabranchRecord {
  const { pinned, ownership, members, carried, hold, tip } = built;
  const { recipe, base, record: old } = pinned;
  const isOurs = hold === undefined && ownership.kind !== "foreign";
  const status = hold === undefined && !(isOurs && tip) ? "deleted" : "active";
  const published = isOurs ? tip && { tip, build: carried.tip, strays: carried.strays } : ownership.published;
  const past = [...(old?.members ?? []), ...ownership.onBranch];
  const rivals = new Set(members.flatMap(({ outcome }) => rivalKeys(outcome)));
  const settled = carried.accounts.filter((account) => isOurs || isBareMerge(account)).map(({ sha }) => sha);
  return withPosts(old, {
    version: RECORD_VERSION,
    name: recipe.name,
    source: recipe.source,
    status,
    // One that a label made has none while only strays keep it, yet that label is still the way in.
    label: recipe.labels[0] ?? (recipe.source.kind === "label" ? old?.label : undefined),
    base: { ref: base.ref, sha: base.sha },
    trunk: base.trunk,
    history: recipe.history,
    require: recipe.require?.length ? recipe.require : undefined,
    floor: base.below[0]?.base?.ref,
    below: membersBelow(pinned).filter(({ key }) => rivals.has(key)),
    resolveOn: built.toResolveOn && buildRef(recipe.name),
    fixups: built.fixups,
    accounts: accountsToTell(built),
    droppedCopy: old?.droppedCopy,
    audited: isOurs || undefined,
    signed: isOurs ? pinned.signedBy !== undefined || undefined : old?.signed,
    members: withDropouts(built),
    onBranch: isOurs ? built.onBranch : ownership.onBranch,
    former: formerOf(pinned, past).filter(({ pr }) => !members.some((member) => member.pr === pr)),
    strays: strayStatuses(built),
    hold,
    inputs: inputsOf(pinned),
    seen: tip,
    published,
    tips: [...new Set([published?.tip, ownership.published?.tip, ...(old?.tips ?? [])])]
      .filter((id) => id !== undefined)
      .slice(0, TIPS_KEPT),
    settled: [...new Set([...settled, ...(old?.settled ?? [])])].slice(0, SETTLED_KEPT),
    build: status === "active" ? built.build : undefined,
    preview: previewFor(pinned, published?.tip),
    landed: built.landed,
    horizon: built.horizon,
    verified: built.verification?.result,
    verification: built.verification,
    // A held build is not verified, so the request stands.
    rebuiltFor: hold ? old?.rebuiltFor : pinned.rebuildAsked,
    dispatchDue: dispatchDueFor(built),
    conflictLabel: recipe.conflictLabel,
    marks: withMarks(old?.marks, marksDue({ members, conflictLabel: recipe.conflictLabel })),
    setsStatuses: recipe.status,
    statusPosts: old?.statusPosts ?? [],
    posts: {},
    strayPosts: {},
    logins: old?.logins,
  });
}

/**
 * A hand merge with nothing of its own is settled even during a hold. Were its member to leave before the hold ends, it
 * would pass for the merge of a branch that is no member, and keep that member's work on the branch.
 */
function isBareMerge({ kind, why, isQuiet }: Account): boolean {
  return kind === "amendment" && why === "redundant" && isQuiet === true;
}

type Marks = NonNullable<MetabranchRecord["marks"]>;

/** The labels that these members are to have for their conflicts. */
export function marksDue({
  members,
  conflictLabel: label,
}: Pick<MetabranchRecord, "members" | "conflictLabel">): Marks {
  return members.flatMap(({ pr, outcome }) =>
    label && pr !== undefined && outcome.state === "conflict" ? [{ pr, label }] : [],
  );
}

/** A label is in the record before it is put on, so that a run which is killed leaves none that nobody knows of. */
function withMarks(old: Marks | undefined, due: Marks): Marks | undefined {
  const all = new Map([...(old ?? []), ...due].map((mark) => [digest([mark.pr, mark.label]), mark]));
  return all.size > 0 ? [...all.values()] : undefined;
}

/** While the branch is held nothing has left it, and only a comment that says otherwise than is true has to change. */
function accountsToTell({ pinned: { record }, carried, hold }: Built): Account[] | undefined {
  const hasComment = ({ sha }: Account): boolean => record?.strayPosts[sha] !== undefined;
  const fresh = carried.accounts.filter((account) => hasComment(account) || !(hold || account.isQuiet));
  const isOutdated = ({ sha }: Account): boolean => [...fresh, ...carried.strays].some((other) => other.sha === sha);
  const accounts = [...(record?.accounts ?? []).filter((account) => !isOutdated(account)), ...fresh];
  return accounts.length > 0 ? accounts.slice(-SETTLED_KEPT) : undefined;
}

/** The preview that goes out with a build. A link for one tip says nothing of the next. */
function previewFor({ recipe, record: old }: PinnedRecipe, tip: ObjectId | undefined): Preview | undefined {
  const kept = old?.published?.tip === tip ? old?.preview : undefined;
  if (tip === undefined) return undefined;
  if (kept?.from === "input") return kept;
  if (recipe.preview === "deployment")
    return kept?.from === "deployment" ? kept : { from: "deployment", state: "pending" };
  const url = recipe.preview && previewLink(recipe.preview, recipe.name, tip);
  return url ? { from: "template", state: "ready", url } : undefined;
}

function dispatchDueFor({ pinned, tip, hold }: Built): MetabranchRecord["dispatchDue"] {
  const { recipe, record } = pinned;
  if (recipe.dispatch === undefined || tip === undefined) return undefined;
  if (tip === pinned.tip && tip === record?.seen) return record.dispatchDue;
  return hold ? undefined : { workflow: recipe.dispatch, tip };
}

/** Whether another try at the same inputs came to nothing new. The left out may have been tried in another order. */
export function isSameResult(a: MetabranchRecord, b: MetabranchRecord): boolean {
  const essence = ({ inputs, seen, status, hold, members }: MetabranchRecord): string => {
    const outcomes = members.map(({ key, outcome, along }) => `${key} ${outcome.reason} ${along}`).sort();
    return JSON.stringify([inputs, seen, status, hold?.reason, outcomes]);
  };
  return essence(a) === essence(b) && b.verification?.retries === undefined;
}

/** The record of a metabranch whose entry was removed. What was published stays, in case the entry comes back. */
export function releasedRecord(old: MetabranchRecord): MetabranchRecord {
  const released = old.members.flatMap(({ pr }): Former[] => (pr === undefined ? [] : [{ pr, why: "released" }]));
  const former = [...old.former, ...released];
  return withPosts(old, {
    ...old,
    status: "released",
    members: [],
    fixups: [],
    former,
    hold: undefined,
    inputs: undefined,
    build: undefined,
  });
}

function strayStatuses({ carried, hold, owners }: Built): StrayStatus[] {
  const isHeld = hold?.reason === "strays-held" || hold?.reason === "too-many-strays";
  // Of a whole branch's worth, the newest stands for all: its author is the one to tell.
  const shown = isTooMany(carried.strays) ? carried.strays.slice(-1) : carried.strays;
  return shown
    .map((stray) => ({ ...stray, owner: owners.get(stray.sha) }))
    .map((stray) =>
      stray.sha === carried.blocked?.sha
        ? { ...stray, state: "blocked", conflicts: carried.blocked.conflicts }
        : { ...stray, state: isHeld ? "held" : "carried" },
    );
}

/** A farewell is remembered while its pull request is open, and otherwise until it has been posted. */
function formerOf(
  { record: old, base, snapshot: { pulls } }: PinnedRecipe,
  past: readonly (MemberId & { sha?: ObjectId | undefined })[],
): Former[] {
  const former = new Map<number, Former>();
  for (const entry of old?.former ?? []) {
    if (!pulls || pulls.isOpen(entry.pr) || old?.posts[entry.pr]?.digest === undefined) former.set(entry.pr, entry);
  }
  for (const { pr, branch, sha } of past) {
    if (pr === undefined) continue;
    const { state = "open", base: target = base.trunk, isFork } = pulls?.get(pr) ?? {};
    // Another pull request may have taken up the branch's name since.
    const below = old?.members.find((member) => member.pr === pr)?.stack?.pr;
    const owner = below !== undefined && pulls?.get(below)?.branch === target ? below : pulls?.from(target)[0]?.number;
    const into = state === "merged" && target !== base.trunk ? { branch: target, pr: owner } : undefined;
    // A fork's branch is not the branch of that name here.
    const own = isFork ? undefined : branch;
    const why = state === "open" ? "removed" : state;
    if (state !== "open" || !former.has(pr)) former.set(pr, { pr, branch: own, sha, why, into });
  }
  return [...former.values()].sort((a, b) => a.pr - b.pr);
}

export function pullsOf({ members, former }: Status): number[] {
  return [...members, ...former].flatMap(({ pr }) => pr ?? []);
}

/**
 * Carries over what was posted. Where the text has changed the digest goes at once: were the text to change back
 * before this is noted, the old digest would vouch for a comment that may say something else.
 */
export function withPosts(old: MetabranchRecord | undefined, record: MetabranchRecord): MetabranchRecord {
  const posts = pullsOf(record).flatMap((pr): [number, Post][] => {
    const post = old?.posts[pr];
    return post ? [[pr, post.digest === stampOf(record, pr)?.digest ? post : { id: post.id }]] : [];
  });
  const strayPosts = Object.entries(old?.strayPosts ?? {}).map(([sha, post]): [string, Post] => {
    const stray = record.strays.find((candidate) => candidate.sha === sha);
    return [sha, stray && post.digest === digest(strayComment(record, stray, record.label)) ? post : { id: post.id }];
  });
  return { ...record, posts: Object.fromEntries(posts), strayPosts: Object.fromEntries(strayPosts) };
}
