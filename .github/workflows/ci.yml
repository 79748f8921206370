name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions: {}

defaults:
  run:
    shell: bash

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
      - uses: mamba-org/setup-micromamba@d7c9bd84e824b79d2af72a2d4196c7f4300d3476 # v3.0.0
        with:
          micromamba-version: 2.0.5-0
          init-shell: none
      - name: Let tests have mounts and a network of their own
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: bash .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 20
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
      # Not bash: Git Bash may turn on privileges that get past a read-only folder.
      - run: npm run test:windows
        shell: pwsh

  runners:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./
        id: first
        with:
          cluster-version: v1.30.2-eks-113cf36
          patch: cluster
          signature: require
      - uses: ./
        id: second
        with:
          cluster-version: "1.30"
          allow-download: false
          signature: require
          dispatch: true
      - name: The first step downloaded kubectl, and the second reused it
        env:
          SOURCES: ${{ steps.first.outputs.source }} ${{ steps.second.outputs.source }}
          VERIFIED: ${{ steps.first.outputs.verified }} ${{ steps.second.outputs.verified }}
          KUBECTL: ${{ steps.first.outputs.kubectl-path }}
        run: |
          test "$SOURCES" = 'download tool-cache'
          test "$VERIFIED" = 'signature signature'
          "$KUBECTL" version --client | grep -F v1.30.2
          kubectl version --client | grep -F v1.30.2
      - name: The dispatcher works from pwsh
        shell: pwsh
        run: if (-not (kubectl version --client | Select-String -SimpleMatch v1.30.2)) { exit 1 }
      - name: The dispatcher works from cmd
        if: runner.os == 'Windows'
        shell: cmd # zizmor: ignore[misfeature] cmd is what this step tests
        run: kubectl version --client | findstr v1.30.2
      # A fault in Kubernetes' latest release fails only the weekly run. It must not block our own fixes.
      - uses: ./
        id: latest
        continue-on-error: ${{ github.event_name != 'schedule' }}
        with:
          version: latest
          signature: require
      - name: The latest release has Kubernetes' signature, and runs
        continue-on-error: ${{ github.event_name != 'schedule' }}
        env:
          VERIFIED: ${{ steps.latest.outputs.verified }}
          KUBECTL: ${{ steps.latest.outputs.kubectl-path }}
        run: |
          latest="$(curl -fsSL --retry 3 https://dl.k8s.io/release/stable.txt)"
          test "$VERIFIED" = signature
          "$KUBECTL" version --client | grep -Fw "$latest"

  kind:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: helm/kind-action@ef37e7f390d99f746eb8b610417061a60e82a6cc # v1.14.0
      - uses: ./
        id: kubectl
        with:
          fallback: fail
          max-skew: 0
          check-latest: true
      - name: kubectl has the cluster's minor, and can use it
        env:
          SUPPORTED: ${{ steps.kubectl.outputs.supported }}
        run: |
          test "$SUPPORTED" = true
          kubectl version -o json | jq -e '.clientVersion.minor == .serverVersion.minor'
          kubectl get nodes
