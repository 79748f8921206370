import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { withLocalGitUrl } from './npm.js';
import { ROOT } from './paths.js';

/** The job of the GitLab example. The scene's `work` is its checkout, and it installs from a local repository. */
export function gitlabJob(scene) {
  const job = parse(readFileSync(join(ROOT, 'docs/examples/.gitlab-ci.yml'), 'utf8')).deploy;
  const PACKAGE_URL = withLocalGitUrl(scene, job.variables.PACKAGE_URL);
  return { ...job, variables: { ...job.variables, PACKAGE_URL, CI_PROJECT_DIR: scene.at('work') } };
}
