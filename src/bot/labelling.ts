import { addLabel, removeLabel } from "../github/labels.ts";
import { branchOfLabel, LABEL_BRANCH_PREFIX, labelKey } from "../recipe/labels.ts";
import { defaultLabel } from "../recipe/recipe.ts";
import { code } from "../report/markdown.ts";
import { type Answer, chooseName, namesOfPull, type Request } from "./request.ts";

export async function add(request: Request): Promise<Answer> {
  const { api, pull, publisher } = request;
  if (pull.state !== "open") return { refusal: "Only an open pull request can be a member." };
  const name = chooseName(request);
  const [label] = typeof name === "string" ? labelsOf(request, name) : newBareLabel(request);
  if (label === undefined) {
    return typeof name === "string"
      ? { refusal: `${code(name)} takes no labels just now. See its entry in the configuration.` }
      : name;
  }
  if (pull.labels.some((present) => labelKey(present) === labelKey(label))) return {};
  if (publisher.writes()) await addLabel(api, pull.number, label);
  // A label that we add starts no run, so this one has to see it.
  publisher.assume({ ...pull, labels: [...pull.labels, label] });
  return {};
}

export async function remove(request: Request): Promise<Answer> {
  const { api, pull, publisher, snapshot } = request;
  const name = chooseName(request, namesOfPull(request));
  if (typeof name !== "string") return name;
  const wanted = labelsOf(request, name).map(labelKey);
  const labels = pull.labels.filter((label) => wanted.includes(labelKey(label)));
  for (const label of publisher.writes() ? labels : []) await removeLabel(api, pull.number, label);
  publisher.assume({ ...pull, labels: pull.labels.filter((label) => !labels.includes(label)) });

  const entry = snapshot.catalogue.entry(name);
  const member = snapshot.live.record(name)?.members.find(({ pr }) => pr === pull.number);
  const byNumber =
    entry?.kind === "recipe" &&
    entry.recipe.listed.some((listed) => listed.kind === "pull" && listed.number === pull.number);
  if (byNumber || member?.key.startsWith("branch:")) {
    return {
      refusal: `This is listed under ${code(name)} in the configuration, and stays a member until it is taken out there.`,
    };
  }
  return labels.length > 0 || member ? {} : { refusal: `This is not a member of ${code(name)}.` };
}

function labelsOf({ snapshot }: Request, name: string): readonly string[] {
  const entry = snapshot.catalogue.entry(name);
  const labels = entry?.kind === "recipe" ? entry.recipe.labels : [];
  const recorded = snapshot.live.record(name)?.label;
  return labels.length > 0 || recorded === undefined ? labels : [recorded];
}

/** Beside a file, an unknown name is more likely a typo, so a new one has to be spelled `metabranch/<name>`. */
function newBareLabel({ snapshot, argument }: Request): string[] {
  const { recipes, faulty, faults } = snapshot.live.config;
  const hasFile = recipes.length + faulty.length + faults.length > 0;
  if (argument === undefined || (hasFile && !argument.startsWith(LABEL_BRANCH_PREFIX))) return [];
  const label = defaultLabel(argument.replace(/^metabranch[/:]/, ""));
  return label.length <= 50 && branchOfLabel(label) !== undefined ? [label] : [];
}
