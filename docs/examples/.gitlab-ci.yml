# Deploys with a kubectl that fits the cluster.
# In the project's CI/CD settings, add one of these variables:
# - KUBE_CONTEXT, if you use GitLab's agent for Kubernetes. Its value is path/to/agent/project:agent-name.
# - KUBECONFIG, of the type File, and protected.
deploy:
  image: node:24 # any image with Node 20.3 or later, and git
  environment: production
  resource_group: production # one deploy at a time
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    # For code that never changes, put a commit's SHA in place of v1.
    PACKAGE_URL: git+https://github.com/org/setup-kubectl-skew.git#v1
    KUBECTL_SKEW_SIGNATURE: require
  before_script:
    # A folder of this job's own, as the jobs of a shell runner share one home.
    - tools="$CI_PROJECT_DIR/.kubectl-skew"
    - export PATH="$tools/bin:$PATH"
    - npm install --global --allow-git=root --prefix "$tools" "$PACKAGE_URL"
    - kubectl-skew link --strict "$tools/bin"
  script:
    # The agent's kubeconfig has no current context.
    - if [ -n "$KUBE_CONTEXT" ]; then kubectl config use-context "$KUBE_CONTEXT"; fi
    - kubectl apply -f k8s/
