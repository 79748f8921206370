import { copyFileSync, cpSync } from 'node:fs';
import { expect } from 'vitest';
import { DIST } from '../../support/paths.js';
import { expectSuccess } from '../../support/test.js';
import { machine } from './scene.js';

/**
 * Runs a step with no input but the mirror, and then logs in. The context `prod` needs v1.33.9, and `old` needs
 * v1.30.14. `kubectl` in the result is the launcher's path.
 */
export async function stepThenLogin(scene, options) {
  const step = await scene.action({}, options);
  expectSuccess(step, { 'kubectl-version': 'v1.35.2' });
  const clusters = { prod: await scene.cluster(), old: await scene.cluster('v1.30.2') };
  scene.kubeconfig(clusters, 'home/.kube/config');
  return { ...step, kubectl: `${step.path[0]}\\kubectl.exe` };
}

/** Copies dist/ and node.exe into a folder of the scene, and returns the options that run the action there. */
export function copyPrograms(scene, folder) {
  const [dist, node] = [scene.at(folder, 'dist'), scene.at(folder, 'node.exe')];
  cpSync(DIST, dist, { recursive: true });
  copyFileSync(machine.node, node);
  return { dist, node };
}

/** No kubectl ran, and one error matches `pattern`. */
export function expectRefusal(result, pattern) {
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(pattern) });
  expect(result.stderr).toMatch(/^kubectl-skew: error: .*\r?\n$/);
}
