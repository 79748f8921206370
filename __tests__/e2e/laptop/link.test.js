// `kubectl-skew link`, on the packed command line.
import { constants, copyFileSync, lstatSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { official, standIn } from '../../support/binaries.js';
import { expectRefusal, STRICT } from '../../support/dispatch.js';
import { laptop } from '../../support/laptop.js';
import { MACHINE_NODE, OFFLINE_NPM, tarball, toolsForNpm } from '../../support/npm.js';
import { ROOT } from '../../support/paths.js';
import { execUser, writePlugin } from '../../support/plugin.js';
import { test } from '../../support/test.js';

const SCRIPT = 'home/.local/bin/kubectl';
const FITS = { code: 0, stdout: 'v1.30.14 get\n', stderr: '' };

async function withCluster(scene) {
  scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, 'home/.kube/config');
  return laptop(scene);
}

test.for(['a symbolic link', 'a wrapper script'])(
  'the documented recipe works where the global command is %s',
  async (kind, { scene }) => {
    await scene.mirror({ 'v1.33.9': official('v1.33.9') });
    scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
    if (kind === 'a wrapper script')
      scene.write('bin/kubectl-skew', `#!/bin/sh\nexec ${scene.at('npm/bin/kubectl-skew')} "$@"\n`);
    const [, recipe] = /^```sh\n(.*?)^```/ms.exec(readFileSync(join(ROOT, 'docs/laptop.md'), 'utf8'));
    expect(recipe.trim().split('\n')).toHaveLength(3);
    const PATH = [scene.at('home/.local/bin'), scene.env.PATH, scene.at('npm/bin'), toolsForNpm(scene)].join(
      ':',
    );
    const env = { ...OFFLINE_NPM, PATH, npm_config_prefix: scene.at('npm') };
    const script = recipe.replace(/"git\+https:[^"]+"/, tarball(scene));
    expect(script).not.toContain('https:');
    expect(await scene.cli(['-ec', script], { program: ['bash'], env })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Client Version: v1.33.9.*Server Version: v1.33.5/s),
      stderr: expect.not.stringContaining('warning'),
    });
  },
);

test("the script does not depend on PATH's node, on NODE_OPTIONS or on a long PATH", async ({ scene }) => {
  const shell = await withCluster(scene);
  await shell('kubectl-skew link');
  scene.write('home/.local/bin/node', '#!/bin/sh\nexit 9\n');
  expect(await shell("NODE_OPTIONS='-r ./gone' kubectl get")).toMatchObject(FITS);
  expect(await shell('PATH=/nowhere ~/.local/bin/kubectl get')).toMatchObject(FITS);
});

test('a credential plugin still gets NODE_OPTIONS', async ({ scene }) => {
  const shell = await laptop(scene);
  writePlugin(scene, 'bin/login', { check: "env.NODE_OPTIONS === '--no-warnings'" });
  scene.kubeconfig(
    { prod: { ...(await scene.cluster('v1.30.1')), user: execUser('login') } },
    'home/.kube/config',
  );
  await shell('kubectl-skew link');
  expect(await shell('NODE_OPTIONS=--no-warnings kubectl get')).toMatchObject(FITS);
});

test('a download works in a working directory that was deleted', async ({ scene }) => {
  const shell = await withCluster(scene);
  await shell('kubectl-skew link');
  expect(await shell('/bin/rmdir "$PWD"; kubectl get')).toMatchObject({ code: 0, stdout: FITS.stdout });
});

test.for([
  ['kubectl-skew link ~/.local/bin/kubectl', /would be the script itself/],
  ['env -u HOME kubectl-skew link "~/bin"', /HOME is not set/],
  ['echo > file; kubectl-skew link file/bin', /not a directory that this user can write to/],
])('%s is refused', async ([script, cause], { scene }) => {
  expect(await (await laptop(scene))(script)).toMatchObject({
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});

test("kubectl takes the script's place, with this machine's own Node too", async ({ scene }) => {
  await scene.mirror({ 'v1.30.14': standIn('v1.30.14', { otherwise: 'echo $$' }) });
  const shell = await withCluster(scene);
  await shell(`${MACHINE_NODE} ${shell.cli} link`);
  expect(readFileSync(scene.at(SCRIPT), 'utf8')).toContain(MACHINE_NODE);
  expect((await shell('echo $$; exec kubectl get')).stdout).toMatch(/^(\d+)\n\1\n$/);
});

test("if its Node is gone it takes PATH's, and with none it says why", async ({ scene }) => {
  const shell = await withCluster(scene);
  copyFileSync(process.execPath, scene.at('old-node'));
  await shell(`${scene.at('old-node')} ${shell.cli} link`);
  rmSync(scene.at('old-node'));
  expect(await shell('kubectl get')).toMatchObject(FITS);
  expect(await shell('PATH=/nowhere ~/.local/bin/kubectl get')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/kubectl-skew: error: .*Node 20/),
  });
});

test('if the command line is killed or gone, the script runs nothing and says why', async ({ scene }) => {
  const shell = await withCluster(scene);
  await shell('kubectl-skew link; kubectl get');
  scene.write(shell.cli.replace(scene.at(), ''), "process.kill(process.pid, 'SIGKILL');");
  expect(await shell('kubectl get')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/error: .*was killed/),
  });
  rmSync(shell.cli);
  expect(await shell('kubectl get')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/^kubectl-skew: error: .*Install it again.*kubectl-skew link.*\n$/),
  });
});

test("settings come from variables and kuberlr's files at each call", async ({ scene }) => {
  const shell = await withCluster(scene);
  await shell('KUBECTL_SKEW_VERSION=1.29 kubectl-skew link');
  scene.write('home/.kuberlr/kuberlr.conf', 'AllowDownload = false');
  expectRefusal(await shell('kubectl get', STRICT), /AllowDownload in \S+kuberlr.conf is false/);
  rmSync(scene.at('home/.kuberlr'), { recursive: true });
  expect(await shell('kubectl get')).toMatchObject(FITS);
});

test('it replaces its own script or a symbolic link, and no other file', async ({ scene }) => {
  const shell = await withCluster(scene);
  const other = scene.write('work/other', '#!/bin/sh\n');
  mkdirSync(scene.at('home/.local/bin'), { recursive: true });
  symlinkSync(other, scene.at(SCRIPT));
  for (const _ of [1, 2])
    expect(await shell('kubectl-skew link')).toMatchObject({ code: 0, stdout: `${scene.at(SCRIPT)}\n` });
  expect(readFileSync(other, 'utf8')).toBe('#!/bin/sh\n');

  scene.write(SCRIPT, '#!/bin/sh\n# mine\n');
  expect(await shell('kubectl-skew link')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Move it away'),
  });
  expect(readFileSync(scene.at(SCRIPT), 'utf8')).toContain('mine');
});

test('it makes a folder of any name, and warns if typing kubectl would not run it', async ({ scene }) => {
  const shell = await withCluster(scene);
  const env = { DIR: scene.at(`it's "new" $(exit 1)/bin`) };
  expect((await shell('kubectl-skew link "$DIR"', { env })).stderr).toMatch(/warning: .* is not on PATH/);
  expect(await shell('"$DIR/kubectl" get', { env })).toMatchObject(FITS);
  scene.write('bin/kubectl', '#!/bin/sh\n');
  expect((await shell('PATH="$PATH:$DIR" kubectl-skew link "$DIR"', { env })).stderr).toMatch(
    /warning: .*bin\/kubectl comes before/,
  );
});

test.for([
  ['our script', (shell) => shell('kubectl-skew link')],
  [
    'a link to us',
    (shell) =>
      shell('/bin/mkdir -p ~/.local/bin; /bin/ln -s "$(command -v kubectl-skew)" ~/.local/bin/kubectl'),
  ],
])('install --link warns when it replaces %s', async ([, prepare], { scene }) => {
  const shell = await withCluster(scene);
  await prepare(shell);
  expect(await shell('kubectl get')).toMatchObject(FITS);
  const install = async () => (await shell('kubectl-skew install --link ~/.local/bin')).stderr;
  expect(await install()).toMatch(/warning: .*one fixed version.*kubectl-skew link/);
  expect(lstatSync(scene.at(SCRIPT)).isSymbolicLink()).toBe(true);
  expect(await install()).not.toContain('warning');
});

test('a symbolic link leaves a shared pipe blocking, for kubectl and for the next command', async ({
  scene,
}) => {
  const show = 'cat /proc/self/fdinfo/1 /proc/self/fdinfo/2';
  await scene.mirror({ 'v1.30.14': standIn('v1.30.14', { otherwise: show }) });
  const shell = await withCluster(scene);
  symlinkSync(scene.at('npm/bin/kubectl-skew'), scene.at('bin/kubectl'));
  const { stdout } = await shell(`{ kubectl get; ${show}; kubectl get; } 2> >(cat) | cat`);
  const modes = [...stdout.matchAll(/^flags:\s*(\d+)/gm)].map(
    ([, flags]) => Number.parseInt(flags, 8) & constants.O_NONBLOCK,
  );
  expect(modes).toEqual([0, 0, 0, 0, 0, 0]);
});
