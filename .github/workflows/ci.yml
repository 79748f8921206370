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
      - uses: ./
        id: default
      - name: Log in after our step
        run: node .ci/login.js
      # Each of the next two steps must fail, on its last line. The step after them checks what the other lines wrote.
      - name: Call kubectl from pwsh
        id: pwsh
        continue-on-error: true
        shell: pwsh
        env:
          PLAIN: ${{ steps.default.outputs.kubectl-path }}
        run: |
          kubectl version -o json >pwsh.version
          kubectl create job a --image=a --dry-run=client -o json -- '{"a": "b&c\\"}' '' a^b 50% %PATH% >pwsh.ours
          & $env:PLAIN create job a --image=a --dry-run=client -o json -- '{"a": "b&c\\"}' '' a^b 50% %PATH% >pwsh.plain
          Get-Content pwsh.ours | kubectl label --local -f - a=b -o name >pwsh.stdin
          $env:KUBECTL_SKEW_VERSION = '1.35'
          kubectl delete pod a
          $LASTEXITCODE >pwsh.refusal
          $env:KUBECTL_SKEW_VERSION = ''
          kubectl get --raw /missing
      - name: Call kubectl from cmd
        id: cmd
        if: runner.os == 'Windows'
        continue-on-error: true
        shell: cmd # zizmor: ignore[misfeature] cmd is what this step tests
        env:
          PLAIN: ${{ steps.default.outputs.kubectl-path }}
        run: |
          kubectl version -o json >cmd.version
          kubectl create job a --image=a --dry-run=client -o json -- "{\"a\": \"b^&c\\\\\"}" "" "a^b" 50%% %%PATH%% >cmd.ours
          "%PLAIN%" create job a --image=a --dry-run=client -o json -- "{\"a\": \"b^&c\\\\\"}" "" "a^b" 50%% %%PATH%% >cmd.plain
          kubectl label --local -f - a=b -o name <cmd.ours >cmd.stdin
          set KUBECTL_SKEW_VERSION=1.35
          kubectl delete pod a
          echo %ERRORLEVEL% >cmd.refusal
          set KUBECTL_SKEW_VERSION=
          kubectl get --raw /missing
      - name: Each call ran the kubectl that fits, as if it were the plain binary
        env:
          OUTCOMES: pwsh=${{ steps.pwsh.outcome }} cmd=${{ steps.cmd.outcome }}
        run: |
          for outcome in $OUTCOMES; do
            test "${outcome#*=}" = skipped && continue
            test "${outcome#*=}" = failure
            shell=${outcome%=*}
            jq -e '.clientVersion.minor == "30"' "$shell.version"
            jq -e '.spec.template.spec.containers[0].command[1:] == ["", "a^b", "50%", "%PATH%"]' "$shell.ours"
            diff <(jq -c .spec.template.spec "$shell.ours") <(jq -c .spec.template.spec "$shell.plain")
            grep -F job.batch/a "$shell.stdin"
            grep -w 2 "$shell.refusal"
          done
          kubectl version -o json | jq -e '.clientVersion.minor == "30"'
      - name: The job's report has those calls
        shell: pwsh
        run: |
          $env:STATE_folder = (Get-Command kubectl).Source | Split-Path | Split-Path
          $report = node dist/post.js | Out-String
          if ($report -notmatch 'v1\.30\.2 .* fitted' -or $report -notmatch ' refused') { throw $report }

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
