// CONTRIBUTING.md's commands for a new owner, in a copy of this repository.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { codeBlocks, documentedOwner } from '../../support/markdown.js';
import { commitCopy, OFFLINE_NPM, toolsForNpm } from '../../support/npm.js';
import { ROOT } from '../../support/paths.js';
import { test } from '../../support/test.js';

const COPIED = ['.github', '.gitignore', '__tests__/support', 'action.yml', 'docs', 'scripts'];
const [OLD, NEW] = [documentedOwner(), 'a-new-owner'].map((owner) => `${owner}/setup-kubectl-skew`);

const documented = (start) =>
  codeBlocks('CONTRIBUTING.md')
    .flatMap(({ code }) => code.split('\n'))
    .find((line) => line.trim().startsWith(start));
const SET_OWNER = documented('node scripts/set-owner.js').replace('my-org', 'a-new-owner');

/** Returns a shell in the copy, and a way to read the copy's files. */
function copy(scene) {
  const cwd = commitCopy(scene, [...COPIED, 'README.md', 'LICENSE', 'dist/licenses.txt', 'package.json']);
  const env = { ...OFFLINE_NPM, PATH: `${scene.env.PATH}:${toolsForNpm(scene)}` };
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const names = () => scene.files('repo').filter((name) => !name.startsWith('.git/'));
  return {
    shell: (script) => scene.run(['bash', '-ec', script], { cwd, env }),
    read,
    readAll: () => names().map((name) => [name, read(name)]),
  };
}

test('set-owner changes each mention of this repository, and nothing else', async ({ scene }) => {
  const { shell, read, readAll } = copy(scene);
  const before = readAll();
  const others = `https://example.${OLD} other-${OLD}`;
  scene.write('repo/others.txt', others);
  expect(await shell(SET_OWNER)).toMatchObject({ code: 0, stdout: expect.stringContaining('README.md') });
  for (const [name, text] of before) expect(read(name), name).toBe(text.replaceAll(OLD, NEW));
  expect(read('others.txt')).toBe(others);
});

test('set-owner can correct a mistyped owner', async ({ scene }) => {
  const { shell, readAll } = copy(scene);
  const before = readAll();
  expect((await shell(`${SET_OWNER}; node scripts/set-owner.js ${documentedOwner()}`)).code).toBe(0);
  expect(readAll()).toEqual(before);
});

test.for(['', 'my-org/setup', 'my org', '--help'])('set-owner refuses "%s"', async (args, { scene }) => {
  const { shell, readAll } = copy(scene);
  const before = readAll();
  expect((await shell(`node scripts/set-owner.js ${args}`)).code).toBe(2);
  expect(readAll()).toEqual(before);
});

test("validate checks the examples' inputs under an owner with a hyphen", async ({ scene }) => {
  const { shell, read } = copy(scene);
  await shell(SET_OWNER);
  symlinkSync(join(ROOT, 'node_modules'), scene.at('repo/node_modules'));
  expect((await shell('node scripts/validate.js')).code).toBe(0);

  const example = 'docs/examples/deploy-fleet.yml';
  scene.write(`repo/${example}`, read(example).replace(' kubeconfig:', ' kube-config:'));
  expect(await shell('node scripts/validate.js')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(`${example}: there is no input kube-config`),
  });
});

test('the first release can have the version that package.json already has', async ({ scene }) => {
  const { shell, read } = copy(scene);
  const { version } = JSON.parse(read('package.json'));
  expect(await shell(documented('npm version').replace('X.Y.Z', version))).toMatchObject({
    code: 0,
    stdout: `v${version}\n`,
  });
});
