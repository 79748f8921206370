import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { official, officialPath, standIn } from '../../support/binaries.js';
import { dispatching, expectRefusal } from '../../support/dispatch.js';
import { expectSuccess, test } from '../../support/test.js';

/** The kubectl for each cluster, and the step's own. All are new enough to read kuberc. */
const KUBECTLS = { a: 'v1.34.5', b: 'v1.35.2', none: 'v1.36.1' };

const options = (values) => Object.entries(values).map(([name, value]) => ({ name, default: value }));
const preference = (fields, version = 'v1beta1') =>
  stringify({ apiVersion: `kubectl.config.k8s.io/${version}`, kind: 'Preference', ...fields });
const defaults = (command, values) => preference({ defaults: [{ command, options: options(values) }] });
const alias = (fields) => preference({ aliases: [{ name: 'pods', command: 'get', ...fields }] });
const GET_FROM_B = defaults('get', { context: 'b' });

/**
 * Runs a line through the official kubectl and then through dispatch, and tells which clusters each asked. Context
 * `a` is current, and URL_B stands for the other's server.
 */
async function both(scene, line, kuberc, path = 'home/.kube/kuberc') {
  await scene.mirror(Object.values(KUBECTLS));
  const after = await scene.action({ 'max-skew': 0 });
  expectSuccess(after, { 'kubectl-version': KUBECTLS.none });
  const clusters = { a: await scene.cluster('v1.34.1'), b: await scene.cluster('v1.35.1') };
  const placed = (text) => text.replaceAll('URL_B', clusters.b.url);
  scene.kubeconfig(clusters, 'home/.kube/config');
  scene.kubeconfig({ b: clusters.b }, 'work/only-b');
  scene.write('work/app.yaml', { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'app' } });
  const container = {
    name: 'web',
    env: [{ name: 'A', valueFrom: { secretKeyRef: { name: 's', key: 'k' } } }],
  };
  const pod = { apiVersion: 'v1', kind: 'Pod', metadata: { name: 'web' }, spec: { containers: [container] } };
  scene.write('work/web.json', JSON.stringify(pod));
  for (const name of ['tool', 'create-tool'])
    scene.write(`bin/kubectl-${name}`, '#!/bin/sh\necho "plugin $*"\n');
  if (kuberc) scene.write(path, placed(kuberc));

  const nowhere = await scene.cluster('', { plain: true });
  const env = { KUBERNETES_MASTER: nowhere.url, OFFICIAL: officialPath('v1.35.2') };
  const run = async (script) => ({
    ...(await scene.run(['sh', '-c', placed(script)], { after, env })),
    asked:
      Object.keys(clusters)
        .filter((name) => clusters[name].requests.splice(0).length > 0)
        .join() || 'none',
  });
  return [await run(line.replace('kubectl', '"$OFFICIAL"')), await run(line)];
}

function expectAgreement([theirs, ours], cluster) {
  expect(theirs.asked, `the official kubectl: ${theirs.stderr}`).toBe(cluster);
  expect([ours.asked, ours.stdout.split(' ')[0], ours.stderr]).toEqual([cluster, KUBECTLS[cluster], '']);
}

test.for([
  // Before the command, any flag but a global switch takes the next word.
  ['-f app.yaml apply --server URL_B', 'b'],
  ['--filename app.yaml apply --cluster b', 'b'],
  ['-o json -l app=x get pods -s URL_B', 'b'],
  ['-ojson --selector=x get pods -sURL_B', 'b'],
  ['-l config get pods --context b', 'b'],
  ['-c help logs pod', 'a'],
  ['--warnings-as-errors --disable-compression get pods --cluster b', 'b'],
  ['--insecure-skip-tls-verify --match-server-version get pods --cluster b', 'b'],
  ['-A pods get --cluster b', 'b'],
  ['-o json config view --context b', 'none'],
  ['-o json version --client', 'none'],
  ['--clusterrole view create rolebinding x --user jane --cluster b', 'b'],
  ['create --clusterrole view rolebinding x --user jane --cluster b', 'b'],
  // After it, a flag's value may look like a flag.
  ['get pods -l --context=b', 'a'],
  ['get pods --field-selector --cluster=b', 'a'],
  ['create configmap x --from-literal --context=b', 'a'],
  ['get pods --template --help --context b', 'b'],
  ['get pods --template -- --context b', 'b'],
  ['get pods -Al --context=b', 'a'],
  ['get pods -lstage --context b', 'b'],
  ['patch pod x -p --context=b', 'a'],
  // A switch takes none, and nor does a flag whose value is optional.
  ['get pods --show-labels --context b', 'b'],
  ['get pods -Aws URL_B', 'b'],
  ['logs pod -f --context b', 'b'],
  ['logs pod -p --prefix --context b', 'b'],
  ['logs pod -fs URL_B', 'b'],
  ['apply -f app.yaml --validate --context b', 'b'],
  ['delete pod x --cascade --context b', 'b'],
  ['get pods --context a --context b', 'b'],
  ['get pods --context b --context=', 'a'],
  // A value may start with a dash, whatever its flag is, and a switch may stand before a subcommand.
  ['logs web --tail -1 --context b', 'b'],
  ['get pods --sort-by --context=b', 'a'],
  ['create --save-config configmap x --cluster b', 'b'],
  ['apply -f app.yaml --record --context b', 'b'],
  // These look as if they made no request.
  ['create configmap x --namespace $EMPTY --dry-run=client', 'a'],
  ['set env -f web.json --local --list --resolve', 'a'],
  ['create configmap x --dry-run=client --match-server-version', 'a'],
  // These make none.
  ['create cronjob x --image y --schedule @daily --dry-run=client', 'none'],
  ['create clusterrolebinding x --clusterrole view --dry-run=client', 'none'],
  ['create ingress x --rule a/b=c:80 --dry-run=client', 'none'],
  ['create poddisruptionbudget x --selector a=b --min-available 1 --dry-run=client', 'none'],
  ['create priorityclass x --dry-run=client', 'none'],
  ['create quota x --dry-run=client', 'none'],
  // kubectl stops with an error of its own.
  ['get pods --cluster unknown', 'none'],
  ['get pods --user unknown', 'none'],
])('kubectl %s means cluster %s', async ([args, cluster], { scene }) => {
  expectAgreement(await both(scene, `kubectl ${args}`), cluster);
});

test.for([
  ['{"apiVersion":"client.authentication.k8s.io/v1beta1"}', 'b'],
  ['{}', 'b'],
  ['yes', 'b'],
])('with KUBERNETES_EXEC_INFO=%s from a profile, a call is checked', async ([value, cluster], { scene }) => {
  expectAgreement(await both(scene, `KUBERNETES_EXEC_INFO='${value}' kubectl get pods --context b`), cluster);
});

test.for(['tool --server URL_B', 'create tool --server URL_B', 'create tool --cluster b'])(
  "kubectl %s is a plugin's, and that server is not asked",
  async (args, { scene }) => {
    const [theirs, ours] = await both(scene, `kubectl ${args}`);
    expect(theirs).toMatchObject({ asked: 'none', stdout: expect.stringMatching(/^plugin --/) });
    expect(ours).toMatchObject({ code: 0, asked: expect.not.stringMatching(/b/) });
  },
);

describe('kuberc', () => {
  const inAlpha = { overrides: [{ command: 'get', flags: options({ context: 'b' }) }] };
  const aliasToB = alias({ options: options({ context: 'b' }) });

  test.for([
    ['a default context', 'kubectl get pods', 'b', GET_FROM_B],
    ['a default context', 'kubectl -o json get pods', 'b', GET_FROM_B],
    ['a default context', 'kubectl get pods --context a', 'a', GET_FROM_B],
    ['a default context', 'kubectl get pods --context=', 'a', GET_FROM_B],
    ['a default context', 'kubectl get pods --cluster a', 'a', GET_FROM_B],
    ['a default context', 'kubectl describe pods', 'a', GET_FROM_B],
    ['a default context', 'KUBERC=off kubectl get pods', 'a', GET_FROM_B],
    ['a default context', 'KUBECTL_KUBERC=false kubectl get pods', 'a', GET_FROM_B],
    [
      'the home file by name',
      'KUBERC=$HOME/.kube/kuberc kubectl get pods',
      'a',
      defaults('get', { context: 'a' }),
    ],
    ['a named file', 'KUBERC=named kubectl get pods', 'b', GET_FROM_B, 'work/named'],
    ['a named file', 'kubectl --kuberc named get pods', 'b', GET_FROM_B, 'work/named'],
    ['a default cluster', 'kubectl get pods --context a', 'b', defaults('get', { cluster: 'b' })],
    ['a default server', 'kubectl get pods', 'b', defaults('get', { server: 'URL_B' })],
    ['a default kubeconfig', 'kubectl get pods', 'b', defaults('get', { kubeconfig: 'only-b' })],
    ['a default --client', 'kubectl version', 'none', defaults('version', { client: 'true' })],
    [
      'a default for a subcommand',
      'kubectl rollout status deploy/x',
      'b',
      defaults('rollout status', { context: 'b' }),
    ],
    [
      'a default for its parent',
      'kubectl rollout status deploy/x',
      'a',
      defaults('rollout', { context: 'b' }),
    ],
    [
      'a default for its long name',
      'kubectl create ns x',
      'b',
      defaults('create namespace', { context: 'b' }),
    ],
    [
      'a default that is named after --',
      'kubectl exec pod -- app --context x',
      'a',
      defaults('exec', { context: 'b' }),
    ],
    [
      'two defaults',
      'kubectl get pods',
      'b',
      preference({
        defaults: ['a', 'b'].map((context) => ({ command: 'get', options: options({ context }) })),
      }),
    ],
    [
      'a default with spaces and a further word',
      'kubectl get nodes',
      'b',
      defaults('  get   pods', { context: 'b' }),
    ],
    ['a default for a short flag', 'kubectl get pods -ojsonpath', 'a', defaults('get', { server: 'URL_B' })],
    ['an alias for version --client', 'kubectl pods', 'a', alias({ command: 'version --client' })],
    ['an alias with a switch', 'kubectl pods x -f --context b', 'b', alias({ command: 'logs' })],
    [
      'an alias for a parent',
      'kubectl pods ns x',
      'b',
      alias({ command: 'create', options: options({ context: 'b' }) }),
    ],
    [
      'an alias for a parent',
      'kubectl pods ns x',
      'a',
      alias({ command: 'create', options: options({ 'dry-run': 'client' }) }),
    ],
    ['an override of v1alpha1', 'kubectl get pods', 'b', preference(inAlpha, 'v1alpha1')],
    ['an override in v1beta1', 'kubectl get pods', 'a', preference(inAlpha)],
    ['an alias with a context', 'kubectl pods x', 'b', aliasToB],
    ['an alias with a context', 'kubectl pods x --context a', 'a', aliasToB],
    ['an alias', 'kubectl pods x --server URL_B', 'b', alias()],
    ['an alias that prepends', 'kubectl pods x', 'b', alias({ prependArgs: ['--context', 'b'] })],
    ['an alias that prepends', 'kubectl pods x --context a', 'a', alias({ prependArgs: ['--context', 'b'] })],
    ['an alias that appends', 'kubectl pods x --context a', 'b', alias({ appendArgs: ['--context=b'] })],
    ['an alias of config view', 'kubectl pods', 'none', alias({ command: 'config view' })],
    ['an alias named as a command', 'kubectl get pods', 'a', aliasToB.replace('name: pods', 'name: get')],
    ['an alias named as a plugin', 'kubectl tool x --cluster b', 'b', alias({ name: 'tool' })],
    [
      "an alias, and its command's default",
      'kubectl pods x',
      'a',
      `${alias()}${GET_FROM_B.replace(/.*\n.*\n/, '')}`,
    ],
  ])('with %s, %s means cluster %s', async ([, line, cluster, ...kuberc], { scene }) => {
    expectAgreement(await both(scene, line, ...kuberc), cluster);
  });

  test.for([
    ['names a file with a default', 'work/named', 'KUBERC=named', 'v1.34.2'],
    ["hides the home file's default", 'home/.kube/kuberc', 'KUBERC=/dev/null', 'v1.34.1'],
  ])(
    'when KUBERC %s, the call does not get 1.34, which ignores that variable',
    async ([, path, variable, server], { scene }) => {
      await scene.mirror({ 'v1.34.5': official('v1.34.5'), 'v1.35.2': official('v1.35.2') });
      const after = await scene.action({ strict: true, 'cluster-version': '1.34' });
      scene.kubeconfig(
        { a: await scene.cluster('v1.34.1'), b: await scene.cluster('v1.34.2') },
        'home/.kube/config',
      );
      scene.write(path, defaults('version', { context: 'b' }));
      const run = (kubectl) => scene.run(['sh', '-c', `${variable} ${kubectl} version`], { after });
      expect((await run(officialPath('v1.34.5'))).stdout).toMatch(
        new RegExp(`Server Version: (?!${server})`),
      );
      expect(await run('kubectl')).toMatchObject({
        stdout: expect.stringMatching(`v1.35.2[^]*Server Version: ${server}`),
        stderr: '',
      });
    },
  );

  // The kubectl that fits that context ignores kuberc, so it would go to the current one.
  test('that names a cluster from before kuberc refuses even a read', async ({ scene }) => {
    const shell = await dispatching(scene);
    const clusters = { a: await scene.cluster('v1.35.1'), b: await scene.cluster('v1.31.1') };
    scene.kubeconfig(clusters, 'home/.kube/config');
    scene.write('home/.kube/kuberc', defaults('version', { context: 'b' }));
    expect((await shell(`${officialPath('v1.35.2')} version`)).stdout).toContain('Server Version: v1.31.1');
    expect((await shell(`${officialPath('v1.31.9')} version`)).stdout).toContain('Server Version: v1.35.1');
    expectRefusal(await shell('kubectl version'), /KUBERC=off/);
  });
});

test.for(['SIGTERM', 'SIGINT', 'SIGHUP'])(
  '%s just as kubectl starts does not orphan it',
  async (signal, { scene }) => {
    await scene.mirror({ 'v1.35.2': standIn('v1.35.2', { otherwise: 'exec sleep 20 <&- >&- 2>&-' }) });
    scene.kubeconfig({ prod: await scene.cluster('v1.35.1') }, 'home/.kube/config');
    // With no execve, as on Node 20, kubectl is a child. The signal comes before spawn has returned.
    const preload = scene.write(
      'preload.cjs',
      `delete process.execve;
    require('node:diagnostics_channel').subscribe('child_process', ({ process: child }) => {
      const { spawn } = child;
      child.spawn = (options) => {
        const result = spawn.call(child, options);
        if (options.args.includes('proxy')) {
          require('node:fs').writeFileSync('pid', String(child.pid));
          process.kill(process.pid, '${signal}');
        }
        return result;
      };
    });`,
    );
    const result = await scene.cli(['kubectl', 'proxy'], { env: { NODE_OPTIONS: `--require ${preload}` } });
    expect(result.signal).toBe(signal);
    const pid = Number(readFileSync(scene.at('work/pid'), 'utf8'));
    expect(() => process.kill(pid)).toThrow(/ESRCH/);
  },
);
