// What a person at a terminal meets. `script` gives each command a real pseudo-terminal.
import { existsSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { TOKEN } from '../../support/cluster.js';
import { dispatching, linked } from '../../support/dispatch.js';
import { DIST } from '../../support/paths.js';
import { EXEC_GROUP, execUser } from '../../support/plugin.js';
import { until } from '../../support/process.js';
import { expectFailure, test } from '../../support/test.js';

/** Runs `command` on a terminal. `screen` returns what it has shown so far, and `type` presses keys. */
async function onTerminal(scene, command, after) {
  const { url } = await scene.defaultMirror();
  const env = {
    KUBERLR_KUBEMIRRORURL: url,
    KUBERLR_SYSTEMPATH: scene.at('system'),
    KUBECTL_SKEW_TIMEOUT: '0.5',
  };
  const running = scene.run(['/usr/bin/script', '-qec', command, '/dev/null'], { after, env, input: null });
  return {
    ended: () => running,
    screen: () => running.output.stdout,
    type: (keys) => running.child.stdin.write(keys),
  };
}

/** A cluster whose login asks for a code if it may, and takes longer than a plugin's time limit of 1.5 s. */
async function loginWithCode(scene, interactiveMode, from = '') {
  const credential = JSON.stringify({ apiVersion: `${EXEC_GROUP}/v1beta1`, status: { token: TOKEN } });
  scene.write(
    'bin/login',
    `#!/bin/sh
    case "$KUBERNETES_EXEC_INFO" in *'"interactive":true'*) echo 'Enter the code:' >&2 ;; *) echo 'No questions.' >&2 ;; esac
    read code ${from} && [ "$code" = 4711 ] && sleep 2 && echo '${credential}'`,
  );
  const prod = { ...(await scene.cluster('v1.30.1')), user: execUser('login', { interactiveMode }) };
  scene.kubeconfig({ prod }, 'home/.kube/config');
}

describe.skipIf(!existsSync('/usr/bin/script'))('on a terminal', () => {
  test.for([
    ['install', 'Always', `node ${DIST}/cli.js install`],
    ['a linked kubectl', undefined, 'kubectl get', linked],
    ["the action's shim", 'IfAvailable', 'kubectl get', dispatching],
  ])('%s lets a plugin (%s) ask, with no time limit', async ([, mode, command, prepare], { scene }) => {
    const shell = await prepare?.(scene);
    await loginWithCode(scene, mode);
    const { ended, screen, type } = await onTerminal(scene, command, shell?.after);
    await until(() => screen().includes('Enter the code:'));
    type('4711\n');
    const { code, stdout } = await ended();
    expect([code, stdout]).toEqual([0, expect.stringContaining('1.30.14')]);
    expect(stdout).not.toMatch(new RegExp(`warning|${TOKEN}`));
  });

  test.for([
    ['Never', 'kubectl get', ''],
    ['IfAvailable', 'echo 4711 | kubectl get', '4711'],
  ])(
    "with %s, `%s` shows the plugin's stderr and keeps stdin from it",
    async ([mode, command, piped], { scene }) => {
      await scene.mirror({ 'v1.35.2': standIn('v1.35.2', { otherwise: '[ -t 0 ] || cat; echo ran' }) });
      await linked(scene);
      await loginWithCode(scene, mode);
      const { stdout } = await (await onTerminal(scene, command)).ended();
      expect(stdout).toMatch(new RegExp(`No questions.*exited with code 1.*${piped}\\s*ran`, 's'));
    },
  );

  test('a plugin can ask through /dev/tty while stdin is a pipe, with no time limit', async ({ scene }) => {
    await linked(scene);
    await loginWithCode(scene, 'Never', '< /dev/tty');
    const { ended, screen, type } = await onTerminal(scene, 'echo | kubectl apply');
    await until(() => screen().includes('No questions.'));
    type('4711\n');
    expect((await ended()).stdout).toContain('v1.30.14 apply');
  });

  test('the action asks nobody', async ({ scene }) => {
    await loginWithCode(scene, 'Always');
    const wrap = ['bash', '--norc', '-c', 'exec /usr/bin/script -qec "$*" /dev/null', 'bash'];
    const result = await scene.action({ fallback: 'fail' }, { wrap, env: { SHELL: '/bin/bash' } });
    expectFailure(result, /needs a terminal/);
  });

  test('Ctrl-C in a download deletes the draft', async ({ scene }) => {
    await scene.mirror({ 'v1.33.9': standIn('v1.33.9', { size: 2 ** 20 }) }, { bytesPerSecond: 10_000 });
    const { ended, screen, type } = await onTerminal(scene, `exec node ${DIST}/cli.js install`);
    await until(() => screen().includes('Downloading'));
    expect(scene.files('cache')).toHaveLength(1);
    type('\x03');
    expect([(await ended()).code, scene.files('cache')]).toEqual([130, []]);
  });
});
