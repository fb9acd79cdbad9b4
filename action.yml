name: metabranch
description: Label a pull request and it is on staging. Rebuilds integration branches and reports conflicts.
author: The metabranch authors
branding:
  icon: git-merge
  color: purple

inputs:
  token:
    description: Pushes the branches and writes the comments. Needs `contents` and `pull-requests` write access.
    default: ${{ github.token }}
  config:
    description: Path of the file on the default branch. By default `.metabranch.yaml` or `.metabranch.yml`.
  branch:
    description: Build just this one metabranch. No file is needed; an entry of that name gives the defaults.
  label:
    description: With `branch`, the label of its members, or several on separate lines. By default `metabranch:<branch>`.
  base:
    description: With `branch`, the branch or tag to build on. By default the default branch.
  only:
    description: Build only these metabranches. A JSON array, or names separated by spaces, commas or lines.
  dry-run:
    description: Build and report in the log, the summary and the outputs, but write nothing.
    default: "false"
  committer:
    description: "`Name <email>` for the merge commits. Some preview hosts refuse authors that they do not know."
  signing-key:
    description: A private SSH key, without a passphrase, that signs every commit. Set `committer` to the account that has the key.
  verify:
    description: A command that tests each build before it is published. Members that break it are left out. Their code runs in this job.
  verify-timeout:
    description: Minutes that one run of `verify` may take.
    default: "10"
  verdict:
    description: The `verdict` output of a read-only job with `verify`. Only the build that it judged is published.
    default: none
  preview-url:
    description: A preview link for the branch as it is, from a later step of your own. Such a run rebuilds nothing.

outputs:
  result:
    description: JSON with every metabranch, its members and their states.
  names:
    description: JSON array of the metabranches of this run.
  changed:
    description: JSON array of the metabranches that were created, updated or deleted.
  verdict:
    description: With `verify`, what was judged. It is opaque; pass it to the job that publishes.
  branch:
    description: The metabranch's name, when there is exactly one.
  sha:
    description: Its tip, when there is exactly one.

runs:
  using: node24
  main: dist/action.js
