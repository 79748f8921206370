# Deploys to every production cluster, each in its own job and with a kubectl that fits it.
# Keep the secret in the environment, and let only main use that. Any branch can read a repository's secrets.
name: Deploy to the fleet

on:
  push:
    branches: [main]

permissions:
  contents: read

concurrency: deploy # one run at a time

jobs:
  fleet:
    runs-on: ubuntu-latest
    environment: production
    outputs:
      matrix: ${{ steps.fleet.outputs.matrix }}
    steps:
      - uses: org/setup-kubectl-skew@v1
        id: fleet
        with:
          # Base64, so that the runner does not mask the context names and drop the output.
          kubeconfig: ${{ secrets.FLEET_KUBECONFIG_BASE64 }}
          context: prod-*
          mode: fleet

  deploy:
    needs: fleet
    name: Deploy to ${{ matrix.context }}
    runs-on: ubuntu-latest
    environment: production
    strategy:
      fail-fast: false # one cluster that is down does not stop the others
      max-parallel: 3
      matrix: ${{ fromJSON(needs.fleet.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/setup-kubectl-skew@v1
        with:
          kubeconfig: ${{ secrets.FLEET_KUBECONFIG_BASE64 }}
          context: ${{ matrix.context }}
          export-kubeconfig: true
          # A cluster that did not answer has only a guess in its row, so it is asked again.
          version: ${{ matrix.supported == 'true' && matrix.kubectl-version || '' }}
          strict: true
      - run: kubectl apply -k k8s/
