import { rmSync } from "node:fs";
import { join } from "node:path";
import { World } from "../../world/world.ts";
import type { Findings } from "../findings.ts";
import { Random } from "../random.ts";
import { METABRANCH, Person, wordsAt } from "./person.ts";
import { BLANK, type Word, withWord } from "./words.ts";

/** What a seed may draw. Without the first two, nobody ever has reason to meet a conflict in a pull. */
export const TRAITS = ["conflicts", "rewrites", "kills", "action", "members"] as const;
/** Every fifth seed also has `secrets`: people add the member that tracks a file which they keep ignored. */
export type Trait = (typeof TRAITS)[number] | "secrets";

export const IGNORED_FILE = ".env";
export const ASSUMED_FILE = "settings.cfg";
export const TOPICS = ["api", "ui", "docs", "env"];

/** Two people who share a metabranch, and every word that has been written. */
export class Pair {
  readonly words = new Map<string, Word>();
  /** The words that were committed to main. */
  readonly ofMain = new Set<string>();
  /** The files in which someone's own command has stopped. Resolving that gives a shared commit other content. */
  readonly reworked = new Set<string>();
  readonly people: Person[] = [];
  remote = new Map<string, Set<string>>();
  /** What was done last, to tell findings apart. */
  doing = "";
  #counted = 0;

  static async create(seed: number, findings: Findings): Promise<Pair> {
    const random = new Random(seed);
    const traits = new Set<Trait>(TRAITS.filter(() => random.chance(0.6)));
    if (seed % 5 === 0) traits.add("secrets");
    const files = { "app.txt": BLANK, "notes.txt": BLANK, [ASSUMED_FILE]: BLANK, ".gitignore": `${IGNORED_FILE}\n` };
    return new Pair(await World.create({ files }), random, findings, traits);
  }

  private constructor(
    readonly world: World,
    readonly random: Random,
    readonly findings: Findings,
    readonly traits: ReadonlySet<Trait>,
  ) {}

  /** Both have the metabranch of `api` and `ui`, and some of its members as local branches. */
  async begin(): Promise<void> {
    const { world, random } = this;
    for (const topic of TOPICS) {
      const file = topic === "env" ? IGNORED_FILE : `${topic}.txt`;
      const clash = topic === "docs" && this.traits.has("conflicts") && { "app.txt": this.newText(8) };
      world.commit(topic, { [file]: this.newText(2), ...clash }, { message: `Start ${topic}`, author: "maintainer" });
    }
    for (const [name, login] of [
      ["a", "author"],
      ["b", "maintainer"],
    ] as const) {
      const person = new Person(world, name, login);
      this.people.push(person);
      for (const topic of ["api", "ui"]) if (random.chance(0.7)) person.git("branch", "-q", topic, `origin/${topic}`);
      if (name === "b") await person.type(["checkout", METABRANCH]);
      else for (const line of [`checkout -b ${METABRANCH} api ui`, "push"]) await person.type(line.split(" "));
      // Nobody is to undo their way off the metabranch.
      rmSync(join(person.path, ".git/metabranch/journal.json"));
      person.holdings = person.look();
    }
    this.lookAtRemote();
  }

  lookAtRemote(): void {
    this.world.github.refresh();
    this.remote = wordsAt((...args) => this.world.git(...args));
  }

  number(): number {
    return ++this.#counted;
  }

  word(maker?: Person): Word {
    const word = { text: `word${this.number()}`, maker: maker?.name, isDropped: false, isMoved: false };
    this.words.set(word.text, word);
    return word;
  }

  newText(line: number, old = BLANK): string {
    return withWord(old, line, this.word().text);
  }

  mark(texts: Iterable<string>, how: "isDropped" | "isMoved"): void {
    for (const text of texts) Object.assign(this.words.get(text) ?? {}, { [how]: true });
  }
}
