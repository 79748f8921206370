# Tests manifests with every kubectl that the cluster supports.
# A pull request can change this file, so give it the kubeconfig of a test cluster. One from a fork gets no secret.
name: Test manifests

on: pull_request

permissions:
  contents: read

jobs:
  window:
    runs-on: ubuntu-latest
    environment: staging
    outputs:
      versions: ${{ steps.window.outputs.kubectl-versions }}
    steps:
      - uses: org/setup-kubectl-skew@v1
        id: window
        with:
          kubeconfig: ${{ secrets.KUBECONFIG }}
          mode: matrix
          fallback: fail

  test:
    needs: window
    runs-on: ubuntu-latest
    environment: staging
    strategy:
      fail-fast: false
      matrix:
        kubectl: ${{ fromJSON(needs.window.outputs.versions) }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/setup-kubectl-skew@v1
        with:
          kubeconfig: ${{ secrets.KUBECONFIG }}
          export-kubeconfig: true
          version: ${{ matrix.kubectl }}
      - run: kubectl apply --dry-run=server -k k8s/
