# This Action on its own repository: the label metabranch:next puts a pull request on the branch metabranch/next.
name: metabranch
on:
  push:
    branches: [main, "metabranch/**", "metabranch-resolve/**"]
  pull_request:
    types: [opened, reopened, synchronize, edited, labeled, unlabeled, closed]
  issue_comment: { types: [created] }
  delete:
  schedule: [{ cron: "23 */6 * * *" }]
  workflow_dispatch:
permissions: { contents: write, pull-requests: write }
jobs:
  metabranch:
    # Other people's pull requests, comments and branches start no job.
    if: >-
      !(github.event.pull_request || github.event.comment || github.event.ref_type)
      || startsWith(github.event.comment.body, '/metabranch')
      || contains(join(github.event.pull_request.labels.*.name), 'metabranch:')
      || startsWith(github.event.label.name, 'metabranch:')
      || startsWith(github.event.ref, 'metabranch/')
    runs-on: ubuntu-latest
    timeout-minutes: 15
    # One writer at a time. A fork's run stays out of that queue if it is read-only,
    # or if its label may be an approval, which no later run could make up for.
    concurrency: >-
      metabranch-${{ (github.event_name == 'pull_request' || github.event.action == 'labeled')
      && github.event.pull_request.head.repo.full_name != github.repository
      && github.run_id || 'write' }}
    steps:
      # Users need no checkout. Here it fetches the Action itself, always from main: the event's own commit
      # would run a pull request's unreviewed bundle with the write token.
      - uses: actions/checkout@v7
        with:
          ref: refs/heads/main
          persist-credentials: false
      - uses: ./
