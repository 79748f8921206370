// Servers that answer 200 for paths where they have no file. Such an answer must not decide the mirror's layout.
import { describe } from 'vitest';
import { standIn } from '../../support/binaries.js';
import { answer } from '../../support/listen.js';
import { binaryUrl, digest, mirrorFiles } from '../../support/mirror.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

const AT_33 = { 'cluster-version': 'v1.33.5' };
const isBinary = (path) => path.endsWith('/kubectl');

/** The mirror has 404 for a file that its own folder lacks, and `body` for any path outside that folder. */
async function behindCatchAll(scene, layout, releases, { body = 'ok', keep = () => true } = {}) {
  const mirror = await scene.mirror([]);
  for (const [path, content] of mirrorFiles(releases)) {
    if (keep(path)) mirror.files.set(layout === 'flat' ? path.replace('/release', '') : path, content);
  }
  mirror.intercept = ({ url }, response) =>
    url.startsWith('/release/') === (layout === 'flat') && answer(response, 200, body);
  return mirror;
}

describe('a usual mirror that lacks the best minor', () => {
  const GOT = { 'kubectl-version': 'v1.32.3' };

  test.for([
    ['ok', 'ok'],
    ['a version', 'v1.4.2\n'],
    ['a long text', 'Welcome to the artifact server. '.repeat(40)],
    ['an image', Buffer.from('GIF89a\x01\0\x01\0\x80\0\0', 'latin1')],
  ])('gives the next minor, if other paths give %s', async ([, body], { scene }) => {
    await behindCatchAll(scene, 'usual', ['v1.32.3'], { body });
    expectSuccess(await scene.action({ ...AT_33, mode: 'matrix' }), GOT);
    expectSuccess(await scene.action(AT_33), { ...GOT, verified: 'checksum' });
  });

  test.for([
    ['skip', 'skip', [/not verified/]],
    ['a digest', digest(standIn('v1.32.0')), []],
  ])('needs only binaries, if checksum is %s', async ([, checksum, warnings], { scene }) => {
    await behindCatchAll(scene, 'usual', ['v1.32.0'], { keep: isBinary });
    expectSuccess(await scene.action({ ...AT_33, checksum }), { 'kubectl-version': 'v1.32.0' }, ...warnings);
  });

  test('says that an exact version is missing', async ({ scene }) => {
    await behindCatchAll(scene, 'usual', ['v1.32.3']);
    expectFailure(await scene.action({ version: 'v1.33.9' }), /has none of these/);
  });
});

describe('a flat mirror whose server says ok under release/', () => {
  const GOT = { 'kubectl-version': 'v1.33.9', source: 'download' };

  test.for([AT_33, { version: 'v1.33.9' }])('is found with %j', async (inputs, { scene }) => {
    await behindCatchAll(scene, 'flat', ['v1.33.9']);
    expectSuccess(await scene.action(inputs), { ...GOT, verified: 'checksum' });
  });

  test.for([
    ['skip', 'skip', [/not verified/]],
    ['a digest', digest(standIn('v1.33.9')), []],
  ])('needs only binaries, if checksum is %s', async ([, checksum, warnings], { scene }) => {
    await behindCatchAll(scene, 'flat', ['v1.33.9'], { keep: isBinary });
    expectSuccess(await scene.action({ version: 'v1.33.9', checksum }), GOT, ...warnings);
  });

  test('gives the matrix only a release that it has', async ({ scene }) => {
    await behindCatchAll(scene, 'flat', ['v1.33.0'], { keep: isBinary });
    expectSuccess(await scene.action({ ...AT_33, mode: 'matrix' }), { 'kubectl-version': 'v1.33.0' });
  });

  test('is proved by its checksum if the binary is damaged, so no older release is taken', async ({
    scene,
  }) => {
    const { files } = await behindCatchAll(scene, 'flat', ['v1.33.0', 'v1.33.5']);
    files.set(binaryUrl('v1.33.5').replace('/release', ''), 'damaged');
    expectFailure(
      await scene.action({ ...AT_33, patch: 'cluster' }),
      digest('damaged'),
      digest(standIn('v1.33.5')),
    );
  });
});
