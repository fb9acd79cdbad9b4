import { UNNAMED_ACTION } from "./workflow.ts";

/** The `.metabranch.yaml` that `metabranch init` writes. */
export function starterConfig(name: string, action: string): string {
  const schema = `https://raw.githubusercontent.com/${action.replace("@", "/")}/dist/metabranch.schema.json`;
  const forEditors = action === UNNAMED_ACTION ? "" : `# yaml-language-server: $schema=${schema}\n`;
  return `${forEditors}# After a change here, \`metabranch check\` says whether the workflow needs one too.
version: 1
metabranches:
  # The branch to build: the base, plus each pull request labelled metabranch:${name}.
  ${name}:
    # base: release          # default: the default branch
    # label: ready-for-qa    # use this label instead
    # branches:              # merged first, in this order, with or without a label
    #   - feature/search
    #   - hotfix/*
    # require: [ready, green]  # no drafts, and only commits whose checks have passed
    # on-conflict: previous  # keep a member's last good commit in (default: skip)
    # paths:                 # how to resolve conflicts in these files
    #   CHANGELOG.md: union
    # auto-resolve: [data, lockfiles, folders, additions]  # default: the first three
    # preview: https://{slug}.preview.example.com
    # history: append        # never force-push (default: rebuild)
    # adopt: true            # take over a branch of this name that was made by hand
`;
}
