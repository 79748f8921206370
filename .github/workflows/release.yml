# Publishes the version in package.json from main. CONTRIBUTING.md has the steps.
name: Release

on: workflow_dispatch

permissions: {}

concurrency: release

jobs:
  # Among these checks: dist/ is what src/ builds.
  ci:
    if: github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml
    permissions:
      contents: read

  publish:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Publish vX.Y.Z, then move the major tag
        shell: bash
        run: |
          tag="v$(jq -r .version package.json)"
          major="${tag%%.*}"
          [[ "$tag" =~ ^v[0-9]+\.[0-9]+\.[0-9]+$ ]]
          commit_of() { gh api "repos/$GH_REPO/git/ref/tags/$1" --jq .object.sha 2>/dev/null; }

          # A run that stopped half-way can be repeated.
          if ! released="$(commit_of "$tag")"; then
            gh release create "$tag" --target "$GITHUB_SHA" --generate-notes
          elif [ "$released" != "$GITHUB_SHA" ]; then
            echo "::error::$tag exists, and a release never changes. Raise the version in package.json."
            exit 1
          fi
          if [ "$(gh api "repos/$GH_REPO/releases/tags/$tag" --jq .immutable)" != true ]; then
            echo "::warning::$tag is not locked. Turn on release immutability in the repository's settings."
          fi

          # The major tag has no release of its own, which would lock it too.
          if commit_of "$major" >/dev/null; then
            gh api --silent -X PATCH "repos/$GH_REPO/git/refs/tags/$major" -f sha="$GITHUB_SHA" -F force=true
          else
            gh api --silent "repos/$GH_REPO/git/refs" -f ref="refs/tags/$major" -f sha="$GITHUB_SHA"
          fi
