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
      - name: Publish vX.Y.Z with its tarball, then move the major tag
        run: node scripts/release.js
