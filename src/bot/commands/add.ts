import { asItLooks, branchOfLabel, LABEL_BRANCH_PREFIX, labelKey } from "../../recipe/labels.ts";
import { defaultLabel } from "../../recipe/recipe.ts";
import { code } from "../../report/markdown.ts";
import { configName } from "../../report/wording.ts";
import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { chooseName, labelsOf } from "../names.ts";

export const add: CommentCommand = {
  argument: "<name>",
  does: "Adds this pull request to a metabranch.",
  respond(request: CommandRequest): CommandResponse {
    const { pull } = request;
    if (pull.state !== "open") return { refusal: "Only an open pull request can be a member." };
    const name = chooseName(request);
    const [label] = typeof name === "string" ? labelsOf(request, name) : newBareLabel(request);
    if (label === undefined) {
      return typeof name === "string"
        ? {
            refusal: `${code(name)} takes no labels just now. See its entry in ${configName(request.snapshot.record(name) ?? { name })}.`,
          }
        : name;
    }
    if (pull.labels.some((present) => labelKey(present) === labelKey(label))) return {};
    return { labels: [...pull.labels, asItLooks(label)] };
  },
};

/** Beside a file, an unknown name is more likely a typo, so a new one has to be spelled `metabranch/<name>`. */
function newBareLabel({ snapshot, argument }: CommandRequest): string[] {
  const { recipes, bad, problems } = snapshot.config;
  const hasFile = recipes.length + bad.length + problems.length > 0;
  if (argument === undefined || (hasFile && !argument.startsWith(LABEL_BRANCH_PREFIX))) return [];
  const label = defaultLabel(argument.replace(/^metabranch[/:]/, ""));
  return label.length <= 50 && branchOfLabel(label) !== undefined ? [label] : [];
}
