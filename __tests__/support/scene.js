import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, relative } from 'node:path';
import { stringify } from 'yaml';
import { kubeconfigOf, startCluster } from './cluster.js';
import { startMirror } from './mirror.js';
import { DIST } from './paths.js';
import { launch } from './process.js';
import { prepareStep } from './runner.js';

/** All that a child finds on its PATH. This machine's kubectl is not among them. */
const TOOLS = ['sh', 'bash', 'cat', 'env', 'head', 'sleep'];

/** With no kubeconfig, kubectl and dispatch would try localhost:8080, which is not ours. Neither can use this address. */
const NO_SERVER = 'no-kubeconfig://';

/** A machine of its own: a home, a workspace, a tool cache and a PATH, with the loopback servers started for it. */
export function createScene(name = 'kubectl-skew-test-') {
  const root = realpathSync(mkdtempSync(join(tmpdir(), name)));
  const at = (...parts) => join(root, ...parts);
  for (const folder of ['home', 'work', 'temp', 'tmp', 'cache', 'system', 'bin']) mkdirSync(at(folder));
  if (process.platform !== 'win32') {
    symlinkSync(process.execPath, at('bin/node'));
    for (const tool of TOOLS) {
      symlinkSync(['/usr/bin', '/bin'].map((bin) => join(bin, tool)).find(existsSync), at('bin', tool));
    }
  }
  const closers = [];
  const launched = [];
  let firstMirror;

  const scene = {
    at,
    env: {
      HOME: at('home'),
      PATH: at('bin'),
      TMPDIR: at('tmp'),
      RUNNER_TEMP: at('temp'),
      RUNNER_TOOL_CACHE: at('cache'),
      KUBERNETES_MASTER: NO_SERVER,
      ...(process.env.SystemRoot && { SystemRoot: process.env.SystemRoot }),
    },

    /** Closes a server when the scene ends. */
    async own(starting) {
      const server = await starting;
      closers.push(server.close);
      return server;
    },
    cluster: (...args) => scene.own(startCluster(...args)),
    /** The first mirror is the one that runs use, unless they name another. */
    mirror(...args) {
      const mirror = scene.own(startMirror(...args));
      firstMirror ??= mirror;
      return mirror;
    },
    defaultMirror: () => firstMirror ?? scene.mirror(),

    /** Writes a file under the scene, as YAML if it is data. A script becomes executable. */
    write(path, content) {
      const data =
        typeof content === 'string' || Buffer.isBuffer(content)
          ? content
          : stringify(content, { lineWidth: 0 });
      mkdirSync(dirname(at(path)), { recursive: true });
      writeFileSync(at(path), data, { mode: /^(#!|.ELF)/s.test(String(data.slice(0, 4))) ? 0o755 : 0o644 });
      return at(path);
    },
    kubeconfig: (entries, path = 'work/kubeconfig') => scene.write(path, kubeconfigOf(entries)),
    /** Every file under a folder of the scene. */
    files: (folder) =>
      readdirSync(at(folder), { recursive: true, withFileTypes: true })
        .filter((entry) => !entry.isDirectory())
        .map((entry) => relative(at(folder), join(entry.parentPath, entry.name)))
        .sort(),

    /** Runs a program. `wrap` goes before it; `after` is an earlier step, whose PATH and variables it gets. */
    run(command, { env, wrap = [], after, ...options } = {}) {
      const PATH = [...(after?.path ?? []), scene.env.PATH].join(delimiter);
      const all = { ...scene.env, PATH, ...after?.exported, ...env };
      const running = launch([...wrap, ...command], { cwd: at('work'), env: all, ...options });
      closers.push(() => running.child.kill('SIGKILL'));
      launched.push(running);
      return running;
    },
    /** The programs that have not ended, each with the end of what it wrote. */
    unfinished: () =>
      launched
        .filter(({ child }) => child.exitCode === null && child.signalCode === null)
        .map(
          ({ child, output }) =>
            `${child.spawnargs.join(' ')}\n${(output.stdout + output.stderr).slice(-2000)}`,
        ),
    /** Runs the bundle as a runner does. `started` is shown the process. */
    async action(inputs = {}, { started, script, ...options } = {}) {
      const mirror = inputs.mirror ?? (await scene.defaultMirror()).url;
      const step = prepareStep(root, { 'system-path': at('system'), ...inputs, mirror }, script);
      const running = scene.run(step.command, { ...options, env: { ...step.env, ...options.env } });
      started?.(running);
      return step.collect(await running);
    },
    /** Runs the post step of the step `after`, as a runner does at the end of the job. */
    async post(after, { env, ...options } = {}) {
      const step = prepareStep(root, {}, join(DIST, 'post.js'));
      const state = Object.entries(after.state).map(([name, value]) => [`STATE_${name}`, value]);
      const all = { ...step.env, ...Object.fromEntries(state), ...env };
      return step.collect(await scene.run(step.command, { after, env: all, ...options }));
    },
    /** Runs the command line. kuberlr's variables keep it off the default mirror and this machine's /usr/bin. */
    async cli(args, { program = [process.execPath, join(DIST, 'cli.js')], ...options } = {}) {
      const { url } = await scene.defaultMirror();
      const env = { KUBERLR_KUBEMIRRORURL: url, KUBERLR_SYSTEMPATH: at('system'), ...options.env };
      return scene.run([...program, ...args], { ...options, env });
    },

    async close() {
      await Promise.all(closers.map((close) => close()));
      rmSync(root, { recursive: true, force: true, maxRetries: 3 });
    },
  };
  return scene;
}
