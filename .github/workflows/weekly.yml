# A new kubectl, or a change in how Kubernetes signs, should fail here before it fails for users.
# The schedule is not in ci.yml, because GitHub turns off a scheduled workflow after 60 days without activity.
name: Weekly

on:
  schedule:
    - cron: 17 5 * * 4

permissions: {}

jobs:
  ci:
    uses: ./.github/workflows/ci.yml
    permissions:
      contents: read
