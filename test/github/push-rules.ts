import type { Token } from "./accounts.ts";

/** How a branch is protected against force-pushes and deletion: GH013 or GH006. `locked` takes no push at all. */
export type Protection = "ruleset" | "classic" | "locked";

/**
 * Git runs this once per pushed ref. It cannot choose the reason that the client shows beside the
 * ref, so it prints `reason <ref> <text>` and `withGitHubReasons` moves that into the report.
 */
export const UPDATE_HOOK = `#!/bin/sh
ref=$1 old=$2 new=$3
none=0000000000000000000000000000000000000000
refuse() { printf 'reason %s %s\\n' "$ref" "$1"; exit 1; }

# A record holds no workflow, and looking costs three processes.
case $ref in refs/metabranch/records/*) exit 0 ;; esac

if [ -n "$WORKFLOW_PUSHER" ] && [ $new != $none ]; then
  if [ $old = $none ]; then before=HEAD; else before=$old; fi
  git -c core.quotePath=false diff-tree -r --diff-filter=d $before $new -- .github/workflows 2>/dev/null |
  while read -r _ _ _ blob _ path; do
    git for-each-ref --format='%(objectname)' refs/heads |
      while read -r tip; do printf '%s:%s\\n' $tip "$path"; done |
      git cat-file --batch-check='%(objectname)' | grep -qx $blob ||
      refuse "refusing to allow $WORKFLOW_PUSHER to create or update workflow \\\`$path\\\` without $WORKFLOW_RIGHT"
  done || exit 1
fi

case " $PROTECTED " in
  *" ruleset:$ref "*) protection=ruleset ;;
  *" classic:$ref "*) protection=classic ;;
  *" locked:$ref "*) protection=locked ;;
  *) exit 0 ;;
esac
if [ $old = $none ]; then exit 0
elif [ $protection = locked ]; then rule='Cannot change this locked branch'
elif [ $new = $none ]; then rule='Cannot delete this branch'
elif git merge-base --is-ancestor $old $new; then exit 0
else rule='Cannot force-push to this branch'
fi
if [ $protection = ruleset ]; then
  printf 'error: GH013: Repository rule violations found for %s.\\n\\n- %s\\n\\n' "$ref" "$rule"
  refuse 'push declined due to repository rule violations'
fi
printf 'error: GH006: Protected branch update failed for %s.\\n\\n- %s\\n' "$ref" "$rule"
refuse 'protected branch hook declined'
`;

export function hookEnvironment(
  token: Token | undefined,
  protections: ReadonlyMap<string, Protection>,
): Record<string, string> {
  const PROTECTED = [...protections].map(([name, kind]) => `${kind}:refs/heads/${name}`).join(" ");
  if (token?.workflows) return { PROTECTED };
  return token?.kind === "pat"
    ? { PROTECTED, WORKFLOW_PUSHER: "a Personal Access Token", WORKFLOW_RIGHT: "`workflow` scope" }
    : { PROTECTED, WORKFLOW_PUSHER: "a GitHub App", WORKFLOW_RIGHT: "`workflows` permission" };
}

export const FLUSH = "0000";
const REPORT_BAND = "\x01";
const MESSAGE_BAND = "\x02";

/** Rewrites receive-pack's answer so that refused refs carry GitHub's words, not "hook declined". */
export function withGitHubReasons(answer: Buffer): Buffer {
  // In latin1 one character is one byte, which packet lengths count.
  const packets = splitPackets(answer.toString("latin1"));
  const band = (id: string) => packets.flatMap((packet) => (packet.startsWith(id) ? packet.slice(1) : [])).join("");

  const reasons = new Map<string, string>();
  const messages = band(MESSAGE_BAND)
    .replace(/^error: hook declined to update .*\n/gm, "")
    .replace(/^reason ([^ ]+) (.*)\n/gm, (_line, ref: string, reason: string) => {
      reasons.set(ref, reason);
      return "";
    });
  if (reasons.size === 0) return answer;

  const report = splitPackets(band(REPORT_BAND)).map((line) => {
    const ref = /^ng ([^ ]+) hook declined/.exec(line)?.[1];
    return packet(ref && reasons.has(ref) ? `ng ${ref} ${reasons.get(ref)}\n` : line);
  });
  const rewritten = [
    ...(messages ? [MESSAGE_BAND + messages] : []),
    ...[...report, FLUSH].map((line) => REPORT_BAND + line),
  ];
  return Buffer.from(rewritten.map(packet).join("") + FLUSH, "latin1");
}

export function splitPackets(stream: string): string[] {
  const packets: string[] = [];
  for (let at = 0; at < stream.length; ) {
    const length = Number.parseInt(stream.slice(at, at + 4), 16);
    if (length > 4) packets.push(stream.slice(at + 4, at + length));
    at += Math.max(length, 4);
  }
  return packets;
}

export function packet(payload: string): string {
  return (payload.length + 4).toString(16).padStart(4, "0") + payload;
}
