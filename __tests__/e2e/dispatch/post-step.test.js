// At the end of the job, the post step says which kubectl touched which cluster.
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { standIn } from '../../support/binaries.js';
import { TOKEN } from '../../support/cluster.js';
import { age, DISPATCHERS, dispatching } from '../../support/dispatch.js';
import { answer, freePort } from '../../support/listen.js';
import { DIST, ROOT } from '../../support/paths.js';
import { execUser } from '../../support/plugin.js';
import { test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';
const HEADING = 'Context | Cluster | kubectl | Source | Verified | Result';
const NOTHING = { code: 0, stderr: '', summary: '', warnings: [], errors: [], notices: [] };

const down = async () => ({ url: `https://127.0.0.1:${await freePort()}` });
const rowsInLog = ({ stdout }) =>
  stdout
    .split('\n')
    .flatMap((line) =>
      / {2}(Result|fitted|warned|refused)$/.test(line) ? line.replace(/ {2,}/g, ' | ') : [],
    );
const rowsInSummary = ({ summary }) =>
  summary
    .match(/<tr>.*?<\/tr>/g)
    .map((row) => row.split(/<.*?>/).filter(Boolean).join(' | ').replaceAll('&quot;', '"'));

test('action.yml runs the post step whether the job passed or failed', () => {
  expect(parse(readFileSync(join(ROOT, 'action.yml'), 'utf8')).runs).toEqual({
    using: 'node24',
    main: 'dist/index.js',
    post: 'dist/post.js',
  });
  expect(statSync(join(DIST, 'post.js')).size).toBeLessThan(20_000);
});

test('each distinct outcome has one row, and each distinct problem one annotation', async ({ scene }) => {
  scene.write('system/kubectl1.28.2', standIn('v1.28.2'));
  const shell = await dispatching(scene);
  const contexts = {
    old: await scene.cluster('v1.30.1-eks-1'),
    older: await scene.cluster('v1.28.1'),
    new: await scene.cluster('v1.35.1'),
    gone: await down(),
  };
  scene.kubeconfig(contexts, HOME_CONFIG);
  const calls =
    await shell(`kubectl get; kubectl apply; kubectl get --context old -n x; kubectl get --context older
    kubectl get --context new; kubectl get --cluster new; kubectl config view; kubectl create ns x --dry-run=client
    kubectl get --context gone; kubectl logs --context gone`);
  expect(calls.stderr).toBe('');
  await shell('kubectl delete --context gone');

  const post = await scene.post(shell.after);
  expect(rowsInLog(post)).toEqual([
    HEADING,
    '"gone" | unknown | none | refused',
    '"gone" | unknown | v1.35.2 | download | checksum | warned',
    '"new" | v1.35.1 | v1.35.2 | download | checksum | fitted',
    '"old" | v1.30.1-eks-1 | v1.30.14 | download | checksum | fitted',
    '"old", with --cluster or --server | v1.35.1 | v1.35.2 | download | checksum | fitted',
    '"older" | v1.28.1 | v1.28.2 | system | none | fitted',
  ]);
  expect(rowsInSummary(post)).toEqual(rowsInLog(post));
  expect(post).toMatchObject({ code: 0, errors: [] });
  expect(post.warnings).toEqual([
    expect.stringMatching(/"gone".*refused\. Refusing to run kubectl.*Check that the cluster is running/),
    expect.stringMatching(/"gone".*refused\. Running kubectl v1.35.2.*Check that the cluster is running/),
  ]);
  expect(post.summary).toContain('Refusing to run kubectl');
});

test('a last known version is marked, and a warning on a call that fitted is shown too', async ({
  scene,
}) => {
  const [shell, prod] = [await dispatching(scene), await scene.cluster('v1.30.1')];
  scene.kubeconfig({ prod }, HOME_CONFIG);
  await shell('kubectl get; KUBECTL_SKEW_STRIKT=true kubectl get; KUBECTL_SKEW_MAX_SKEW=5 kubectl get');
  age(shell, 300_000);
  await prod.close();
  await shell('kubectl get');
  const post = await scene.post(shell.after);
  expect(rowsInLog(post).slice(1)).toEqual([
    '"prod" | v1.30.1 (last known) | v1.30.14 | download | checksum | warned',
    '"prod" | v1.30.1 | v1.30.14 | download | checksum | fitted',
    'unknown | unknown | none | refused',
  ]);
  expect(post.warnings).toEqual(
    [/MAX_SKEW "5".*Refusing to run/, /last known version/, /STRIKT/].map((text) =>
      expect.stringMatching(text),
    ),
  );
});

test('contexts of one name get a row each, and an annotation names its contexts', async ({ scene }) => {
  const shell = await dispatching(scene);
  const [a, b] = [await scene.cluster('v1.30.1'), await scene.cluster('v1.30.1')];
  scene.kubeconfig({ default: a }, 'work/a');
  scene.kubeconfig({ default: b }, 'work/b');
  scene.kubeconfig({ prod: a, stage: b }, HOME_CONFIG);
  await shell(`kubectl get --kubeconfig a; kubectl get --kubeconfig b
    export KUBECTL_SKEW_VERSION=1.35; kubectl get; kubectl get --context stage`);
  const post = await scene.post(shell.after);
  expect(rowsInLog(post).map((row) => row.split(' | ')[0])).toEqual([
    'Context',
    ...[a, b].map(({ url }) => `"default" at ${url}`).sort(),
    '"prod"',
    '"stage"',
  ]);
  expect(post.warnings).toEqual([expect.stringMatching(/does not fit.* Contexts: "prod", "stage"\.$/)]);
});

test('parallel calls lose no row, and the annotations stay under the limit', async ({ scene }) => {
  const [shell, server] = [await dispatching(scene), await down()];
  scene.kubeconfig(Object.fromEntries(Array.from({ length: 14 }, (_, n) => [`c${n}`, server])), HOME_CONFIG);
  await shell('for n in {0..13} {0..13}; do kubectl get --context c$n & done; wait');
  const post = await scene.post(shell.after);
  expect(rowsInLog(post)).toHaveLength(15);
  expect(post.warnings).toHaveLength(10);
  expect(post.warnings.at(-1)).toMatch(/left out here: 5\./);
  expect(post.stdout.match(/Cannot read the version/g)).toHaveLength(14);
});

test('names stay text, and no argument or secret is shown', async ({ scene }) => {
  const shell = await dispatching(scene, { 'mirror-token': 'the-mirror-secret' });
  const name = '<b>|`x`[a](b) {strict}\n::error::x ##[error]y\n\n# z';
  scene.write('bin/login', '#!/bin/sh\necho said-by-the-plugin >&2; exit 1');
  const [cluster, other] = [await scene.cluster('v1.30.1'), await scene.cluster('v1.31.1')];
  scene.kubeconfig({ [name]: cluster, failing: { ...other, user: execUser('login') } }, HOME_CONFIG);
  await shell(`kubectl create secret generic x --from-literal=a=an-argument --token ${TOKEN}
    kubectl get --token a-wrong-argument; kubectl get --an-argument --context failing; kubectl an-argument --cluster failing
    kubectl get --context failing; kubectl get --tls-server-name an-argument.test; kubectl get --certificate-authority an-argument
    kubectl get --server ${other.url}/an-argument/; kubectl get --kubeconfig <(echo)`);
  const post = await scene.post(shell.after);
  expect([post.errors, post.warnings.length]).toEqual([[], 8]);
  expect(rowsInLog(post)[1]).toContain(String.raw`"<b>|${'`x`'}[a](b) {strict}\n::error::x ## [error]y`);
  expect(post.summary.trim()).not.toMatch(/<b>|[|`[\n]/);
  expect(post.log + post.summary).not.toMatch(
    new RegExp(`-argument|/dev/fd|the-mirror-secret|said-by|${TOKEN}`),
  );
});

test.for(['$EMPTY --token=a-secret-token', '$EMPTY --password=a-secret-word', 'an-argument'])(
  'with a damaged kubeconfig, the report does not show --context %s',
  async (rest, { scene }) => {
    const shell = await dispatching(scene);
    scene.write(HOME_CONFIG, 'users: [');
    await shell(`kubectl get pods --context ${rest}; kubectl get pods --user ${rest} --cluster ${rest}`);
    const post = await scene.post(shell.after);
    expect(rowsInLog(post)[1]).toMatch(/^unknown/);
    expect(post.log + post.summary).not.toMatch(/a-secret|an-argument/);
  },
);

test('reads that poll a new cluster keep their row, and give no annotation once it has answered', async ({
  scene,
}) => {
  const [shell, port] = [await dispatching(scene), await freePort()];
  scene.kubeconfig({ kind: { url: `https://127.0.0.1:${port}` } }, HOME_CONFIG);
  await shell('kubectl get --raw /readyz');
  const statuses = [503, 403];
  await scene.cluster('v1.35.1', {
    port,
    intercept: (_, response) => statuses.length > 0 && answer(response, statuses.shift()),
  });
  await shell('kubectl get --raw /readyz; kubectl get --raw /readyz');
  expect((await scene.post(shell.after)).warnings).toHaveLength(3);

  await shell('kubectl get --raw /readyz');
  const post = await scene.post(shell.after);
  expect(post.warnings).toEqual([]);
  expect(rowsInLog(post).slice(1)).toEqual([
    '"kind" | unknown | v1.35.2 | download | checksum | warned',
    '"kind" | v1.35.1 | v1.35.2 | download | checksum | fitted',
  ]);
});

test('it warns that the kubectl of a later step hid ours', async ({ scene }) => {
  const after = await scene.action();
  const other = scene.write('kind/bin/kubectl', standIn('v1.35.2'));
  const post = await scene.post({ ...after, path: [dirname(other), ...after.path] });
  expect(post.warnings).toEqual([expect.stringMatching(`hid ours.*${other}.*Move .* after that step`)]);
  expect(post.summary).toContain(other);
  expect((await scene.post({ ...after, path: [...after.path, dirname(other)] })).warnings).toEqual([]);
});

test.for([{}, { dispatch: false }])(
  'a later use of the action with %j hides nothing',
  async (inputs, { scene }) => {
    const after = await scene.action();
    const later = await scene.action(inputs, { after });
    expect(await scene.post({ ...after, path: [...later.path, ...after.path] })).toMatchObject(NOTHING);
  },
);

test('a remembered call writes nothing, and a warning goes to stderr if its note cannot be written', async ({
  scene,
}) => {
  const shell = await dispatching(scene);
  scene.kubeconfig({ a: await scene.cluster('v1.30.1'), b: await scene.cluster('v1.28.1') }, HOME_CONFIG);
  const notes = join(shell.after.state.folder, 'calls');
  await shell('kubectl get');
  rmSync(join(notes, readdirSync(notes)[0]));
  await shell('kubectl get');
  expect(readdirSync(notes)).toEqual([]);
  rmSync(notes, { recursive: true });
  expect(await shell('kubectl get --context b')).toMatchObject({
    code: 0,
    stdout: 'v1.28.15 get --context b\n',
    stderr: '',
  });
  expect((await shell('KUBECTL_SKEW_VERSION=1.35 kubectl get')).stderr).toMatch(/warning: .*does not fit/);
  expect(await scene.post(shell.after)).toMatchObject({
    ...NOTHING,
    stdout: expect.stringContaining('is gone'),
  });
});

test('a call whose dispatcher is killed is reported too', async ({ scene }) => {
  cpSync(DIST, scene.at('action'), { recursive: true });
  const shell = await dispatching(scene, {}, { script: scene.at('action/index.js') });
  scene.write('action/dispatch.js', "process.kill(process.pid, 'SIGKILL');");
  await shell('kubectl get; KUBECTL_SKEW_ALLOW_UNSUPPORTED=true kubectl get');
  const post = await scene.post(shell.after);
  expect(rowsInLog(post).slice(1)).toEqual([
    'unknown | unknown | none | refused',
    'unknown | unknown | the default | warned',
  ]);
  expect(post.warnings).toEqual(
    [/was killed.*Refusing/, /was killed.*Running the default/].map((text) => expect.stringMatching(text)),
  );
  rmSync(join(shell.after.state.folder, 'calls'), { recursive: true });
  expect(await shell('KUBECTL_SKEW_ALLOW_UNSUPPORTED=true kubectl get')).toMatchObject({
    stdout: 'v1.35.2 get\n',
    stderr: expect.stringMatching(/warning: .*was killed/),
  });
});

test.for([
  ['no dispatch', { dispatch: false }],
  ['a step that failed', { 'max-skew': 5 }],
  ['dispatch in matrix mode', { dispatch: true, mode: 'matrix' }],
  ['no call that uses a cluster', {}, 'kubectl config view; kubectl get --context unknown'],
])('with %s, it writes nothing', async ([, inputs, script = ''], { scene }) => {
  const after = await scene.action(inputs);
  await scene.run(['bash', '-c', script], { after });
  expect(await scene.post(after)).toMatchObject({ ...NOTHING, stdout: '' });
});

test('it passes with a damaged note, and with no summary file', async ({ scene }) => {
  const shell = await dispatching(scene);
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
  await shell(`kubectl get; echo '{"res' >${shell.after.state.folder}/calls/cut.json`);
  const post = await scene.post(shell.after, { env: { GITHUB_STEP_SUMMARY: undefined } });
  expect([post.code, rowsInLog(post).length]).toEqual([0, 2]);
});

test.for(DISPATCHERS)('with verbose, %s says which kubectl each call runs', async ([, start], { scene }) => {
  const shell = await start(scene);
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
  const { stderr } = await shell('kubectl get; kubectl get; kubectl config view; kubectl __complete ""', {
    env: { KUBECTL_SKEW_VERBOSE: 'true' },
  });
  expect(stderr.match(/^Running kubectl [^:]+/gm)).toEqual([
    'Running kubectl v1.30.14 for context "prod" at v1.30.1',
    'Running kubectl v1.30.14 for context "prod" at v1.30.1',
    'Running kubectl v1.35.2 for no known cluster',
  ]);
});
