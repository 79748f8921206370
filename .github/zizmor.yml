rules:
  unpinned-uses:
    config:
      policies:
        # The examples name these two by tag: Dependabot does not update docs/, so a commit there would go stale,
        # and our own is not known before a release. scripts/validate.js still requires commits in .github/.
        actions/checkout: ref-pin
        org/setup-kubectl-skew: ref-pin
        "*": hash-pin
