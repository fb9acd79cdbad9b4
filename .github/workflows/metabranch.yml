# This Action on its own repository: the label metabranch:next puts a pull request on the branch metabranch/next.
name: metabranch
on:
  push:
    branches: ["**"]
  pull_request:
    types: [opened, reopened, synchronize, edited, labeled, unlabeled, closed]
  issue_comment:
    types: [created]
  delete:
  schedule:
    - cron: "23 * * * *"
  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write
jobs:
  build:
    if: github.event_name != 'issue_comment' || startsWith(github.event.comment.body, '/metabranch')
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
