import { expect } from 'vitest';
import { stringify } from 'yaml';
import { configOf, KUBECONFIGS } from '../../cases/kubeconfigs.js';
import { officialPath } from '../../support/binaries.js';
import { TOKEN } from '../../support/cluster.js';
import { CAN_ISOLATE, HAS_IPV6, privateNames } from '../../support/isolation.js';
import { lacks } from '../../support/services.js';
import { test } from '../../support/test.js';

const isMissing = (need) => (need === 'names' ? !CAN_ISOLATE : need === 'ipv6' ? !HAS_IPV6 : lacks(need));

/** Sets the row up afresh, so that kubectl and the action each meet its first answer. */
async function arrange(row, scene) {
  const { firstAnswer } = row;
  const intercept = (_, response) => server.requests.length === 1 && firstAnswer?.(response);
  const server = await scene.cluster(row.version ?? 'v1.33.5', { intercept, ...row.server });
  let check = () => true;
  const config = configOf(row, server);
  const path = scene.at('home/.kube/config');
  const expectAfter = (condition) => {
    check = condition;
  };
  // With no usable cluster, kubectl goes here in place of localhost:8080.
  const nowhere = await scene.cluster('', { plain: true });
  const env = {
    KUBERNETES_MASTER: nowhere.url,
    ...(await row.prepare?.({ scene, server, config, path, expectAfter })),
  };
  const text = stringify(config, { lineWidth: 0 });
  scene.write('home/.kube/config', row.text?.(text, config) ?? text);
  const hosts = row.hosts && scene.write('hosts', row.hosts);
  return { options: { env, wrap: row.needs?.includes('names') ? privateNames(scene, hosts) : [] }, check };
}

test.for(KUBECONFIGS)('$name: reached is $reached', async (row, { scene, skip }) => {
  skip(row.needs?.split(' ').some(isMissing) ?? false, `needs ${row.needs}`);

  const ours = await arrange(row, scene);
  const result = await scene.action({ fallback: 'fail', dispatch: false }, ours.options);
  expect(result.outputs['cluster-version'], result.log).toBe(
    row.reached ? (row.version ?? 'v1.33.5') : undefined,
  );
  expect(result.errors).toHaveLength(row.reached ? 0 : 1);
  expect(result.log).not.toMatch(/Unexpected error/);
  expect(result.log + result.summary).not.toContain(TOKEN);
  if (row.reached) await expect.poll(ours.check).toBe(true);

  const theirs = await arrange(row, scene);
  const kubectl = await scene.run([officialPath('v1.33.9'), 'version'], theirs.options);
  const reached = kubectl.stdout.includes('Server Version');
  expect(reached, kubectl.stderr).toBe(row.differs ? !row.reached : row.reached);
  if (reached) await expect.poll(theirs.check).toBe(true);
});
