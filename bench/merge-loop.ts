/** A word of a shell script. */
export function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/**
 * The script that teams write for themselves: `git merge` each branch, and leave out those that conflict.
 * It prints `in <branch>` for the others. Where rerere is on, a conflict that it resolves whole is committed.
 */
export function mergeLoop(base: string, branches: readonly string[]): string {
  return `git checkout --quiet --detach ${quoted(`origin/${base}`)}
for branch in ${branches.map(quoted).join(" ")}; do
  if git merge --quiet --no-ff --no-edit "origin/$branch" >&2; then
    echo "in $branch"
  elif [ -z "$(git ls-files --unmerged)" ] && git commit --quiet --no-edit >&2; then
    echo "in $branch"
  else
    git reset --quiet --hard
  fi
done
`;
}

export function mergedBy(output: string): string[] {
  return output.split("\n").flatMap((line) => (line.startsWith("in ") ? [line.slice(3)] : []));
}
