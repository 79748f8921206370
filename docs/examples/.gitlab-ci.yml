# Deploys with a kubectl that fits the cluster.
# In the project's CI/CD settings, add the variable KUBECONFIG: of the type File, and protected.
deploy:
  image: node:24 # any image with Node 20 or later, and git
  environment: production
  resource_group: production # one deploy at a time
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    # For code that never changes, put a commit's SHA in place of v1.
    PACKAGE_URL: git+https://github.com/org/setup-kubectl-skew.git#v1
    KUBECTL_SKEW_SIGNATURE: require
  before_script:
    - npm install --global "$PACKAGE_URL"
    - export PATH="$HOME/bin:$PATH"
    - kubectl-skew install --strict --link "$HOME/bin"
  script:
    - kubectl apply -f k8s/
