import { memberForPull } from "../../model/status.ts";
import { labelKey } from "../../recipe/labels.ts";
import { code } from "../../report/markdown.ts";
import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { chooseName, labelsOf, namesOfPull } from "../names.ts";

export const remove: CommentCommand = {
  argument: "<name>",
  does: "Takes it out.",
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
    if (byNumber || member?.key.startsWith("branch:")) {
      return {
        labels,
        refusal: `This is listed under ${code(name)} in the configuration, and stays a member until it is taken out there.`,
      };
    }
    return labels.length < pull.labels.length || member
      ? { labels }
      : { refusal: `This is not a member of ${code(name)}.` };
  },
};
