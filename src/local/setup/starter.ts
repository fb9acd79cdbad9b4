/**
 * The recommended workflow, as `metabranch init` writes it and the README shows it.
 *
 * GitHub keeps one pending run per concurrency group and cancels the older one. That is harmless between runs that
 * can write, since each reconciles everything, but a read-only run must never take such a run's place. Nor may
 * the run for a label on a fork be cancelled: only its event knows which commit the label approves.
 */
export const starterWorkflow: string = `name: metabranch
on:
  push: { branches: ["**"] }
  # Where it is allowed, pull_request_target in its place also answers forks, and
  # pull requests that conflict with their base, at once instead of on the next run.
  pull_request:
    types: [opened, reopened, synchronize, edited, labeled, unlabeled, closed]
  issue_comment: { types: [created] }
  delete:
  schedule: [{ cron: "23 * * * *" }]
  workflow_dispatch:
permissions: { contents: write, pull-requests: write }
jobs:
  build:
    if: github.event_name != 'issue_comment' || startsWith(github.event.comment.body, '/metabranch')
    runs-on: ubuntu-latest
    timeout-minutes: 15
    # One writer at a time. A fork's run stays out of that queue if it is read-only,
    # or if its label may be an approval, which no later run could make up for.
    concurrency: >-
      metabranch-\${{ (github.event_name == 'pull_request' || github.event.action == 'labeled')
      && github.event.pull_request.head.repo.full_name != github.repository
      && github.run_id || 'write' }}
    steps:
      - uses: metabranch/metabranch@v1
`;

const schemaUrl = "https://raw.githubusercontent.com/metabranch/metabranch/v1/dist/metabranch.schema.json";

/** The `.metabranch.yaml` that `metabranch init` writes. */
export function starterConfig(name: string): string {
  return `# yaml-language-server: $schema=${schemaUrl}
version: 1
metabranches:
  # The branch to build: the base, plus each pull request labelled metabranch:${name}.
  ${name}:
    # base: release          # default: the default branch
    # label: ready-for-qa    # use this label instead
    # branches:              # merged first, in this order, with or without a label
    #   - feature/search
    #   - hotfix/*
    # on-conflict: previous  # keep a member's last good commit in (default: skip)
    # paths:                 # how to resolve conflicts in these files
    #   CHANGELOG.md: union
    # preview: https://{slug}.preview.example.com
    # history: append        # never force-push (default: rebuild)
    # adopt: true            # take over a branch of this name that was made by hand
`;
}
