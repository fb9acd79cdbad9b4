import type { MemberHead } from "../../model/member.ts";
import { countResolutions } from "../../report/resolutions.ts";
import { withoutResolutions } from "../../resolutions/store.ts";
import type { CommandRequest, CommandResponse, CommentCommand } from "../command.ts";

export const forget: CommentCommand = {
  does: "Forgets this pull request's remembered resolutions and fix-ups.",
  respond({ snapshot, pull }: CommandRequest): CommandResponse {
    const members = snapshot.records().flatMap((record) => record.members.filter(({ pr }) => pr === pull.number));
    const used = members.flatMap(({ outcome }) => (outcome.state === "resolved" ? outcome.answers : []));
    const isThisPull = ({ branch, pr }: MemberHead): boolean =>
      pr === undefined ? !pull.isFork && branch === pull.branch : pr === pull.number;
    const own = snapshot.store.resolutions.filter(
      (resolution) =>
        (resolution.kind === "fixup"
          ? resolution.partners.some(isThisPull)
          : resolution.members.some((branch) => isThisPull({ branch }))) ||
        used.some((use) => "id" in use && use.id === resolution.id),
    );
    if (own.length === 0) return { refusal: "Nothing is remembered for this pull request." };
    const ids = own.map(({ id }) => id);
    const store = withoutResolutions(snapshot.store, ids);
    const forgotten = snapshot.store.resolutions.filter((resolution) => !store.resolutions.includes(resolution));
    return { change: { store }, reply: `Forgot ${countResolutions(forgotten)}.` };
  },
};
