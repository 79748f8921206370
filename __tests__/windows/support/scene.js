import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, inject } from 'vitest';
import { TOKEN } from '../../support/cluster.js';
import { CATALOGUE } from '../../support/mirror.js';
import { DIST } from '../../support/paths.js';
import { until } from '../../support/process.js';
import { prepareStep } from '../../support/runner.js';
import { createScene } from '../../support/scene.js';
import { machineIn } from './machine.js';

const directory = inject('windowsDirectory');
export const machine = machineIn(directory);
export const { toWindows, fromWindows } = machine;
export const SYSTEM32 = `${machine.systemRoot}\\System32`;
export const STAND_IN = toWindows(join(directory, 'kubectl.exe'));
const COMPILED = readFileSync(fromWindows(STAND_IN));

/** The bytes of a kubectl.exe (see kubectl.c). A `launcher` lacks the string that every real kubectl holds. */
export function kubectlExe(version, { flag = '', launcher = false } = {}) {
  return Buffer.concat([
    COMPILED,
    Buffer.from(`${launcher ? '' : 'pkg/cmd/portforward'}\n${version} ${flag}`),
  ]);
}

/** The version of the kubectl.exe at a Windows path. */
export const versionAt = (path) => /\n(v\S+) .*$/.exec(readFileSync(fromWindows(path), 'latin1'))[1];

/**
 * A scene whose programs are Windows'. `at` returns a path for the test to use, and `win` the same path for those
 * programs. `write`, `kubeconfig` and `plugin` give the second kind.
 */
async function createWindowsScene() {
  const common = createScene();
  const { at } = common;
  const win = (...parts) => toWindows(at(...parts));
  const releases = Object.fromEntries(CATALOGUE.map((version) => [version, kubectlExe(version)]));
  const mirror = await common.mirror(releases, { platform: 'windows/amd64' });
  const cleanUps = [];
  const newFolder = () => mkdtempSync(at('run-'));

  const scene = {
    at,
    win,
    mirror,
    own: common.own,
    cluster: common.cluster,
    files: common.files,
    write: (...args) => toWindows(common.write(...args)),
    kubeconfig: (...args) => toWindows(common.kubeconfig(...args)),
    /** Runs when the scene ends, the latest first. */
    defer: (cleanUp) => cleanUps.unshift(cleanUp),
    /** Spelt as Windows spells them: `Path`, not `PATH`. */
    env: {
      ComSpec: `${SYSTEM32}\\cmd.exe`,
      Path: `${win('bin')};${SYSTEM32}`,
      PATHEXT: '.COM;.EXE;.BAT;.CMD',
      ProgramData: win('ProgramData'),
      SystemRoot: machine.systemRoot,
      APPDATA: win('home/AppData/Roaming'),
      LOCALAPPDATA: win('home/AppData/Local'),
      USERPROFILE: win('home'),
      TEMP: win('temp'),
      RUNNER_TEMP: win('temp'),
      RUNNER_TOOL_CACHE: win('cache'),
      KUBERNETES_MASTER: common.env.KUBERNETES_MASTER,
    },

    /** Runs a program. `after` is an earlier step, whose PATH and variables it gets. `undefined` unsets one. */
    async run([program, ...args], { env, after, cwd = win('work'), ...rest } = {}) {
      const Path = [...(after?.path ?? []), scene.env.Path].join(';');
      const options = { cwd, env: { ...scene.env, Path, ...after?.exported, ...env }, ...rest };
      const folder = newFolder();
      const [request, result] = [join(folder, 'request'), join(folder, 'result')];
      writeFileSync(request, JSON.stringify({ program, args, options }));
      const parent = [join(import.meta.dirname, 'parent.js'), request, result].map(toWindows);
      await startNode(parent);
      const { error, ...ended } = JSON.parse(readFileSync(result, 'utf8'));
      if (error) throw new Error(`Could not run ${program}: ${error}`);
      return ended;
    },
    /** Runs a line in cmd.exe. */
    cmd: (line, options) =>
      scene.run([scene.env.ComSpec, '/d', '/s', '/c', `"${line}"`], {
        ...options,
        windowsVerbatimArguments: true,
      }),
    /** Runs the bundle as a runner does. */
    async action(inputs = {}, { node = machine.node, dist = DIST, script = 'index.js', ...options } = {}) {
      const step = prepareStep(at(), { 'system-path': win('system'), mirror: mirror.url, ...inputs });
      const variables = Object.entries(step.env).map(([name, value]) => [
        name,
        name.startsWith('GITHUB_') ? toWindows(value) : value,
      ]);
      const env = { ...Object.fromEntries(variables), ...options.env };
      const ended = await scene.run([node, join(dist, script)].map(toWindows), { ...options, env });
      // The runner's files have CRLF here, and `collect` reads LF.
      for (const file of [step.env.GITHUB_OUTPUT, step.env.GITHUB_ENV]) {
        writeFileSync(file, readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
      }
      return step.collect(ended);
    },
    /** Runs the post step of `step`. `after` has the job's final PATH. */
    post: (step, after = step) =>
      scene.action({}, { script: 'post.js', after, env: { STATE_folder: step.state.folder } }),
    /** Runs the command line. kuberlr's variables keep it off the default mirror. */
    cli(args, options = {}) {
      const env = { KUBERLR_KUBEMIRRORURL: mirror.url, KUBERLR_SYSTEMPATH: win('system'), ...options.env };
      const program = [machine.node, join(DIST, 'cli.js')].map(toWindows);
      return scene.run([...program, ...args], { ...options, env });
    },

    /** Writes a .cmd credential plugin, as npm and the cloud SDKs install. `runs` returns what each run was shown. */
    plugin(path) {
      const log = join(newFolder(), 'runs');
      writeFileSync(log, '');
      const script = scene.write(
        `${path}.cjs`,
        `const [args, env] = [process.argv.slice(2), process.env];
        require('node:fs').appendFileSync(${JSON.stringify(toWindows(log))}, JSON.stringify({ args, env }) + '\\n');
        const { apiVersion } = JSON.parse(env.KUBERNETES_EXEC_INFO);
        console.log(JSON.stringify({ apiVersion, kind: 'ExecCredential', status: { token: '${TOKEN}' } }));`,
      );
      return {
        path: scene.write(path, `@"${toWindows(machine.node)}" "${script}" %*\r\n`),
        runs: () => readFileSync(log, 'utf8').split('\n').filter(Boolean).map(JSON.parse),
      };
    },

    /** A file that a kubectl.exe writes its own path to, and then waits on until `release`. */
    flag() {
      const path = join(newFolder(), 'flag');
      const read = () => (existsSync(path) ? readFileSync(path, 'utf8') : '');
      const release = () => rmSync(path, { force: true, maxRetries: 5 });
      scene.defer(release);
      return { path: toWindows(path), release, reached: () => until(read).then(() => read().trim()) };
    },
    /** Starts a kubectl.exe that goes on running. Returns the function that ends it. */
    async keepRunning(kubectl, ...args) {
      const flag = scene.flag();
      const running = scene.run([kubectl, 'wait', flag.path, ...args]);
      const end = async () => {
        flag.release();
        await running;
      };
      scene.defer(end);
      await flag.reached();
      return end;
    },
    /** Holds a file open, so that it can be neither renamed nor deleted. Returns the function that lets go. */
    hold: (path) => scene.keepRunning(STAND_IN, path),
    /** Whether the program at `path` is running. Windows does not let such a file be written to. */
    async isRunning(path) {
      const script = `fs.openSync(${JSON.stringify(path)}, 'r+')`;
      const { code, stderr } = await scene.run([toWindows(machine.node), '-e', script]);
      if (code !== 0 && !stderr.includes('EBUSY')) throw new Error(stderr);
      return code !== 0;
    },

    async close() {
      for (const cleanUp of cleanUps) await cleanUp();
      await common.close();
    },
  };
  return scene;
}

async function startNode(args) {
  const [program, ...rest] = [...machine.launcher.command, machine.node, ...args];
  const [code] = await once(spawn(program, rest, { env: machine.launcher.env, stdio: 'ignore' }), 'exit');
  if (code !== 0) throw new Error(`node.exe exited with code ${code}`);
}

/** Vitest's `test`, with a scene of its own for each. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern.
  scene: async ({}, use) => {
    const scene = await createWindowsScene();
    await use(scene);
    await scene.close();
  },
});
