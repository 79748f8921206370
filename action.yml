name: Setup kubectl for your cluster
description: Runs each kubectl call with a version that fits its cluster. Checks the checksum of each download, and any signature.
branding:
  icon: anchor
  color: blue

# An input has no `default` if it can also come from a variable, which that would hide, or if unset has its own meaning.
inputs:
  kubeconfig:
    description: "A path or list of paths, the YAML or JSON itself, its base64, or `in-cluster`. `auto` reads `KUBECONFIG`, else `~/.kube/config`."
    default: auto
  context:
    description: "A list of context names; `*` is a wildcard. Unset: the current context."
  cluster-version:
    description: A list of server versions, as any vendor writes them or as `X.Y`. The step then probes no cluster.
  version:
    description: "Limits the kubectl: an exact version, `X.Y`, `latest`, or a constraint."
  version-file:
    description: Reads `version` from `.tool-versions`, `mise.toml`, `mise.lock`, `aqua.yaml`, or a file that holds just that.
  max-skew:
    description: "How many minors kubectl may be from a cluster: `1` or `0`. Unset: `KUBECTL_SKEW_MAX_SKEW`, else `1`."
  patch:
    description: "Which patch to download: the `latest` of the minor, the `cluster`'s own, or `zero`. Unset: `KUBECTL_SKEW_PATCH`, else `latest`."
  check-latest:
    description: "Asks the mirror for the best release, even if this machine has a kubectl that fits. Unset: `KUBECTL_SKEW_CHECK_LATEST`, else `false`."
  mirror:
    description: "Where releases come from: an http(s) URL, a directory, a `file:` URL, or `oci://host/repository`. Several, one on each line, are tried in order. Unset: `KUBECTL_SKEW_MIRROR`, else kuberlr's `KubeMirrorUrl`, else `https://dl.k8s.io`."
  mirror-token:
    description: A bearer token for the first mirror, or a whole Authorization value such as `Basic …`.
  checksum:
    description: "A SHA-256 or SHA-512 digest that the binary must have, or `skip`. Unset: the mirror's."
  signature:
    description: "`auto` needs the release's signature, except from your own mirror over a safe connection. `require` always needs it. `skip` does not look. Unset: `KUBECTL_SKEW_SIGNATURE`, else `auto`."
  signer:
    description: "Who must have signed: an identity and an issuer, separated by a space. Unset: Kubernetes' release account."
  allow-download:
    description: "With `false`, only local kubectls are used, and the mirror is not asked. `kubectl-skew sync` ignores this. Unset: `KUBECTL_SKEW_ALLOW_DOWNLOAD`, else kuberlr's `AllowDownload`, else `true`."
  allow-unsupported:
    description: "Warns and goes on with a kubectl that is not known to fit: `version`, else a local one. Without it, such a kubectl may only read. Unset: `KUBECTL_SKEW_ALLOW_UNSUPPORTED`, else kuberlr's `UseLatestIfNoCompatible`, else `false`."
  system-path:
    description: "A list of directories that hold `kubectl1.30.2`, `kubectl1.30` or `kubectl.1.30`. Unset: `KUBECTL_SKEW_SYSTEM_PATH`, else kuberlr's `SystemPath`, else `/usr/bin`."
  architecture:
    description: "The architecture to install for, in Node's or Go's spelling. Unset: this machine's."
  mode:
    description: "`install`; or only write outputs: `matrix` for every kubectl that fits, `fleet` for one row for each cluster."
    default: install
  fallback:
    description: "What the step does if a cluster does not answer, or no single kubectl fits all the clusters. `matrix` installs the best guess, and lists the candidates in the `matrix` output. `fail` stops the step, but no later call. `kubectl-skew install` stops at a failed probe unless this is given."
    default: matrix
  strict:
    description: "Stops whenever the kubectl is not known to fit the cluster, even for a command that only reads. Unset: `KUBECTL_SKEW_STRICT`, else `false`."
  upgrade-to:
    description: The minor or release that the cluster is about to be upgraded to.
  timeout:
    description: "Seconds for one cluster's whole probe. A credential plugin gets three times this. Unset: `KUBECTL_SKEW_TIMEOUT`, else kuberlr's `Timeout`, else `10`."
  wait:
    description: Seconds to keep probing a cluster that is still starting.
    default: "0"
  download-timeout:
    description: "Seconds for all the work with the mirror. Unset: `KUBECTL_SKEW_DOWNLOAD_TIMEOUT`, else `300`."
  export-kubeconfig:
    description: "Gives later steps a `KUBECONFIG` with the same clusters and the first chosen context. Unset: the step fails if plain kubectl in later steps would go elsewhere."
  dispatch:
    description: "The `kubectl` on PATH is a script that chooses the binary on every call. With `false`, it is the binary itself. Unset: `true`, except for another `architecture`."
  downloadBaseURL:
    description: Azure/setup-kubectl's name for `mirror`. If both are given, `mirror` is used.
  downloadAuthToken:
    description: Azure/setup-kubectl's name for `mirror-token`. If both are given, `mirror-token` is used.

outputs:
  kubectl-version:
    description: The default kubectl, such as `v1.33.9`. In matrix and fleet mode, the first cluster's best.
  kubectl-path:
    description: Its absolute path. Calls of this binary are not checked. Empty if nothing is installed.
  cluster-version:
    description: The first cluster's version without its vendor's suffix. Empty if it is unknown.
  supported:
    description: "Whether that kubectl fits every cluster: `true`, `false` or `unknown`. In fleet mode, whether every row's does."
  source:
    description: "Where it came from: `download`, `tool-cache` or `system`. Empty if nothing is installed."
  verified:
    description: "How it was verified: `signature`, `digest` (your own `checksum`), `checksum` (the mirror's) or `none`. Of several, the weakest. Empty if nothing is installed."
  kubectl-versions:
    description: The chosen versions, as an ascending JSON array of strings.
  matrix:
    description: JSON for `strategy.matrix`, with a row for each cluster and each chosen version that supports it. Every cluster has a row, and in fleet mode exactly one.
  upgrade-path:
    description: With `upgrade-to`, the releases that the upgrade stops at, as a JSON array.

runs:
  using: node24
  main: dist/index.js
  post: dist/post.js
