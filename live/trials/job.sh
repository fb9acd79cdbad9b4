# The one step of the job that `npm run live` starts in the scratch repository. It tries what only a workflow's own
# token can, and pushes each outcome as a file to live/report: the exit status, then the output.
export GIT_CONFIG_COUNT=3
export GIT_CONFIG_KEY_0=user.name GIT_CONFIG_VALUE_0="metabranch live"
export GIT_CONFIG_KEY_1=user.email GIT_CONFIG_VALUE_1=live@metabranch.invalid
export GIT_CONFIG_KEY_2="http.$GITHUB_SERVER_URL/.extraheader"
export GIT_CONFIG_VALUE_2="Authorization: Basic $(printf 'x-access-token:%s' "$TOKEN" | base64 | tr -d '\n')"
remote="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
git init -q report
git clone -q --branch live/known "$remote" work
cd work

note() {
  local name=$1 status=0 output
  shift
  output=$("$@" 2>&1) || status=$?
  printf '%s\n%s\n' "$status" "$output" >"../report/$name"
}
on_top_of() { git commit-tree -p "$1" -m "From the job" "$1^{tree}"; }

note own-refs git push origin "$(on_top_of HEAD^):refs/metabranch/live-plain"
note own-refs-quiet git push origin "$(on_top_of "$GITHUB_SHA"):refs/metabranch/live-workflow"
note workflow-known git push origin "$(on_top_of HEAD):refs/heads/live/known-again"
echo "# Changed by the job for $GITHUB_SHA" >>.github/workflows/known.yml
git commit -qam "Change a workflow"
note workflow-new git push origin HEAD:refs/heads/live/unknown
note new-label node -e '
  const { GITHUB_API_URL, GITHUB_REPOSITORY, PULL, NEW_LABEL, TOKEN } = process.env;
  fetch(GITHUB_API_URL + "/repos/" + GITHUB_REPOSITORY + "/issues/" + PULL + "/labels", {
    method: "POST",
    headers: { authorization: "token " + TOKEN },
    body: JSON.stringify({ labels: [NEW_LABEL] }),
  }).then(async (answer) => console.log(answer.status, (await answer.json()).message ?? "and the label was created"));
'
note check-order node -e '
  const { GITHUB_API_URL, GITHUB_REPOSITORY, GITHUB_SHA, TOKEN } = process.env;
  async function attempt(conclusion) {
    const answer = await fetch(GITHUB_API_URL + "/repos/" + GITHUB_REPOSITORY + "/check-runs", {
      method: "POST",
      headers: { authorization: "token " + TOKEN },
      body: JSON.stringify({ name: "live", head_sha: GITHUB_SHA, conclusion }),
    });
    const { id, message } = await answer.json();
    console.log(String(id ?? message));
  }
  attempt("neutral").then(() => attempt("success"));
'

cd ../report
git add .
git commit -qm "Report"
git push -q "$remote" HEAD:refs/heads/live/report
# The job holds its concurrency group until the report is taken away.
while git ls-remote --exit-code "$remote" refs/heads/live/report >/dev/null; do sleep 1; done
