// Whatever works with a plain kubectl has to work with our script. The official kubectl is the judge.
import { existsSync, readFileSync } from 'node:fs';
import net from 'node:net';
import { describe, expect } from 'vitest';
import { official, officialPath, standIn } from '../../support/binaries.js';
import { AUTH, TOKEN } from '../../support/cluster.js';
import { DISPATCHERS, dispatching, expectRefusal, scripted, warned } from '../../support/dispatch.js';
import { listen } from '../../support/listen.js';
import { ca, clientPair } from '../../support/pki.js';
import { EXEC_GROUP, execUser } from '../../support/plugin.js';
import { test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';
const OFFICIAL = officialPath('v1.35.2');

describe("kubectl's streams", () => {
  const PINNED = { env: { KUBECTL_SKEW_VERSION: '1.35' } };

  test('get nothing added in a job, where a warning goes into the report', async ({ scene }) => {
    await scene.mirror({ 'v1.35.2': official('v1.35.2') });
    const shell = await dispatching(scene);
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
    const { code, stdout, stderr } = await shell(`${OFFICIAL} version -o json`);
    const env = { ...PINNED.env, KUBECTL_SKEW_STRIKT: 'true' };
    expect(await shell('kubectl version -o json', { env })).toMatchObject({ code, stdout, stderr });
    expect((await scene.post(shell.after)).warnings).toHaveLength(2);
    expect((await shell('KUBECTL_SKEW_VERBOSE=true kubectl version', PINNED)).stderr).toMatch(
      /kubectl-skew: warning: .*does not fit/,
    );
  });

  test('get a warning on a laptop', async ({ scene }) => {
    const shell = await scripted(scene);
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
    expect((await shell('kubectl get', PINNED)).stderr).toMatch(
      /^kubectl-skew: warning: .*does not fit.*\n$/,
    );
  });

  test.for(DISPATCHERS)('get no progress from a slow download through %s', async ([, start], { scene }) => {
    const releases = { 'v1.30.14': standIn('v1.30.14', { size: 60_000 }), 'v1.35.2': standIn('v1.35.2') };
    await scene.mirror(releases, { ranges: false, bytesPerSecond: 10_000 });
    const shell = await start(scene);
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
    expect((await shell('kubectl get 2>&1')).stdout).toBe('v1.30.14 get\n');
  });
});

test('a read is not retried while the port accepts and closes, and a write is', async ({ scene }) => {
  const shell = await dispatching(scene, { timeout: 3 });
  let connections = 0;
  const closing = net.createServer((socket) => {
    connections++;
    socket.destroy();
  });
  scene.kubeconfig({ kind: await scene.own(listen(closing, 'https')) }, HOME_CONFIG);
  expect(await shell('kubectl get --raw /readyz')).toMatchObject(warned('cut'));
  expect(connections).toBe(1);
  await shell('kubectl apply');
  expect(connections).toBeGreaterThan(2);
});

test.for([
  ['--certificate-authority=<(cat ca.pem) --token "$TOKEN"'],
  ['--certificate-authority=/dev/stdin --token "$TOKEN" < <(cat ca.pem)'],
  ['--certificate-authority ca.pem --client-certificate <(cat cert.pem) --client-key key.pem'],
  ['--certificate-authority ca.pem --client-certificate cert.pem --client-key <(cat key.pem)'],
  ['--kubeconfig <(cat whole)'],
  ['--kubeconfig with-token-file 7< <(echo "$TOKEN")'],
  ['--kubeconfig whole --kuberc <(echo)'],
])('a pipe is left to kubectl, so the call cannot be checked: %s', async ([flags], { scene }) => {
  await scene.mirror({ 'v1.35.2': official('v1.35.2') });
  const shell = await dispatching(scene);
  const prod = await scene.cluster('v1.35.1', {
    auth: (request) => AUTH.token(request) || AUTH.certificate(request),
  });
  scene.kubeconfig(
    { prod: { ...prod, user: {}, cluster: { 'certificate-authority-data': undefined } } },
    HOME_CONFIG,
  );
  scene.kubeconfig({ prod }, 'work/whole');
  scene.kubeconfig({ prod: { ...prod, user: { tokenFile: '/dev/fd/7' } } }, 'work/with-token-file');
  for (const [name, pem] of Object.entries({ ca: ca.cert, cert: clientPair.cert, key: clientPair.key }))
    scene.write(`work/${name}.pem`, pem);

  const run = (command) => shell(`${command} ${flags}`, { env: { TOKEN } });
  const { code, stdout } = await run(`${OFFICIAL} version`);
  expect(await run('kubectl version')).toMatchObject({ ...warned('is a pipe'), code, stdout });
  prod.requests.length = 0;
  expectRefusal(await run('kubectl apply'), /is a pipe.*Write it to a real file/);
  expect(prod.requests).toEqual([]);
});

test.skipIf(!existsSync('/usr/bin/script')).for(DISPATCHERS)(
  'through %s, a login can ask for a code on /dev/tty while all streams are redirected',
  async ([, start], { scene }) => {
    await scene.mirror({ 'v1.31.9': official('v1.31.9'), 'v1.35.2': standIn('v1.35.2') });
    const shell = await start(scene);
    const credential = {
      apiVersion: `${EXEC_GROUP}/v1beta1`,
      kind: 'ExecCredential',
      status: { token: TOKEN },
    };
    scene.write(
      'bin/login',
      `#!/bin/sh\n[ -e code ] || head -n 1 </dev/tty >code.new && /bin/mv code.new code 2>/dev/null
      [ "$(cat code)" = 4711 ] && echo '${JSON.stringify(credential)}'`,
    );
    scene.kubeconfig({ prod: { ...(await scene.cluster('v1.31.1')), user: execUser('login') } }, HOME_CONFIG);
    await shell("/usr/bin/script -qec 'kubectl version </dev/null >out 2>&1' /dev/null", {
      env: { SHELL: '/bin/bash' },
      input: '4711\n',
    });
    expect(readFileSync(scene.at('work/out'), 'utf8')).toMatch(
      /^Client Version: v1.31.9.*Server Version: v1.31.1\n$/s,
    );
  },
);
