import * as z from "zod";
import { isBranchName } from "../model/ids.ts";
import { MOST_MEMBERS } from "../model/member.ts";
import { AUTOMATIC_RULES } from "../model/recipe.ts";
import { REQUIREMENTS } from "../model/requirements.ts";
import { PLACEHOLDERS, previewLink } from "./preview.ts";

export const LIMITS = {
  fileBytes: 256 * 1024,
  /** Keys and values, with aliases expanded. */
  values: 20_000,
  /** In one key or value. */
  characters: 4000,
  aliases: 1000,
  nesting: 16,
  metabranches: 200,
  members: MOST_MEMBERS,
  /** Runs of `*` in one pattern. Each multiplies the time that a match can take. */
  wildcards: 6,
  /** Reported at once, for the file or for one entry. */
  problems: 20,
};

/** Options that change how text is merged, and can neither run anything nor discard a member whole. */
const MERGE_OPTION =
  /^-X(ours|theirs|patience|renormalize|no-renames|find-renames(=\d{1,3}%?)?|ignore-(space-change|all-space|space-at-eol|cr-at-eol)|diff-algorithm=(histogram|minimal|myers|patience))$/;

// The document hands over every scalar as the text that was typed, so that `1.10` stays a name.
const TRUTH = new Map([
  ...["true", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "no", "off"].map((word) => [word, false] as const),
]);
const flag = z.preprocess(
  (value) => (typeof value === "string" ? (TRUTH.get(value.trim().toLowerCase()) ?? value) : value),
  z.boolean(),
);
const asNumber = (value: unknown): unknown =>
  typeof value === "string" && /^#?\d+$/.test(value) ? Number(value.replace("#", "")) : value;
const text = z.string().trim().min(1, "must not be empty");

function choice<const Word extends string>(...words: [Word, ...Word[]]): z.ZodType<Word> {
  return z.preprocess((value) => (typeof value === "string" ? value.trim().toLowerCase() : value), z.enum(words));
}

function oneOrMany<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  const many = z.array(item).max(LIMITS.members, `has more than ${LIMITS.members} entries`);
  return z.union([many, item.transform((one) => [one])]);
}

const NOT_A_NAME = "is not a name that git allows (no spaces, none of ~ ^ : \\, no .., and no . or / at the end)";
const refName = text.refine(isBranchName, NOT_A_NAME);
const pattern = text.refine(
  (glob) => glob.split(/\*+/).length <= LIMITS.wildcards + 1,
  `has more than ${LIMITS.wildcards} wildcards`,
);
const branchOrGlob = pattern.refine((name) => isBranchName(name.replace(/[*?]|\[.{1,80}?\]/g, "x")), NOT_A_NAME);

export const mergeOption = z.preprocess(
  (value) => (typeof value === "string" ? value.trim().replace(/^(-X\s*|--strategy-option[= ])/, "-X") : value),
  z
    .string()
    .regex(
      MERGE_OPTION,
      "is not an allowed merge option (-Xours, -Xtheirs, -Xpatience, -Xrenormalize, -Xdiff-algorithm=…, -Xno-renames, -Xfind-renames[=n], " +
        "-Xignore-space-change, -Xignore-all-space, -Xignore-space-at-eol, -Xignore-cr-at-eol)",
    ),
);

export const memberSchema = z
  .strictObject({
    branch: branchOrGlob.optional().describe("The branch to merge, or a pattern such as `hotfix/*`."),
    pr: z
      .preprocess(asNumber, z.int().positive().max(1e9))
      .optional()
      .describe("The number of the pull request to merge. Give either this or `branch`."),
    at: text
      .regex(/^[0-9a-fA-F]{7,64}$/, "is not a commit id of at least 7 hex digits")
      .optional()
      .describe("Merge this commit of the member, instead of its latest."),
    note: text.max(LIMITS.characters).optional().describe("Text to add to the merge commit's message."),
    options: oneOrMany(mergeOption).optional().describe("Options for git's merge of this member, such as `-Xtheirs`."),
    fixup: refName
      .optional()
      .describe(
        "A ref or full commit id whose change is added to this member's merge. Default: `refs/merge-fix/<branch>`, if it exists.",
      ),
  })
  .refine((member) => (member.branch === undefined) !== (member.pr === undefined), "needs either `branch` or `pr`")
  .refine((member) => !(member.at && /[*?[]/.test(member.branch ?? "")), "pins a glob, which has no single history");

// GitHub counts an emoji as one character, and JavaScript as two.
const label = text
  .refine((name) => [...name].length <= 50, "is longer than the 50 characters that GitHub allows in a label")
  .meta({ maxLength: 50 });

export const entrySchema = z.strictObject({
  base: refName.optional().describe("The branch, tag or other metabranch to start from. Default: the default branch."),
  label: oneOrMany(label)
    .optional()
    .describe(
      "The label that makes a pull request a member, a list of such labels, or `[]` for none. Default: `metabranch:<name>`.",
    ),
  branches: oneOrMany(z.union([branchOrGlob, memberSchema]))
    .optional()
    .describe(
      'Branches and pull requests to merge before the labelled ones, in this order. `"!pattern"` makes an exception to the patterns.',
    ),
  require: oneOrMany(choice(...REQUIREMENTS))
    .optional()
    .describe(
      "What a member must be to get in: any of `ready` (not a draft), `green` (checks passed) and `approved`. Default: nothing.",
    ),
  checks: oneOrMany(pattern)
    .optional()
    .describe("The names of the checks that must pass under `require: green`. Default: all except metabranch's own."),
  "conflict-label": label
    .optional()
    .describe("A label to put on a pull request for as long as a conflict keeps it out."),
  "on-conflict": choice("skip", "previous", "fail")
    .optional()
    .describe(
      "When a member conflicts, `skip` leaves it out, `previous` keeps its last good commit in, and `fail` leaves the branch as it is and fails the run.",
    ),
  paths: z
    .record(pattern, choice("union", "ours", "theirs"))
    .optional()
    .describe(
      "For each file pattern, what to keep in a conflict: `union` (both sides), `theirs` (the member being merged) or `ours` (the other side).",
    ),
  "auto-resolve": oneOrMany(choice(...AUTOMATIC_RULES))
    .optional()
    .describe(
      "The automatic rules to use: any of `data`, `lockfiles`, `folders`, `additions` and `adjacent`, or `[]` for none. Default: the first three.",
    ),
  history: choice("rebuild", "append")
    .optional()
    .describe("`rebuild` force-pushes each build. `append` adds it as a new commit on top of the old tip."),
  strays: choice("carry", "hold")
    .optional()
    .describe(
      "When someone pushes a commit straight onto the branch, `carry` applies it again on every build, and `hold` stops updating the branch.",
    ),
  adopt: flag.optional().describe("Allow replacing a branch of this name that was made by hand. Its old tip is saved."),
  forks: choice("deny", "approved")
    .optional()
    .describe(
      "`deny` keeps pull requests from forks out. `approved` lets in a commit that someone with write access has approved.",
    ),
  preview: text
    .refine(
      (value) => value === "deployment" || previewLink(value, "name", "0".repeat(40)) !== undefined,
      `is neither \`deployment\` nor an http(s) link, which may use ${PLACEHOLDERS.join(", ")}`,
    )
    .optional()
    .describe(
      "The link to show in members' comments, which may use `{name}`, `{slug}`, `{sha}` and `{short-sha}`. Or `deployment`, to take it from a GitHub deployment.",
    ),
  dispatch: text
    .transform((file) => file.replace(/^\.github\/workflows\//, ""))
    .refine((file) => /^[^/]+\.ya?ml$/.test(file), "is not a workflow's file name, such as deploy.yml")
    .optional()
    .describe("The file name of a workflow to start on the branch after each change, such as `deploy.yml`."),
  status: flag.optional().describe("Set a commit status on each member's commit, which says whether it is in."),
});

const topLevel = {
  version: z.preprocess(asNumber, z.literal(1)).optional().describe("The version of this format, which is 1."),
  dashboard: flag.optional().describe("Keep one issue up to date that shows every metabranch."),
};

/** Entries are checked one by one, so that a mistake in one does not stop the others. */
export const fileSchema = z.strictObject({ ...topLevel, metabranches: z.unknown().optional() });

/** The file that a self-described metabranch carries. Its members may say which of the clone's remotes they are on. */
export const descriptionSchema = z.strictObject({
  version: topLevel.version,
  name: refName,
  base: refName,
  branches: oneOrMany(z.union([branchOrGlob, memberSchema.safeExtend({ remote: refName.optional() })])).optional(),
});

export function configJsonSchema(): object {
  const metabranches = z.record(z.string(), entrySchema.nullable()).nullable().optional();
  const whole = z.strictObject({ ...topLevel, metabranches: metabranches.describe("The branches to build, by name.") });
  return z.toJSONSchema(whole.meta({ title: ".metabranch.yaml" }), { io: "input", target: "draft-7" });
}
