import type { Build } from "../model/build.ts";
import { readable } from "../model/ids.ts";
import type { PlannedFixup } from "../model/plan.ts";
import type { FixupStatus } from "../model/status.ts";

const PATHS_KEPT = 20;

export function fixupStatuses(fixups: readonly PlannedFixup[], build: Build): FixupStatus[] {
  return build.fixups.flatMap(({ id, state }): FixupStatus[] => {
    const fixup = fixups.find((candidate) => candidate.id === id);
    if (!fixup || (state === "redundant" && !fixup.isMissing)) return [];
    const { by = "", ref, changes, partners } = fixup;
    return [
      {
        id: ref ?? id,
        ref,
        by,
        state: state === "redundant" ? "missing" : state,
        paths: changes.slice(0, PATHS_KEPT).map(({ path }) => readable(path)),
        members: partners.flatMap(({ key }) => key ?? []),
      },
    ];
  });
}
