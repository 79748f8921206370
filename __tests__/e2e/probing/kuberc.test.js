import { symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { stringify } from 'yaml';
import { official, officialPath } from '../../support/binaries.js';
import { AUTH, TOKEN } from '../../support/cluster.js';
import { DISPATCHERS, dispatching, expectRefusal, QUIET } from '../../support/dispatch.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const DEFAULT = 'home/.kube/kuberc';
const preference = (fields) =>
  stringify({ apiVersion: 'kubectl.config.k8s.io/v1beta1', kind: 'Preference', ...fields });
const policy = (credentialPluginPolicy, credentialPluginAllowlist) =>
  preference({ credentialPluginPolicy, credentialPluginAllowlist });
const allow = (...names) =>
  policy(
    'Allowlist',
    names.map((name) => ({ name })),
  );
const [ALLOW, DENY] = [policy('AllowAll'), policy('DenyAll')];

/** A cluster whose user runs `command`. `login` is on PATH; `link` points to it, and `tools/login` is another. */
async function arrange(scene, command = 'login') {
  const runs = [writePlugin(scene, 'bin/login'), writePlugin(scene, 'home/.kube/tools/login')];
  symlinkSync('login', scene.at('bin/link'));
  scene.kubeconfig(
    { prod: { ...(await scene.cluster('v1.35.1')), user: execUser(command) } },
    'home/.kube/config',
  );
  return () => runs.flatMap((each) => each()).length;
}

// A row has the default file's text, and perhaps `named` (the text of work/named), `env`, the plugin's `command`, and
// why v1.35.2 `differs`. SCENE stands for the scene's folder.
test.for([
  ['no policy', true, preference()],
  ['an empty file', true, ''],
  ['AllowAll', true, ALLOW],
  ['an empty policy', true, policy('')],
  ['DenyAll', false, DENY],
  [
    'DenyAll in JSON',
    false,
    '{"apiVersion":"kubectl.config.k8s.io/v1beta1","kind":"Preference","credentialPluginPolicy":"DenyAll"}',
  ],
  ['DenyAll beside an unknown field', false, `${DENY}colour: blue\n`],
  ['DenyAll in v1alpha1, which has no policy', true, DENY.replace('v1beta1', 'v1alpha1')],
  [
    'DenyAll after documents that are none',
    false,
    `kind: Other\n---\n{ [\n---\n${ALLOW.replace('v1beta1', 'v9')}---\n${DENY}`,
  ],
  ['DenyAll after a Preference with a wrong type', false, `${ALLOW}aliases: 3\n---\n${DENY}`],
  [
    'DenyAll in YAML that only Go reads',
    false,
    `${DENY}aliases:\n- name: x\n  command: get\n  prependArgs: ["a",\n  "b"]\n`,
  ],
  [
    'DenyAll beside an empty alias',
    false,
    `${DENY}aliases:\n- name: x\n  command: get\n  appendArgs: [null]\n`,
  ],
  ['DenyAll after AllowAll', true, `${ALLOW}---\n${DENY}`],
  ['DenyAll after v1alpha1', true, `${preference().replace('v1beta1', 'v1alpha1')}---\n${DENY}`],

  ['its name', true, allow('other', 'login')],
  ['other names', false, allow('log', 'login2', 'LOGIN', '*')],
  ['its path, for its name', true, allow('SCENE/bin/login')],
  ['its name, for its path', true, allow('login'), { command: 'SCENE/bin/login' }],
  [
    'its name, for a path that is not normalized',
    true,
    allow('login'),
    { command: 'SCENE/bin/../bin//login' },
  ],
  ['its name, for a namesake off PATH', false, allow('login'), { command: './tools/login' }],
  ["a namesake's path", false, allow('SCENE/home/.kube/tools/login')],
  [
    'its path, for a relative command',
    true,
    allow('SCENE/home/.kube/tools/login'),
    { command: './tools/login' },
  ],
  ['a relative path, for that command', false, allow('tools/login'), { command: './tools/login' }],
  ['a relative path that leads to it', false, allow('../bin/login')],
  ['a link to it', false, allow('link')],
  ['the target of its link', false, allow('login'), { command: 'link' }],
  [
    'its name as command',
    true,
    policy('Allowlist', [{ command: 'login' }]),
    { differs: 'that field came in 1.36' },
  ],
  ['another name as command', false, policy('Allowlist', [{ command: 'other' }])],
  ['its name as both command and name', true, policy('Allowlist', [{ command: 'login', name: 'login' }])],
  [
    'one entry of each form',
    true,
    policy('Allowlist', [{ name: 'other' }, { command: 'login' }]),
    { differs: 'that field came in 1.36' },
  ],

  ['an unknown policy', false, policy('allowall')],
  ['no list', false, policy('Allowlist')],
  ['an empty list', false, allow()],
  ['an empty entry', false, allow('login', '')],
  ['an entry that is not normalized', false, allow('login', './login')],
  ['a list under AllowAll', false, policy('AllowAll', [{ name: 'login' }])],
  ['a list under no policy', false, policy(undefined, [])],

  ['a broken default file', true, '{ ['],
  ['KUBERC that denies', false, ALLOW, { named: DENY, env: { KUBERC: 'named' } }],
  ['KUBERC that allows', true, DENY, { named: ALLOW, env: { KUBERC: 'named' } }],
  ['KUBERC that is broken', false, ALLOW, { named: '{ [', env: { KUBERC: 'named' } }],
  ['KUBERC that is missing', false, ALLOW, { env: { KUBERC: 'gone' } }],
  ['KUBERC that is empty', false, DENY, { env: { KUBERC: '' } }],
  ['KUBERC=off', true, DENY, { env: { KUBERC: 'off' } }],
  ['KUBECTL_KUBERC=False', true, DENY, { env: { KUBECTL_KUBERC: 'False' } }],
  ['KUBECTL_KUBERC=0', false, DENY, { env: { KUBECTL_KUBERC: '0' } }],
])('with %s, that the plugin runs is %s', async ([, allowed, text, row = {}], { scene }) => {
  const placed = (words) => words?.replaceAll('SCENE', scene.at());
  const runs = await arrange(scene, placed(row.command));
  scene.write(DEFAULT, placed(text));
  if (row.named) scene.write('work/named', row.named);
  const env = { KUBERNETES_MASTER: (await scene.cluster('', { plain: true })).url, ...row.env };

  for (const version of ['v1.35.2', 'v1.36.3']) {
    const before = runs();
    const { stderr } = await scene.run([officialPath(version), 'version'], { env });
    const differs = row.differs && version === 'v1.35.2';
    expect(runs() > before, `${version}: ${stderr}`).toBe(differs ? !allowed : allowed);
  }
  const theirs = runs();

  const result = await scene.action({ fallback: 'fail' }, { env });
  expect(runs() - theirs, result.log).toBe(allowed ? 1 : 0);
  if (allowed) expect(result).toMatchObject({ code: 0, outputs: { 'cluster-version': 'v1.35.1' } });
  else expectFailure(result, /kuberc/i);
});

test('an entry whose command and name differ is not valid, as for kubectl 1.36', async ({ scene }) => {
  const runs = await arrange(scene);
  const env = {
    KUBERC: scene.write('work/kuberc', policy('Allowlist', [{ command: 'login', name: 'other' }])),
  };
  expect((await scene.run([officialPath('v1.36.3'), 'version'], { env })).code).toBe(1);
  expectFailure(await scene.action({ fallback: 'fail' }, { env }), /no valid Preference/);
  expect(runs()).toBe(0);
});

test('a forbidden plugin is a failed probe, and other users are still asked', async ({ scene }) => {
  const runs = writePlugin(scene, 'bin/login');
  scene.write(DEFAULT, DENY);
  const cluster = await scene.cluster();
  const kubeconfig = scene.kubeconfig({
    plugin: { ...cluster, user: execUser('login') },
    token: { ...cluster, user: { ...execUser('login'), token: TOKEN } },
  });
  const outputs = { 'kubectl-version': 'v1.33.9', supported: 'unknown' };
  expectSuccess(await scene.action({ kubeconfig, context: '*' }), outputs, /kuberc/);
  expectSuccess(await scene.action({ kubeconfig, context: 'token' }), { supported: 'true' });
  const { code, stderr } = await scene.cli(['install', '--kubeconfig', kubeconfig, '--fallback', 'matrix']);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/warning: .*kuberc/s)]);
  expect(runs()).toEqual([]);
});

test('no kubectl is fetched to be a forbidden plugin', async ({ scene }) => {
  const mirror = await scene.mirror();
  await arrange(scene, 'kubectl');
  scene.write(DEFAULT, allow('login'));
  expectFailure(await scene.action({ fallback: 'fail' }), /kuberc/);
  expect(mirror.downloads()).toEqual([]);
});

test.for([
  ['kubectl get pods', false, DENY],
  ['KUBERC=deny kubectl get pods', false, ALLOW],
  ['kubectl --kuberc deny get pods', false, ALLOW],
  ['KUBERC=allow kubectl get pods --kuberc=deny', false, ALLOW],
  ['kubectl get pods --kuberc allow', true, DENY],
  ['kubectl exec pod -- app --kuberc allow', false, DENY],
])('under dispatch, that %s runs the plugin is %s', async ([line, allowed, text], { scene }) => {
  const shell = await dispatching(scene);
  const runs = await arrange(scene);
  for (const [path, content] of [
    [DEFAULT, text],
    ['work/allow', ALLOW],
    ['work/deny', DENY],
  ])
    scene.write(path, content);
  const env = {
    KUBERNETES_MASTER: (await scene.cluster('', { plain: true })).url,
    OFFICIAL: officialPath('v1.35.2'),
  };

  await scene.run(['sh', '-c', line.replace('kubectl', '"$OFFICIAL"')], { env });
  const theirs = runs();
  expect(theirs > 0).toBe(allowed);

  const { stderr, warnings } = await shell(line, { env });
  expect(runs() - theirs).toBe(allowed ? 1 : 0);
  expect([stderr, ...warnings].join('')).toEqual(allowed ? '' : expect.stringMatching(/kuberc/));
});

const inVersion = (text, version) => text.replace('v1beta1', version);

test.for([
  ['v1', policy('Allowlist', [{ command: 'login' }]), undefined],
  ['v1', policy('Allowlist', [{ command: 'other' }]), /does not have it in/],
  ['v1', allow('login'), /entry with no command/],
  [
    'v2',
    policy('Allowlist', [{ command: 'login' }]),
    /apiVersion "kubectl.config.k8s.io\/v2", which this tool does not know/,
  ],
  ['v2', preference(), /apiVersion "kubectl.config.k8s.io\/v2"/],
])('a kuberc in %s, case %#', async ([version, text, refusal], { scene }) => {
  const runs = await arrange(scene);
  const env = { KUBERC: scene.write('work/kuberc', inVersion(text, version)) };
  const result = await scene.action({ fallback: 'fail' }, { env });
  if (refusal) expectFailure(result, refusal);
  expect([result.code, runs()]).toEqual(refusal ? [1, 0] : [0, 1]);
});

const FROM_B = preference({ defaults: [{ command: 'get', options: [{ name: 'context', default: 'b' }] }] });

test.for([
  ['v1', 'v1.37.1', inVersion(FROM_B, 'v1'), 'v1.38.0'],
  ['v1', 'v1.35.1', inVersion(FROM_B, 'v1'), undefined],
  ['v1 and v1beta1', 'v1.35.1', `${inVersion(FROM_B, 'v1')}---\n${FROM_B}`, 'v1.35.2'],
])('a command that relies on a kuberc in %s, for %s', async ([, version, text, expected], { scene }) => {
  await scene.mirror(['v1.35.2', 'v1.37.0', 'v1.38.0', 'v1.40.0']);
  const shell = await dispatching(scene);
  scene.kubeconfig(
    { a: await scene.cluster('v1.40.1'), b: await scene.cluster(version) },
    'home/.kube/config',
  );
  scene.write(DEFAULT, text);
  const result = await shell('kubectl get');
  if (expected) expect(result).toMatchObject({ ...QUIET, stdout: `${expected} get\n` });
  else expectRefusal(result, /reads only from 1.38/);
});

test.for(DISPATCHERS)(
  'where /version is public, %s still keeps 1.33 from a forbidden plugin',
  async ([, start], { scene }) => {
    await scene.mirror({ 'v1.33.9': official('v1.33.9') });
    const shell = await start(scene);
    const runs = writePlugin(scene, 'bin/login');
    const prod = await scene.cluster('v1.33.5', { auth: AUTH.anyone });
    scene.kubeconfig({ prod: { ...prod, user: execUser('login') } }, 'home/.kube/config');
    scene.write(DEFAULT, DENY);
    const env = { KUBECTL_SKEW_ALLOW_UNSUPPORTED: 'true' };
    for (const line of ['kubectl version', 'kubectl delete pod x'])
      expectRefusal(await shell(line, { env }), /denies all plugins/);
    expectRefusal(
      await shell('kubectl version --kubeconfig <(cat ~/.kube/config)', { env }),
      /kuberc limits credential plugins/,
    );
    await shell("kubectl __complete get pods ''");
    expect(await shell('kubectl config current-context')).toMatchObject({ ...QUIET, stdout: 'prod\n' });
    expect(runs()).toEqual([]);

    await shell(`${officialPath('v1.33.9')} version`);
    expect(runs()).toHaveLength(1);
  },
);
