name: metabranch
description: Label a pull request and it is on staging. Rebuilds integration branches and reports conflicts.
author: The metabranch authors
branding:
  icon: git-merge
  color: purple

inputs:
  token:
    description: The token that pushes the branches and writes the comments. It needs write access to `contents` and `pull-requests`.
    default: ${{ github.token }}
  config:
    description: The path of the configuration file on the default branch. By default `.metabranch.yaml` or `.metabranch.yml`.
  branch:
    description: The name of one metabranch to build, and no other. It needs no configuration file, but takes its settings from an entry of that name if there is one.
  label:
    description: With `branch`, the label that makes a pull request a member, or several labels on separate lines. By default `metabranch:<branch>`.
  base:
    description: With `branch`, the branch or tag to build on. By default the default branch.
  only:
    description: Of the metabranches that are defined, build only these. Give a JSON array, or names separated by spaces, commas or lines.
  dry-run:
    description: Push nothing and post nothing. The log, the job summary and the outputs say what would happen.
    default: "false"
  committer:
    description: The author and committer of the merge commits, as `Name <email>`. By default `github-actions[bot]`, which some preview hosts refuse.
  signing-key:
    description: A private SSH key, without a passphrase, that signs every commit. Set `committer` to the account that has the key.
  verify:
    description: A command that tests each build before it is published. Members that make it fail are left out. It runs the members' code in this job.
  verify-timeout:
    description: The minutes that one run of the `verify` command may take before it counts as failed.
    default: "10"
  verdict:
    description: The output `verdict` of an earlier, read-only job with `verify`. Only the build that was tested there is published.
    default: none
  preview-url:
    description: A link from your own deployment, to show in the members' comments. A step with this input builds nothing.

outputs:
  result:
    description: JSON with every metabranch, its members and their states.
  names:
    description: A JSON array of the names of the metabranches of this run.
  changed:
    description: A JSON array of the names of the metabranches that were created, updated or deleted.
  verdict:
    description: With `verify`, the test results in packed form. Pass them as the input `verdict` of the job that publishes.
  branch:
    description: The metabranch's name, when the run has exactly one.
  sha:
    description: The metabranch's latest commit, when the run has exactly one.

runs:
  using: node24
  main: dist/action.js
