import { ASSUMED_FILE, IGNORED_FILE, type Pair, TOPICS, type Trait } from "./pair.ts";
import { METABRANCH, type Person } from "./person.ts";
import { BLANK, LINE_OF, type Word, withBothSides, withWord, wordsIn } from "./words.ts";

/** What a person types after `metabranch`. */
export interface Typed {
  line: string;
  /** A sed program for the editor. */
  editor?: string | undefined;
  movesWork?: boolean;
  /** The words that they mean to be rid of. */
  drops?: string[];
}

/** Does something by hand, says what, and perhaps has a command to type. `undefined` when it does not fit now. */
export type Habit = (pair: Pair, person: Person) => { did?: string; types?: Typed; pushes?: string[] } | undefined;

/** Adds a word to a new file, or to one that is there. */
function edit(pair: Pair, person: Person, except: readonly string[] = []): { word: Word; file: string; did: string } {
  const { random, traits } = pair;
  const word = pair.word(person);
  const files = person.files().filter((name) => name.endsWith(".txt") && !except.includes(name));
  const isShared = traits.has("conflicts") && random.chance(0.4) && files.includes("app.txt");
  const old = isShared
    ? "app.txt"
    : random.chance(0.55)
      ? random.pick(files.filter((it) => !/^(app|notes)/.test(it) || traits.has("conflicts")))
      : undefined;
  const file = old ?? `${word.text.replace("word", "file")}.txt`;
  person.write(file, withWord(person.read(file) ?? BLANK, LINE_OF[isShared ? "shared" : person.name], word.text));
  return { word, file, did: `${word.text} in ${file}` };
}

function commitByHand(pair: Pair, person: Person, ...flags: string[]): string {
  const { file, did } = edit(pair, person);
  person.git("add", file);
  person.git("commit", "-q", ...flags, "-m", `Change ${pair.number()}`, "--", file);
  return did;
}

function aMember(pair: Pair, person: Person): string {
  return pair.random.pick(person.members()) ?? "api";
}

/** A commit of a member, or a loose one. */
function aCommit({ random }: Pair, person: Person): string | undefined {
  const own = ["--no-merges", "--invert-grep", "--grep=^Metabranch-Description"];
  return random.pick(person.lines("rev-list", "--abbrev-commit", ...own, "HEAD", "^origin/main").slice(0, 5));
}

/** Answers the plan, should it open. */
function plan(pair: Pair, person: Person): string {
  return `s/^?/${aMember(pair, person)}/`;
}

const types =
  (line: string, more: Partial<Typed> = {}): Habit =>
  () => ({ types: { line, ...more } });

const leaveEdit: Habit = (pair, person) => {
  const { file, did } = edit(pair, person);
  const isStaged = pair.random.chance(0.4);
  if (isStaged) person.git("add", file);
  return { did: `${isStaged ? "stages" : "writes"} ${did}` };
};

function editUnseen(pair: Pair, person: Person, file: string): { did: string } | undefined {
  if (file === IGNORED_FILE && person.git("ls-files", file) !== "") return undefined;
  if (file === ASSUMED_FILE) person.git("update-index", "--assume-unchanged", file);
  const { text } = pair.word(person);
  person.write(file, withWord(person.read(file) ?? BLANK, 0, text));
  return { did: `writes ${text} in ${file}` };
}

const editUntracked: Habit = (pair, person) =>
  editUnseen(pair, person, pair.random.chance(0.5) ? IGNORED_FILE : ASSUMED_FILE);

/** The branch `env` tracks the file that is ignored here. */
const addOverIgnored: Habit = (pair, person) => {
  const edited = editUnseen(pair, person, IGNORED_FILE);
  return edited && { ...edited, types: { line: "add env" } };
};

const commit: Habit = (pair, person) => {
  const { file, did } = edit(pair, person);
  const branch = file.startsWith("file") && !person.git("ls-files", file) && pair.random.chance(0.6);
  const line = `commit -m Change-${pair.number()} ${branch ? `-b ${aMember(pair, person)} ` : ""}${file}`;
  return { did: `writes ${did}`, types: { line, editor: plan(pair, person), movesWork: true } };
};

const commitAndKeep: Habit = (pair, person) => {
  const { text } = pair.word(person);
  const file = `${text.replace("word", "kept")}.md`;
  person.write(file, withWord(BLANK, 0, text));
  const line = `commit -m Kept-${pair.number()} ${file}`;
  return { did: `writes ${text} in ${file}`, types: { line, editor: "s/^?/keep/", movesWork: true } };
};

/** Works on a member's own branch with plain git, and comes back. */
function onMember(work: (pair: Pair, person: Person, member: string) => string): Habit {
  return (pair, person) => {
    const member = aMember(pair, person);
    if (person.isDirty() || member === "env" || !person.tryGit("switch", "-q", "--no-overwrite-ignore", member).isDone)
      return undefined;
    const did = work(pair, person, member);
    person.git("switch", "-q", METABRANCH);
    return {
      did: `on ${member}: ${did}`,
      pushes: pair.random.chance(0.3) ? ["push", "-q", "origin", member] : undefined,
    };
  };
}

const mergeSide = onMember((pair, person, member) => {
  person.git("switch", "-q", "-c", "side");
  const did = commitByHand(pair, person);
  person.git("switch", "-q", member);
  person.git("merge", "-q", "--no-ff", "--no-edit", "side");
  person.git("branch", "-q", "-D", "side");
  return `merges a branch with ${did}, and deletes it`;
});

const mergeByHand: Habit = (pair, person) => {
  const member = aMember(pair, person);
  if (person.isDirty() || !person.holdings.branches.has(member) || member === "env") return undefined;
  if (!person.tryGit("merge", "-q", "--no-ff", "--no-edit", member).isDone) person.tryGit("merge", "--abort");
  return { did: `git merge ${member}` };
};

/** A command that takes a commit. */
function onCommit(line: (commit: string, pair: Pair, person: Person) => string): Habit {
  return (pair, person) => {
    const commit = aCommit(pair, person);
    return commit ? { types: { line: line(commit, pair, person), movesWork: true } } : undefined;
  };
}

/** A command that takes a fresh edit in. */
function withEdit(line: (file: string, commit: string) => string): Habit {
  return (pair, person) => {
    const commit = aCommit(pair, person) ?? "HEAD";
    const { file, did } = edit(pair, person);
    return { did: `writes ${did}`, types: { line: line(file, commit), editor: plan(pair, person), movesWork: true } };
  };
}

const drop: Habit = (pair, person) => {
  const commit = aCommit(pair, person);
  if (!commit) return undefined;
  const diff = person.lines("show", "--format=", "-U0", commit);
  const side = (sign: string): string[] => wordsIn(diff.filter((line) => line.startsWith(sign)).join(" "));
  const drops = side("+").filter((text) => !side("-").includes(text));
  return { types: { line: `drop ${commit}`, movesWork: true, drops } };
};

const rebase =
  (flags: string, editor?: string): Habit =>
  (pair, person) => ({
    types: {
      line: `rebase ${flags}`.trim(),
      editor: `${plan(pair, person)}${editor ? `;${editor}` : ""}`,
      movesWork: true,
    },
  });

const add: Habit = (pair, person) => {
  const topic = pair.random.pick(TOPICS.filter((name) => !person.members().includes(name)));
  return topic ? { types: { line: `add ${topic}` } } : undefined;
};

const remove: Habit = (pair, person) =>
  person.members().length > 1 ? { types: { line: `remove ${aMember(pair, person)}` } } : undefined;

type Weighted = readonly (readonly [weight: number, habit: Habit, needs?: Trait])[];

export const HABITS: Weighted = [
  [16, commit],
  [2, commitAndKeep],
  [3, (pair, person) => ({ did: `git commit of ${commitByHand(pair, person)}` })],
  [3, leaveEdit],
  [2, editUntracked],
  [3, onMember((pair, person) => `git commit of ${commitByHand(pair, person)}`)],
  [3, mergeSide],
  [1, mergeByHand],
  [10, types("pull")],
  [7, types("pull -r")],
  [2, types("pull -r main")],
  [5, types("push")],
  [12, types("push -r")],
  [2, (pair, person) => ({ types: { line: `push ${aMember(pair, person)}` } })],
  [4, types("update")],
  [2, rebase("")],
  [1, rebase("main")],
  [1, rebase("-r origin/main")],
  [1, types("status -f")],
  [3, add, "members"],
  [2, remove, "members"],
  [5, addOverIgnored, "secrets"],
  [1, (pair) => ({ types: { line: `weave topic-${pair.number()}`, movesWork: true } }), "members"],
  [1, onCommit((commit, pair) => `weave topic-${pair.number()} ${commit}`), "members"],
  [4, types("undo", { movesWork: true }), "rewrites"],
  [2, drop, "rewrites"],
  [2, withEdit((file, commit) => `fold ${file} ${commit}`), "rewrites"],
  [2, withEdit((file) => `commit --amend --no-edit ${file}`), "rewrites"],
  [1, withEdit((file, commit) => `commit --fixup ${commit} ${file}`), "rewrites"],
  [1, withEdit(() => "absorb"), "rewrites"],
  [1, (pair, person) => ({ did: `git commit --amend with ${commitByHand(pair, person, "--amend")}` }), "rewrites"],
  [1, onMember((pair, person) => `git commit --amend with ${commitByHand(pair, person, "--amend")}`), "rewrites"],
  [1, onCommit((commit, pair, person) => `fold ${commit} ${aMember(pair, person)}`), "rewrites"],
  [1, onCommit((commit) => `fold ${commit} zz`), "rewrites"],
  [1, onCommit((commit) => `fold HEAD ${commit}`), "rewrites"],
  [1, onCommit((commit, pair) => `reword ${commit} -m Reworded-${pair.number()}`), "rewrites"],
  [1, rebase("-i --autosquash", "3s/^pick/fixup/"), "rewrites"],
  [1, rebase("-i", "2s/^pick/edit/"), "rewrites"],
];

function unmerged(person: Person): string[] {
  return person.lines("diff", "--name-only", "--diff-filter=U");
}

function resolveAll(person: Person, stages: boolean): void {
  for (const file of unmerged(person)) {
    const text = person.read(file);
    if (text?.includes("<<<<<<<")) person.write(file, withBothSides(text));
    if (stages || !text?.includes("<<<<<<<")) person.git("add", "--force", file);
  }
}

const resume: Habit = (pair, person) => {
  resolveAll(person, pair.random.chance(0.5));
  return { types: { line: pair.random.chance(0.8) ? "resume" : "rebase --continue" } };
};

const editAtStop: Habit = (pair, person) => {
  if (person.isPaused) return undefined;
  const { word, did } = edit(pair, person, unmerged(person));
  person.errand?.edits.push(word);
  return { did: `writes ${did}` };
};

const commitAtStop: Habit = (pair, person) => {
  if (person.errand?.edits.length !== 0) return undefined;
  if (person.isPaused) {
    const did = commitByHand(pair, person, "--amend");
    person.amended.push(...wordsIn(did).flatMap((text) => pair.words.get(text) ?? []));
    return { did: `git commit --amend with ${did}` };
  }
  resolveAll(person, true);
  // With nothing to commit, the next commit would be taken for the resolution.
  if (!person.tryGit("commit", "-q", "--no-edit", "--cleanup=strip").isDone) return { did: "resolves the conflict" };
  return { did: `commits the resolution, and then ${commitByHand(pair, person)}` };
};

const abandon: Habit = (_, person) =>
  person.errand?.edits.length === 0 && person.tryGit("merge", "--abort").isDone
    ? { did: "git merge --abort" }
    : undefined;

export const AT_A_STOP: Weighted = [
  [10, resume],
  [4, types("abort")],
  [5, editAtStop],
  [2, commitAtStop],
  [1, abandon],
];

export const AFTER_A_KILL: Weighted = [
  [3, types("resume")],
  [3, types("abort")],
  [1, (pair, person) => ({ did: `writes ${edit(pair, person, unmerged(person)).did}` })],
];
