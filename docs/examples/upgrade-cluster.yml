# Upgrades a cluster one minor at a time, and checks it after each stop with a kubectl that fits it then.
name: Upgrade the cluster

on:
  workflow_dispatch:
    inputs:
      target:
        description: The minor or release to reach, such as 1.35
        required: true

permissions:
  contents: read

concurrency: upgrade

jobs:
  upgrade:
    runs-on: ubuntu-latest
    environment: production # holds the secret, and can ask for an approval
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/setup-kubectl-skew@v1
        id: plan
        with:
          kubeconfig: ${{ secrets.KUBECONFIG }}
          export-kubeconfig: true
          upgrade-to: ${{ inputs.target }}
          max-skew: 0 # installs a kubectl1.M for every stop
          fallback: fail
      - name: Upgrade, stop by stop
        env:
          STOPS: ${{ join(fromJSON(steps.plan.outputs.upgrade-path), ' ') }}
        run: |
          for stop in $STOPS; do
            ./scripts/upgrade-cluster.sh "$stop" # your own
            minor="${stop%.*}"
            kubectl="$(command -v "kubectl${minor#v}" || command -v kubectl)"
            "$kubectl" wait --for=condition=Ready nodes --all --timeout=15m
          done
