// The script that `link` wrote outlives upgrades of Node and of the command line.
import {
  appendFileSync,
  copyFileSync,
  cpSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect } from 'vitest';
import { DIST, ROOT } from '../../support/paths.js';
import { test } from '../../support/test.js';

const SCRIPT = 'home/.local/bin/kubectl';
const FITS = { code: 0, stdout: 'v1.30.14 get\n', stderr: '' };
const BROKEN_NODE = '#!/bin/sh\necho "dyld: Library not loaded" >&2; exit 134\n';

async function arrange(scene) {
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
  const PATH = `${scene.at('home/.local/bin')}:${scene.env.PATH}`;
  const shell = (script) => scene.cli(['--norc', '-c', script], { program: ['bash'], env: { PATH } });
  return {
    shell,
    underCron: () => shell(`PATH=/nowhere ${scene.at(SCRIPT)} get`),
    doctor: async (before = '') =>
      JSON.parse((await shell(`${before} ${process.execPath} ${DIST}/cli.js doctor --json`)).stdout),
    pointAt(link, target) {
      mkdirSync(dirname(scene.at(link)), { recursive: true });
      rmSync(scene.at(link), { force: true });
      symlinkSync(scene.at(target), scene.at(link));
    },
    installNode(path) {
      mkdirSync(dirname(scene.at(path)), { recursive: true });
      copyFileSync(process.execPath, scene.at(path));
    },
  };
}

test.for([
  ['is deleted', (scene, path) => rmSync(scene.at(path))],
  ['no longer starts', (scene, path) => scene.write(path, BROKEN_NODE)],
])('after Homebrew has upgraded Node, and the old one %s', async ([, harm], { scene }) => {
  const { shell, underCron, pointAt, installNode } = await arrange(scene);
  installNode('brew/Cellar/node/24/bin/node');
  pointAt('brew/bin/node', 'brew/Cellar/node/24/bin/node');
  await shell(`PATH=${scene.at('brew/bin')} node ${DIST}/cli.js link`);
  pointAt('brew/bin/node', 'bin/node');
  harm(scene, 'brew/Cellar/node/24/bin/node');
  expect(await underCron()).toMatchObject(FITS);
});

test.for(['state/fnm_multishells/123', 'home/.nvm/current', 'tmp/shell'])(
  "the link %s, which follows a project's Node, is not recorded",
  async (link, { scene }) => {
    const { shell, pointAt, installNode } = await arrange(scene);
    installNode('versions/24/bin/node');
    pointAt(link, 'versions/24');
    await shell(`PATH=${scene.at(link, 'bin')} node ${DIST}/cli.js link`);
    scene.write('versions/12/bin/node', BROKEN_NODE);
    pointAt(link, 'versions/12');
    expect(await shell('kubectl get')).toMatchObject(FITS);
  },
);

test("if its Node no longer starts, the script takes PATH's, even behind a wrapper, and doctor says so", async ({
  scene,
}) => {
  const { shell, doctor, installNode } = await arrange(scene);
  installNode('old/node');
  await shell(`${scene.at('old/node')} ${DIST}/cli.js link`);
  scene.write('old/node', BROKEN_NODE);
  scene.write('home/.local/bin/node', `#!/bin/sh\n${process.execPath} "$@"\nexit $?\n`);
  const slow = await scene.cluster('v1.30.1', {
    intercept: (_, response) => setTimeout(() => response.end('{"gitVersion":"v1.30.1"}'), 600),
  });
  scene.kubeconfig({ slow }, 'home/.kube/config');
  expect(await shell('kubectl get')).toMatchObject({ code: 0, stdout: FITS.stdout });
  expect(await doctor()).toMatchObject({
    problems: [],
    notes: expect.arrayContaining([expect.stringMatching(/depends on the node on PATH.*kubectl-skew link/)]),
  });
  expect((await doctor(`PATH=${scene.at('home/.local/bin')}; /bin/rm ~/.local/bin/node;`)).problems).toEqual([
    expect.stringMatching(/cannot start: its Node.*kubectl-skew link/),
  ]);
});

test('doctor reports a Node that is gone, also if another release wrote the script', async ({ scene }) => {
  const { shell, doctor, installNode } = await arrange(scene);
  installNode('old/node');
  await shell(`${scene.at('old/node')} ${DIST}/cli.js link`);
  appendFileSync(scene.at(SCRIPT), '# A line of another release.\n');
  rmSync(scene.at('old/node'));
  expect((await doctor(`PATH=${scene.at('home/.local/bin')}`)).problems).toEqual([
    expect.stringMatching(/cannot start: its Node.*kubectl-skew link/),
  ]);
});

test.for([
  ['pnpm 10', (version) => `global/.pnpm/us@${version}`, 'global/node_modules/setup-kubectl-skew', false],
  ['pnpm 11', (version) => `store/links/${version}`, 'global/a-hash/node_modules/setup-kubectl-skew', true],
])('after %s has upgraded us, the new code runs', async ([, folderOf, link, startsLink], { scene }) => {
  const { shell, pointAt } = await arrange(scene);
  const packageOf = (version) => `${folderOf(version)}/node_modules/setup-kubectl-skew`;
  cpSync(DIST, scene.at(packageOf(1), 'dist'), { recursive: true });
  pointAt(link, packageOf(1));
  await shell(`node ${scene.at(startsLink ? link : packageOf(1), 'dist/cli.js')} link`);
  expect(await shell('kubectl get')).toMatchObject(FITS);
  scene.write(`${packageOf(2)}/dist/cli.js`, "process.stdout.write('/bin/echo');");
  pointAt(link, packageOf(2));
  expect((await shell('kubectl the new code')).stdout).toBe('the new code\n');
});

test('doctor reports a script whose command line is gone, or that is not executable', async ({ scene }) => {
  const { shell, doctor } = await arrange(scene);
  cpSync(DIST, scene.at('package'), { recursive: true });
  await shell(`node ${scene.at('package/cli.js')} link`);
  rmSync(scene.at('package'), { recursive: true });
  expect((await doctor()).problems).toEqual([
    expect.stringMatching(/cannot start: .*cli.js is gone.*kubectl-skew link/),
  ]);
  await shell(`node ${DIST}/cli.js link`);
  const { problems, notes } = await doctor();
  expect([problems, notes.filter((note) => note.includes('script'))]).toEqual([[], []]);
  expect((await doctor(`/bin/chmod -x ${scene.at(SCRIPT)};`)).problems).toEqual([
    expect.stringContaining('not executable'),
  ]);
});

describe('the script of the first release that had link', () => {
  function writeEarlierScript(scene) {
    const text = readFileSync(join(ROOT, '__tests__/cases/stored/linked-script/kubectl'), 'utf8');
    scene.write(
      SCRIPT,
      text.replace('PATH_OF_NODE', process.execPath).replaceAll('PATH_OF_CLI', join(DIST, 'cli.js')),
    );
  }

  test('still works, is a note for doctor, and is replaced by link', async ({ scene }) => {
    const { shell, doctor } = await arrange(scene);
    writeEarlierScript(scene);
    expect(await shell("NODE_OPTIONS='-r ./gone' kubectl get")).toMatchObject(FITS);
    expect(await shell('KUBECTL_SKEW_STRICT=true KUBECTL_SKEW_VERSION=1.35 kubectl get')).toMatchObject({
      code: 2,
    });
    const note = expect.arrayContaining([expect.stringMatching(/earlier release.*kubectl-skew link/)]);
    expect(await doctor()).toMatchObject({ problems: [], notes: note });
    await shell(`node ${DIST}/cli.js link`);
    expect((await doctor()).notes).not.toEqual(note);
  });
});

test('link says to run hash -r, if PATH has another kubectl', async ({ scene }) => {
  const { shell } = await arrange(scene);
  const link = `node ${DIST}/cli.js link`;
  expect((await shell(link)).stderr).not.toContain('hash -r');
  rmSync(scene.at(SCRIPT));
  writeFileSync(scene.at('bin/kubectl'), '#!/bin/sh\necho old\n', { mode: 0o755 });
  const { stdout, stderr } = await shell(
    `kubectl get; ${link} >/dev/null; kubectl get; hash -r; kubectl get`,
  );
  expect([stdout, stderr]).toEqual([
    `old\nold\n${FITS.stdout}`,
    expect.stringMatching(/"hash -r", or open a new terminal/),
  ]);
});
