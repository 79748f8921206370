// The Release workflow's step, against a stand-in for gh.
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { official } from '../../support/binaries.js';
import { codeBlocks } from '../../support/markdown.js';
import { digest } from '../../support/mirror.js';
import { machineProgram, OFFLINE_NPM, toolsForNpm } from '../../support/npm.js';
import { ROOT } from '../../support/paths.js';
import { test } from '../../support/test.js';

const read = (name) => readFileSync(join(ROOT, name), 'utf8');
const STEP = parse(read('.github/workflows/release.yml')).jobs.publish.steps.at(-1).run;
const TARBALL = 'setup-kubectl-skew.tgz';
const [COMMIT, EARLIER] = ['c'.repeat(40), 'e'.repeat(40)];

const NOTES = '### Calls\n\n- A change.';
const CHANGELOG = `# Changelog\n\n## 1.2.30\n\nLater.\n\n## 1.2.3\n\n${NOTES}\n\n## 1.0.0\n\nEarlier.\n`;

const FIRST_CALLS = [
  'api repos/my-org/action/git/ref/tags/v1.2.3',
  'release view v1.2.3 --json isDraft,isImmutable',
  `release create v1.2.3 --draft --target ${COMMIT} --notes ${NOTES}`,
  `release upload v1.2.3 ${TARBALL} ${TARBALL}.sha256 --clobber`,
  `release edit v1.2.3 --draft=false --target ${COMMIT} --notes ${NOTES}`,
  'release view v1.2.3 --json isDraft,isImmutable',
  'api repos/my-org/action/git/ref/tags/v1',
  `api -X POST repos/my-org/action/git/refs -f ref=refs/tags/v1 -f sha=${COMMIT}`,
];

/** A checkout of `version`, with no dependencies, and its repository on GitHub. */
function repository(scene, { version = '1.2.3', tags = {}, locksReleases = true } = {}) {
  for (const name of ['dist', 'scripts'])
    cpSync(join(ROOT, name), scene.at('repo', name), { recursive: true });
  scene.write('repo/package.json', JSON.stringify({ ...JSON.parse(read('package.json')), version }));
  scene.write('repo/CHANGELOG.md', CHANGELOG);
  scene.write('bin/gh', `#!/bin/sh\nexec node '${join(ROOT, '__tests__/support/gh.js')}' "$@"\n`);
  const env = {
    ...OFFLINE_NPM,
    PATH: [scene.at('npm/bin'), scene.env.PATH, toolsForNpm(scene)].join(':'),
    npm_config_prefix: scene.at('npm'),
    GH_REPO: 'my-org/action',
    GITHUB_SHA: COMMIT,
    GITHUB_STATE: scene.write(
      'github.json',
      JSON.stringify({ tags, releases: {}, calls: [], locksReleases }),
    ),
  };
  const state = () => JSON.parse(readFileSync(env.GITHUB_STATE, 'utf8'));
  return {
    env,
    state,
    asset: (name) => Buffer.from(state().releases[`v${version}`].assets[name], 'base64'),
    release: (more) => scene.run(['bash', '-ec', STEP], { cwd: scene.at('repo'), env: { ...env, ...more } }),
  };
}

async function expectToRelease({ release, state, asset }) {
  expect(await release()).toMatchObject({ code: 0, stdout: 'v1.2.3 is published, and v1 points to it.\n' });
  expect(state().tags).toEqual({ v1: COMMIT, 'v1.2.3': COMMIT });
  expect(state().releases['v1.2.3'].isDraft).toBe(false);
  expect(String(asset(`${TARBALL}.sha256`))).toBe(`${digest(asset(TARBALL))}  ${TARBALL}\n`);
}

test('the first release gets its files as a draft, and creates v1', async ({ scene }) => {
  const github = repository(scene);
  await expectToRelease(github);
  expect(github.state().calls).toEqual(FIRST_CALLS);
});

test('a version with no section in the changelog is not released, and ours has one', async ({ scene }) => {
  const github = repository(scene, { version: JSON.parse(read('package.json')).version });
  expect(await github.release()).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('CHANGELOG.md has no section'),
  });
  expect(github.state().releases).toEqual({});
  scene.write('repo/CHANGELOG.md', read('CHANGELOG.md'));
  expect((await github.release()).code).toBe(0);
});

test('a later release moves v1', ({ scene }) =>
  expectToRelease(repository(scene, { tags: { v1: EARLIER } })));

test.for(FIRST_CALLS.map((call, index) => [index + 1, call]))(
  'a run that stopped at call %i (%s) can be repeated',
  async ([number], { scene }) => {
    const github = repository(scene);
    expect(await github.release({ FAILING_CALL: number })).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^::error::.*HTTP 502.*\n$/),
    });
    expect(github.state().tags).not.toHaveProperty('v1');
    await expectToRelease(github);
  },
);

test("an earlier commit's draft is published with this commit and its files", async ({ scene }) => {
  const github = repository(scene);
  const publishing = FIRST_CALLS.findIndex((call) => call.includes('--draft=false')) + 1;
  await github.release({ GITHUB_SHA: EARLIER, FAILING_CALL: publishing });
  const earlierTarball = digest(github.asset(TARBALL));
  scene.write('repo/README.md', 'Changed.');
  await expectToRelease(github);
  expect(digest(github.asset(TARBALL))).not.toBe(earlierTarball);
});

test.for([
  ['a version that another commit has', { tags: { 'v1.2.3': EARLIER } }, /::error::.*Raise the version/],
  ['a pre-release', { version: '1.2.3-rc.1' }, /::error::.*is not X.Y.Z/],
])('%s is refused, and nothing changes', async ([, options, message], { scene }) => {
  const { release, state } = repository(scene, options);
  const before = state();
  expect(await release()).toMatchObject({ code: 1, stdout: expect.stringMatching(message) });
  expect({ ...state(), calls: [] }).toEqual(before);
});

test('a release that is not immutable gives a warning', async ({ scene }) => {
  expect(await repository(scene, { locksReleases: false }).release()).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('::warning::v1.2.3 is not locked'),
  });
});

/** Runs `script` where there is a cluster, and then uses the command line that it has installed. */
async function installAndUse(scene, { env }, script) {
  scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
  return scene.cli(['-ec', `${script}\nkubectl-skew kubectl version`], { program: ['bash'], env });
}

const WORKS = {
  code: 0,
  stdout: expect.stringMatching(/Client Version: v1.33.9.*Server Version: v1.33.5/s),
};

test('the attached tarball installs with no network, and does the main job', async ({ scene }) => {
  await scene.mirror({ 'v1.33.9': official('v1.33.9') });
  const github = repository(scene);
  await github.release();
  scene.write(`work/${TARBALL}`, github.asset(TARBALL));
  expect(await installAndUse(scene, github, `npm install --global ./${TARBALL}`)).toMatchObject(WORKS);
});

const DOWNLOAD_TOOLS = ['curl', 'sha256sum'];

test.skipIf(!DOWNLOAD_TOOLS.every(machineProgram))(
  'the documented download installs the attached tarball, unless that was changed',
  async ({ scene }) => {
    for (const name of DOWNLOAD_TOOLS) symlinkSync(machineProgram(name), scene.at('bin', name));
    const { url, files } = await scene.mirror({ 'v1.33.9': official('v1.33.9') });
    const github = repository(scene);
    await github.release();
    const { code } = codeBlocks('docs/command-line.md').find(({ heading }) =>
      heading.includes('without git'),
    );
    const script = code.replace(/https:\/\/github.com\/[\w-]+\/setup-kubectl-skew/, url);
    expect(script).not.toContain('https:');
    const path = `/releases/latest/download/${TARBALL}`;
    files.set(`${path}.sha256`, github.asset(`${TARBALL}.sha256`));

    files.set(path, Buffer.concat([github.asset(TARBALL), Buffer.alloc(1)]));
    expect((await installAndUse(scene, github, script)).stderr).toContain('kubectl-skew: command not found');
    files.set(path, github.asset(TARBALL));
    expect(await installAndUse(scene, github, script)).toMatchObject(WORKS);
  },
);
