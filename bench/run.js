// Times whole processes against loopback servers. docs/benchmark.md has the method, and the figures.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { OFFICIAL_RUNS_HERE, official, officialPath } from '../__tests__/support/binaries.js';
import { kubeconfigOf, TOKEN, versionReply } from '../__tests__/support/cluster.js';
import { image, layer, startRegistry } from '../__tests__/support/image.js';
import { answer } from '../__tests__/support/listen.js';
import { binaryUrl, mirrorFiles } from '../__tests__/support/mirror.js';
import { ROOT } from '../__tests__/support/paths.js';
import { ca } from '../__tests__/support/pki.js';
import { EXEC_GROUP, execUser } from '../__tests__/support/plugin.js';
import { createScene } from '../__tests__/support/scene.js';
import { nginx } from '../__tests__/support/services.js';
import { mintSigstore } from '../__tests__/support/signing.js';
import { median, paired, peakMemory, race } from './measure.js';
import { startRelay } from './relay.js';

if (!OFFICIAL_RUNS_HERE) throw new Error('The benchmark needs Linux on x64, for the official kubectl.');

const VERSION = 'v1.33.9';
const binary = official(VERSION);
const scene = createScene('kubectl-skew-bench-');
const trust = { NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert) };
/** We would reuse what the baseline cached. */
const ITS_OWN_CACHE = { RUNNER_TOOL_CACHE: scene.at('cache/baseline') };
const baselineScript = scene.at('baseline.cjs');
buildSync({
  entryPoints: [join(ROOT, 'bench/baseline.js')],
  outfile: baselineScript,
  bundle: true,
  platform: 'node',
});

const kubeconfig = scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
const startMirror = (options, file = binary) =>
  scene.mirror({ [VERSION]: file }, { secure: true, ...options });
const step = ({ url }, env, inputs) =>
  scene.action(
    { kubeconfig, 'export-kubeconfig': false, mirror: url, ...inputs },
    { env: { ...trust, ...env } },
  );
/** Our step, and the post step that a runner starts for it at the end of the job. */
async function ours(mirror, env, inputs) {
  const after = await step(mirror, env, inputs);
  assert.equal((await scene.post(after, { env: trust })).code, 0);
  return after;
}
const baseline = ({ url }, env, version = VERSION) =>
  scene.action(
    { version, mirror: url },
    { script: baselineScript, env: { ...trust, ...ITS_OWN_CACHE, ...env } },
  );
const emptyNode = (env) => scene.run([process.execPath, scene.at('empty.cjs')], { env });
const curl = ({ url }) =>
  scene.run([
    '/usr/bin/curl',
    '-fsS',
    '--retry',
    '1',
    '--cacert',
    trust.NODE_EXTRA_CA_CERTS,
    '-o',
    scene.at('temp/kubectl'),
    url + binaryUrl(VERSION),
  ]);
scene.write('empty.cjs', '');

function emptyCache() {
  for (const folder of ['cache', 'temp', 'tmp']) {
    rmSync(scene.at(folder), { recursive: true });
    mkdirSync(scene.at(folder));
  }
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const heading = (...cells) => console.log(`\n| ${cells.join(' | ')} |\n|${'---|'.repeat(cells.length)}`);
const ms = (times) => `${Math.round(median(times))} ms`;
/** Shows a figure beside its limit. Only memory and growth have one: on a shared machine, a time would fail by noise. */
function against(value, most, digits) {
  if (value > most) process.exitCode = 1;
  return [value.toFixed(digits) + (value > most ? ' OVER THE LIMIT' : ''), most.toFixed(digits)];
}

const away = async (server, roundTripMs) => scene.own(startRelay(await server, roundTripMs));

/** An empty cache, a preinstalled kubectl, and distance. */
async function hosted() {
  const cluster = await away(scene.cluster(), 60);
  const [unsigned, signed] = await Promise.all([1, 2].map(() => startMirror({ bytesPerSecond: 100e6 })));
  const sigstore = await mintSigstore();
  await sigstore.signMirror(signed.files);
  const root = { KUBECTL_SKEW_TRUSTED_ROOT: scene.write('trusted-root.json', sigstore.trustedRoot) };
  const credential = {
    apiVersion: `${EXEC_GROUP}/v1beta1`,
    kind: 'ExecCredential',
    status: { token: TOKEN },
  };
  const plugin = scene.write('bin/login', `#!/bin/sh\nsleep 0.2\necho '${JSON.stringify(credential)}'\n`);

  heading('On a hosted runner', 'Rounds', 'Ours', 'Baseline', 'Ours / baseline');
  async function compare(name, { server = unsigned, preinstalled = 'v1.35.2', user, outputs }) {
    const rounds = 15;
    const mirror = await away(server, 20);
    const env = { ...root, PATH: scene.env.PATH + delimiter + dirname(officialPath(preinstalled)) };
    const inputs = { kubeconfig: scene.kubeconfig({ prod: { ...cluster, user } }) };
    const contenders = {
      async ours() {
        const result = await ours(mirror, env, inputs);
        for (const [output, value] of Object.entries(outputs)) assert.equal(result.outputs[output], value);
        return result;
      },
      baseline: () => baseline(mirror, env, '1.33'),
      ...(user && { plugin: () => scene.run([plugin]) }),
    };
    const times = await race(rounds, contenders, emptyCache);
    const own = times.ours.map((time, round) => time - (times.plugin?.[round] ?? 0));
    row(name, rounds, ms(own), ms(times.baseline), paired(own, times.baseline).toFixed(2));
  }
  const outputs = { source: 'download', supported: 'true' };
  await compare('The preinstalled kubectl does not fit, so download', { outputs });
  await compare('The same with a signed release', {
    server: signed,
    outputs: { ...outputs, verified: 'signature' },
  });
  await compare("The same behind a credential plugin, less the plugin's own time", {
    user: execUser('login'),
    outputs,
  });
  await compare('The preinstalled kubectl fits', {
    preinstalled: VERSION,
    outputs: { ...outputs, source: 'system' },
  });
}

/** A whole job that logs in after our step. The runner's kubectl fits the cluster, and is one patch behind the latest. */
async function job() {
  heading('A job that logs in later', 'Rounds', 'Ours', 'Baseline', 'Ours / baseline');
  await jobWith(1, 'The step, a login, one call and the post step');
  await jobWith(5, 'The same with five calls');
}

async function jobWith(calls, name) {
  const cluster = await away(scene.cluster(), 60);
  const mirror = await away(
    scene.mirror({ 'v1.33.10': binary }, { secure: true, bytesPerSecond: 100e6 }),
    20,
  );
  const PATH = scene.env.PATH + delimiter + dirname(officialPath(VERSION));
  const env = { ...trust, KUBECONFIG: scene.at('work/login') };
  async function logInAndCall(after) {
    scene.kubeconfig({ prod: cluster }, 'work/login');
    const result = await scene.run(['sh', '-ec', 'kubectl version;'.repeat(calls)], {
      env: { ...env, PATH: after.path[0] + delimiter + PATH },
    });
    assert.equal(result.stderr, '');
    return result;
  }
  const contenders = {
    async ours() {
      const after = await step(mirror, { ...env, PATH }, { kubeconfig: 'auto' });
      assert.equal(after.outputs.source, 'system');
      await logInAndCall(after);
      const post = await scene.post(after, { env });
      assert.match(post.stdout, /system +none +fitted/);
      return post;
    },
    baseline: async () => logInAndCall(await baseline(mirror, { PATH }, '1.33')),
  };
  const times = await race(15, contenders, () => {
    emptyCache();
    rmSync(env.KUBECONFIG, { force: true });
  });
  row(name, 15, ms(times.ours), ms(times.baseline), paired(times.ours, times.baseline).toFixed(2));
}

async function installs() {
  heading('Case', 'Rounds', 'Ours', 'Baseline', 'Ours / baseline', 'Floor');
  async function compare(name, rounds, mirror, prepare) {
    const floor = prepare ? () => curl(mirror) : () => emptyNode(trust);
    const times = await race(
      rounds,
      { ours: () => ours(mirror), baseline: () => baseline(mirror), floor },
      prepare,
    );
    row(
      name,
      rounds,
      ms(times.ours),
      ms(times.baseline),
      paired(times.ours, times.baseline).toFixed(2),
      `${prepare ? 'curl' : 'empty Node'}: ${ms(times.floor)}`,
    );
  }
  await compare('Warm cache', 41, await startMirror());
  for (const [path, content] of mirrorFiles({ [VERSION]: binary })) scene.write(`www${path}`, content);
  const nearby = { url: `https://127.0.0.1:${(await nginx(scene)).port}` };
  await compare('Cold, a nearby nginx', 21, nearby, emptyCache);
  await compare(
    'Cold, 20 MB/s for each connection',
    5,
    await startMirror({ bytesPerSecond: 20e6 }),
    emptyCache,
  );
  const unwell = await startMirror();
  unwell.intercept = ({ url }, response) =>
    url === binaryUrl(VERSION) && unwell.downloads().length === 1 && answer(response, 503);
  await compare('Cold, first answer 503', 3, unwell, () => {
    unwell.requests.length = 0;
    emptyCache();
  });
}

async function dispatcher() {
  const mirror = await startMirror();
  const after = await ours(mirror);
  await scene.cli(['link', scene.at('linked')]);
  const env = { KUBECTL_SKEW_MIRROR: mirror.url, KUBECTL_SKEW_SYSTEM_PATH: scene.at('system') };
  const call = (program, options) => () => scene.run([program, 'version'], options);
  const times = await race(41, {
    action: call('kubectl', { after }),
    laptop: call(scene.at('linked/kubectl'), { env }),
    direct: call(after.outputs['kubectl-path']),
    node: emptyNode,
  });
  heading('Case', 'Rounds', 'Dispatched', 'Direct', 'Overhead / empty Node', 'Floor');
  for (const [name, own] of [
    ["The action's script", times.action],
    ['The script that `link` writes', times.laptop],
  ]) {
    const overhead = paired(own, times.direct, (a, b) => a - b);
    row(
      name,
      41,
      ms(own),
      ms(times.direct),
      (overhead / median(times.node)).toFixed(2),
      `empty Node: ${ms(times.node)}`,
    );
  }
}

async function memory() {
  heading('Peak memory of a cold run', 'Ours, MiB', 'Limit', 'Baseline, MiB');
  // Bytes after the end of a program do not keep it from running.
  for (const file of [binary, Buffer.concat([binary], 480e6)]) {
    const mirror = await startMirror({}, file);
    const peaks = [];
    for (const run of [step, baseline]) {
      emptyCache();
      peaks.push(await peakMemory(scene, (env) => run(mirror, env)));
    }
    row(`${Math.round(file.length / 1e6)} MB binary`, ...against(peaks[0], 128, 0), peaks[1].toFixed(0));
    const parts = image({ 'linux/amd64': [await layer({ 'bin/kubectl': file })] });
    const registry = await scene.own(startRegistry({ [VERSION]: parts }));
    emptyCache();
    row(
      'the same from a registry',
      ...against(await peakMemory(scene, (env) => step({ url: registry.mirror }, env)), 128, 0),
      '',
    );
  }
}

async function fleets() {
  const mirror = await startMirror();
  const reply = JSON.stringify(versionReply('v1.33.5'));
  const { url } = await scene.cluster('', {
    intercept: (_, response) => setTimeout(answer, 500, response, 200, reply),
  });
  const probing = (count) => {
    const entries = Array.from({ length: count }, (_, n) => [`c${n}`, { url: `${url}/c${n}` }]);
    const inputs = {
      kubeconfig: scene.write(`work/${count}`, kubeconfigOf(Object.fromEntries(entries))),
      context: '*',
      fallback: 'fail',
    };
    return () => ours(mirror, {}, inputs);
  };
  await ours(mirror);
  const times = await race(3, { hundred: probing(100), thousand: probing(1000) });
  heading('Clusters that each take 500 ms', 'Result', 'Limit');
  row('100, in seconds', (median(times.hundred) / 1000).toFixed(1), '');
  row('1,000 / 100', ...against(paired(times.thousand, times.hundred), 12, 1));
}

const PARTS = { hosted, job, installs, dispatcher, memory, fleets };
try {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
    await PARTS[name]();
  }
} finally {
  await scene.close();
}
