# Tests manifests with every kubectl that the cluster supports.
name: Test manifests

on: pull_request

permissions:
  contents: read

jobs:
  window:
    runs-on: ubuntu-latest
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
    strategy:
      fail-fast: false
      matrix:
        kubectl: ${{ fromJSON(needs.window.outputs.versions) }}
    steps:
      - uses: actions/checkout@v7
      - uses: org/setup-kubectl-skew@v1
        with:
          kubeconfig: ${{ secrets.KUBECONFIG }}
          export-kubeconfig: true
          version: ${{ matrix.kubectl }}
      - run: kubectl apply --dry-run=server -k k8s/
