// Earlier releases, from this repository's history. What they stored must stay readable.
import { execFileSync, spawnSync } from 'node:child_process';
import { ROOT } from './paths.js';

/** A shallow clone has no history. CI must have it. */
export function lacksRelease(commit) {
  const isThere = spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status === 0;
  return !isThere && !process.env.REQUIRE_SERVICES;
}

/** Unpacks that commit's bundle as the scene's `dist`. */
export function unpackRelease(scene, commit) {
  execFileSync('git', ['archive', '--output', scene.at('release.tar'), commit, 'dist'], { cwd: ROOT });
  execFileSync('tar', ['-xf', 'release.tar'], { cwd: scene.at() });
}
