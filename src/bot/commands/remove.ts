import { memberForPull } from "../../model/status.ts";
import { nameOfEntry } from "../../recipe/description.ts";
import { labelKey } from "../../recipe/labels.ts";
import { globMatcher } from "../../recipe/patterns.ts";
import { code } from "../../report/markdown.ts";
import { configName } from "../../report/wording.ts";
import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { chooseName, labelsOf, namesOfPull } from "../names.ts";

export const remove: CommentCommand = {
  argument: "<name>",
  does: "Takes this pull request out of a metabranch.",
  respond(request: CommandRequest): CommandResponse {
    const { pull, snapshot } = request;
    const name = chooseName(request, namesOfPull(request));
    if (typeof name !== "string") return name;
    const wanted = labelsOf(request, name).map(labelKey);
    const labels = pull.labels.filter((label) => !wanted.includes(labelKey(label)));
    const entry = snapshot.definitions.get(name);
    const member = memberForPull(snapshot.record(name), pull.number);
    const byNumber =
      entry?.kind === "recipe" &&
      entry.recipe.listed.some((listed) => listed.kind === "pull" && listed.number === pull.number);
    const listed = entry?.kind === "recipe" ? entry.recipe.listed : [];
    const glob = listed.find((other) => other.kind === "glob" && globMatcher(other.pattern)(pull.branch));
    const isNamed = byNumber || listed.some((other) => other.kind === "branch" && other.name === pull.branch);
    const isExcepted =
      entry?.kind === "recipe" && entry.recipe.except?.some((pattern) => globMatcher(pattern)(pull.branch));
    const file = configName({ name, source: entry?.kind === "recipe" ? entry.recipe.source : undefined });
    if (glob && !isNamed && !isExcepted && !pull.isFork) {
      const line = code(JSON.stringify(`!${pull.branch}`));
      const refusal = `Its branch matches ${code(nameOfEntry(glob))}. To leave it out, add ${line} to \`branches\` under ${code(name)} in ${file}.`;
      return { labels, refusal };
    }
    if (byNumber || member?.key.startsWith("branch:")) {
      return {
        labels,
        refusal: `This is listed under ${code(name)} in ${file}, and stays a member until it is taken out there.`,
      };
    }
    return labels.length < pull.labels.length || member
      ? { labels }
      : { refusal: `This is not a member of ${code(name)}.` };
  },
};
