import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Token } from "./accounts.ts";
import type { Project } from "./project.ts";

/** How a branch is protected against force-pushes and deletion: GH013 or GH006. `locked` takes no push at all. */
export type Protection = "ruleset" | "classic" | "locked";

/** The refusals that a scenario can switch on, besides `protections`. */
export class PushRules {
  /** Addresses whose owners keep them private. A new commit with such a committer is refused with GH007. */
  readonly privateAddresses = new Set<string>();
  /**
   * How many more times the workflow-file check times out: 1, or `Infinity`. It does so when a token without the right
   * pushes a workflow that neither the ref nor the default branch had, even if another branch has it.
   */
  workflowTimeouts = 0;
  /**
   * Branches that take only verified commits. `new` looks at the commits that no branch has yet. `range` looks at all
   * that an existing branch gains, those of other branches too.
   */
  readonly signedBranches = new Map<string, "new" | "range">();
  /** Public SSH keys by address. A commit is verified if the key of its committer's address signed it. */
  readonly signingKeys = new Map<string, string>();
  /** Files that no new commit may change. */
  readonly restrictedPaths = new Set<string>();
  /** The most refs that one push may update. */
  maxRefs: number | undefined;
  /** Whether refs that are neither branches nor tags count against `maxRefs`. */
  countsEveryRef = true;
}

export const WORKFLOW_TIMEOUT = "Unable to determine if workflow can be created or updated due to timeout";

const PRELUDE = `#!/bin/sh
none=0000000000000000000000000000000000000000
refuse() { printf 'reason %s %s\\n' "$ref" "$1"; exit 1; }
violate() {
  printf 'error: GH013: Repository rule violations found for %s.\\n\\n- %s\\n\\n' "$ref" "$1"
  refuse 'push declined due to repository rule violations'
}
`;

/** Git runs this once per push, so it alone can count the refs. */
const COUNTING_HOOK = `${PRELUDE}
refs=$(cut -d ' ' -f 3)
[ -n "$MAX_REFS" ] && [ $(echo "$refs" | grep -cE "$COUNTED_REFS") -gt $MAX_REFS ] || exit 0
for ref in $refs; do (violate "Pushes can not update more than $MAX_REFS branches or tags."); done
exit 1
`;

/**
 * Git runs this once per pushed ref. It cannot choose the reason that the client shows beside the
 * ref, so it prints `reason <ref> <text>` and `withGitHubReasons` moves that into the report.
 */
export const UPDATE_HOOK = `${PRELUDE}
ref=$1 old=$2 new=$3

if [ -n "$PRIVATE_ADDRESSES" ] && [ $new != $none ] &&
  git log --format=%ce $new --not --all | grep -qxF "$PRIVATE_ADDRESSES"; then
  echo 'error: GH007: Your push would publish a private email address.'
  refuse 'push declined due to email privacy restrictions'
fi

# A record holds no workflow, and looking costs three processes.
case $ref in refs/metabranch/records/*) exit 0 ;; esac

if [ -n "$WORKFLOW_PUSHER" ] && [ $new != $none ]; then
  if [ $old = $none ]; then before=HEAD; else before=$old; fi
  git -c core.quotePath=false diff-tree -r --diff-filter=d $before $new -- .github/workflows 2>/dev/null |
  while read -r _ _ _ blob _ path; do
    if [ -n "$WORKFLOW_TIMES_OUT" ] && [ "$(git rev-parse -q --verify "HEAD:$path")" != $blob ]; then
      refuse '${WORKFLOW_TIMEOUT}; \`workflows\` scope may be required.'
    fi
    git for-each-ref --format='%(objectname)' refs/heads |
      while read -r tip; do printf '%s:%s\\n' $tip "$path"; done |
      git cat-file --batch-check='%(objectname)' | grep -qx $blob ||
      refuse "refusing to allow $WORKFLOW_PUSHER to create or update workflow \\\`$path\\\` without $WORKFLOW_RIGHT"
  done || exit 1
fi

for path in $RESTRICTED_PATHS; do
  [ $new = $none ] || [ -z "$(git rev-list -1 $new --not --all -- $path)" ] || violate "File path is restricted
  Found 1 violation:

  $path"
done

case " $SIGNED " in
  *" new:$ref "*) known=--branches ;;
  *" range:$ref "*) if [ $old = $none ]; then known=--branches; else known=$old; fi ;;
  *) known= ;;
esac
if [ -n "$known" ] && [ $new != $none ]; then
  unverified=$(git -c gpg.ssh.allowedSignersFile="$SIGNERS" log --format='%H %G? %ce %GS' $new --not $known 2>/dev/null |
    awk '$2 != "G" || $3 != $4 { print "  " $1 }')
  count=$(echo "$unverified" | grep -c .)
  [ $count = 1 ] && noun=violation || noun=violations
  [ $count = 0 ] || violate "Commits must have verified signatures.
  Found $count $noun:

$unverified"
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
if [ $protection = ruleset ]; then violate "$rule"; fi
printf 'error: GH006: Protected branch update failed for %s.\\n\\n- %s\\n' "$ref" "$rule"
refuse 'protected branch hook declined'
`;

/** Puts in place the files that the rules need, and returns the hooks' variables. */
export function prepareHooks(project: Project, token: Token | undefined): Record<string, string> {
  const { protections, pushRules: rules, repository } = project;
  const listed = (branches: ReadonlyMap<string, string>) =>
    [...branches].map(([name, kind]) => `${kind}:refs/heads/${name}`).join(" ");
  const counter = join(repository.path, "hooks/pre-receive");
  // Without a limit, a push is spared this hook's processes.
  if (rules.maxRefs !== undefined && !existsSync(counter)) writeFileSync(counter, COUNTING_HOOK, { mode: 0o755 });
  return {
    PROTECTED: listed(protections),
    PRIVATE_ADDRESSES: [...rules.privateAddresses].join("\n"),
    RESTRICTED_PATHS: [...rules.restrictedPaths].join(" "),
    SIGNED: listed(rules.signedBranches),
    SIGNERS: rules.signedBranches.size > 0 ? signersFile(project) : "",
    MAX_REFS: String(rules.maxRefs ?? ""),
    COUNTED_REFS: rules.countsEveryRef ? "^refs/" : "^refs/(heads|tags)/",
    WORKFLOW_TIMES_OUT: rules.workflowTimeouts > 0 ? "yes" : "",
    ...workflowRefusal(token),
  };
}

/** The registered keys, as git's `gpg.ssh.allowedSignersFile`. */
export function signersFile({ pushRules, repository }: Project): string {
  const file = join(repository.path, "allowed-signers");
  writeFileSync(file, [...pushRules.signingKeys].map(([address, key]) => `${address} ${key.trim()}\n`).join(""));
  return file;
}

function workflowRefusal(token: Token | undefined): Record<string, string> {
  if (token?.workflows) return {};
  return token?.kind === "pat"
    ? { WORKFLOW_PUSHER: "a Personal Access Token", WORKFLOW_RIGHT: "`workflow` scope" }
    : { WORKFLOW_PUSHER: "a GitHub App", WORKFLOW_RIGHT: "`workflows` permission" };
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
  if (reasons.size === 0 && !answer.includes(" atomic push failure\n")) return answer;

  const report = splitPackets(band(REPORT_BAND)).map((line) => {
    const ref = /^ng ([^ ]+) (?:pre-receive )?hook declined/.exec(line)?.[1];
    if (ref && reasons.has(ref)) return packet(`ng ${ref} ${reasons.get(ref)}\n`);
    return packet(line.replace(/ atomic push failure\n$/, " atomic transaction failed\n"));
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
