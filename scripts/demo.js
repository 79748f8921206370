// Runs a job with the default settings as a runner would, against clusters and a mirror on loopback.
import assert from 'node:assert/strict';
import { OFFICIAL_RUNS_HERE, official, standIn } from '../__tests__/support/binaries.js';
import { binaryUrl, digest } from '../__tests__/support/mirror.js';
import { createScene } from '../__tests__/support/scene.js';
import { mintSigstore } from '../__tests__/support/signing.js';

if (process.platform === 'win32') {
  console.error('The demo needs sh. Run it in WSL.');
  process.exit(1);
}

const [OLD, LATEST] = ['v1.31.9', 'v1.35.2'];
const binaryOf = OFFICIAL_RUNS_HERE ? official : standIn;
const scene = createScene('kubectl-skew-demo-');

/** Prints a heading and what `running` has printed, and returns its result. */
async function show(heading, running, code = 0) {
  console.log(`\n== ${heading}`);
  const result = await running;
  console.log((result.log ?? result.stdout + result.stderr).replace(/^::debug::.*\n/gm, '').trim());
  assert.equal(result.code, code);
  return result;
}

try {
  const platform = `${process.platform}/${process.arch.replace('x64', 'amd64')}`;
  const mirror = await scene.mirror({ [OLD]: binaryOf(OLD), [LATEST]: binaryOf(LATEST) }, { platform });
  const sigstore = await mintSigstore();
  await sigstore.signMirror(mirror.files);
  const env = { KUBECTL_SKEW_TRUSTED_ROOT: scene.write('trusted-root.json', sigstore.trustedRoot) };
  console.log("The mirror is signed in Kubernetes' name, by a Sigstore that was made for this demo.");
  if (!OFFICIAL_RUNS_HERE)
    console.log('Its kubectls are stand-ins. On Linux x64 they are the official ones.');

  const after = await show(
    'Our step runs before the login, with no input but the mirror',
    scene.action({}, { env }),
  );
  assert.equal(after.outputs['kubectl-version'], LATEST);

  scene.kubeconfig({ prod: await scene.cluster('v1.31.4-eks-113cf36') }, 'home/.kube/config');
  const shell = (script) => scene.run(['sh', '-c', script], { after });
  const fitted = await show(
    'The job logs in to a cluster at 1.31, and runs: kubectl version',
    shell('kubectl version'),
  );
  assert.deepEqual([fitted.stdout.includes(OLD), fitted.stderr], [true, '']);

  const pinned = 'KUBECTL_SKEW_VERSION=1.35 kubectl rollout undo deployment/shop';
  assert.match((await show(`With a forgotten pin: ${pinned}`, shell(pinned), 2)).stderr, /does not fit/);

  assert.match((await show('The job ends', scene.post(after))).stdout, /refused.*fitted/s);

  const [path, swapped] = [binaryUrl(OLD, platform), Buffer.concat([binaryOf(OLD), Buffer.from('more')])];
  mirror.files.set(path, swapped).set(`${path}.sha256`, digest(swapped));
  const refused = await show(
    'The mirror swaps a binary and its .sha256 together. A job with an empty cache runs',
    scene.action({}, { env: { ...env, RUNNER_TOOL_CACHE: scene.at('other-cache') } }),
    1,
  );
  assert.match(refused.errors[0], /signature does not match/);
} finally {
  await scene.close();
}
