// For generated command lines, we must ask the server that the official kubectl asks.
// For a longer run, set GENERATED_LINES to the number of lines for each kubectl.
import { rmSync } from 'node:fs';
import { expect } from 'vitest';
import { readHelp } from '../../../scripts/kubectl-commands.js';
import { OFFICIAL_VERSIONS, officialPath, standIn } from '../../support/binaries.js';
import { generateLines } from '../../support/command-lines.js';
import { serverPair } from '../../support/pki.js';
import { until } from '../../support/process.js';
import { test } from '../../support/test.js';

const COUNT = Number(process.env.GENERATED_LINES ?? 150);

function writeManifests(scene) {
  const metadata = { name: 'x' };
  const container = {
    name: 'app',
    image: 'x',
    env: [{ name: 'A', valueFrom: { secretKeyRef: { name: 's', key: 'k' } } }],
  };
  const spec = { template: { spec: { containers: [container] } } };
  scene.write('work/app.yaml', { apiVersion: 'apps/v1', kind: 'Deployment', metadata, spec });
  scene.write('work/service.yaml', { apiVersion: 'v1', kind: 'Service', metadata });
  scene.write('work/binding.yaml', {
    apiVersion: 'rbac.authorization.k8s.io/v1',
    kind: 'RoleBinding',
    metadata,
  });
  scene.write('work/kustomization.yaml', { resources: ['app.yaml'] });
  scene.write('work/tls.crt', serverPair.cert);
  scene.write('work/tls.key', serverPair.key);
}

/** `kubectl proxy` makes a request only when it gets one, and runs until it is stopped. */
async function endOf(running) {
  const address = () => /Starting to serve on (127\S+)\n/.exec(running.output.stdout)?.[1];
  await until(() => address() || running.child.exitCode !== null);
  if (!address()) return running;
  const { status } = await fetch(`http://${address()}/version`);
  running.child.kill();
  return { ...(await running), code: status === 200 ? 0 : 1 };
}

test.for([OFFICIAL_VERSIONS[0], OFFICIAL_VERSIONS.at(-1)])(
  'we agree with kubectl %s on the server, and on whether there is a request',
  { timeout: COUNT * 2000 },
  async (version, { scene }) => {
    const start = () => scene.cluster('v1.33.1', { plain: true, auth: () => true });
    const servers = { a: await start(), b: await start() };
    // A line that names no cluster at all gets this server, and so never localhost:8080.
    const env = { KUBERNETES_MASTER: servers.a.url };
    const asked = () =>
      Object.keys(servers)
        .filter((name) => servers[name].requests.splice(0).length > 0)
        .join() || 'none';
    function reset() {
      for (const folder of ['home', 'cache', 'work'])
        rmSync(scene.at(folder), { recursive: true, force: true });
      writeManifests(scene);
      scene.kubeconfig(servers, 'home/.kube/config');
      scene.kubeconfig({ b: servers.b }, 'work/only-b');
    }
    scene.write('system/kubectl1.33.1', standIn('v1.33.1'));

    const counts = { a: 0, b: 0, none: 0, rejected: 0 };
    const disagreements = [];
    for (const line of generateLines(await readHelp(version), COUNT, 31)) {
      const args = line.map((arg) => arg.replace('URL_B', servers.b.url));
      reset();
      const { code } = await endOf(scene.run([officialPath(version), ...args], { env }));
      const theirs = asked();
      // If kubectl rejects a line before any request, no kubectl can do harm with that line.
      const isRejected = theirs === 'none' && code !== 0;
      counts[isRejected ? 'rejected' : theirs]++;
      if (isRejected) continue;

      reset();
      const { stderr } = await scene.cli(['__which', ...args], { env });
      const ours = asked();
      // `set --local` makes no request, but we probe for it, as its output depends on the kubectl's version.
      const isLocalSet =
        theirs === 'none' && args.includes('set') && args.some((arg) => /^--local/.test(arg));
      if ((ours !== theirs && !isLocalSet) || stderr)
        disagreements.push({ line: JSON.stringify(line), theirs, ours, stderr });
    }
    if (process.env.GENERATED_LINES) console.log(version, counts);
    expect(disagreements).toEqual([]);
    expect(Math.min(counts.a, counts.b, counts.none)).toBeGreaterThan(COUNT / 20);
  },
);
