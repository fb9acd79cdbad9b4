# To release, set the version in package.json, run `npm run bundle`, commit, and push a tag such as v1.2.3.
name: Release
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
permissions:
  contents: read
jobs:
  metabranch-ci:
    uses: ./.github/workflows/ci.yml
  metabranch-major-tag:
    needs: metabranch-ci
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Point the major tag at this release
        shell: bash
        run: |
          tag=$GITHUB_REF_NAME
          major=${tag%%.*}
          version=$(jq -r .version package.json)
          if [ "$tag" != "v$version" ]; then
            echo "::error::The tag is $tag, but package.json says $version."
            exit 1
          fi
          # A re-run, or a patch for an older minor version, must not move users backwards.
          newest=$(git tag --list "$major.*" | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | sort -V | tail -n 1)
          if [ "$tag" != "$newest" ]; then
            echo "::notice::$newest is newer than $tag, so $major stays where it is."
            exit 0
          fi
          git push --force origin "HEAD:refs/tags/$major"
