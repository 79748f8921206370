# Deploys to every production cluster, each in its own job and with the kubectl of its own minor.
name: Deploy to the fleet

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  fleet:
    runs-on: ubuntu-latest
    outputs:
      matrix: ${{ steps.fleet.outputs.matrix }}
    steps:
      - uses: org/setup-kubectl-skew@v1
        id: fleet
        with:
          # Base64, so that the runner does not mask the context names and drop the output.
          kubeconfig: ${{ secrets.FLEET_KUBECONFIG_BASE64 }}
          context: prod-*
          mode: matrix
          max-skew: 0 # one row for each cluster
      - name: Stop if a cluster did not answer, as it has no row
        if: steps.fleet.outputs.supported == 'unknown'
        run: exit 1

  deploy:
    needs: fleet
    name: Deploy to ${{ matrix.context }}
    runs-on: ubuntu-latest
    strategy:
      max-parallel: 3
      matrix: ${{ fromJSON(needs.fleet.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
      - uses: org/setup-kubectl-skew@v1
        with:
          kubeconfig: ${{ secrets.FLEET_KUBECONFIG_BASE64 }}
          context: ${{ matrix.context }}
          export-kubeconfig: true
          version: ${{ matrix.kubectl-version }}
      - run: kubectl apply -k k8s/
