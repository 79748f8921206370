// What a caller and kubectl see of each other through the launcher. The plain binary is the judge.
import { describe, expect } from 'vitest';
import { TOKEN } from '../support/cluster.js';
import { execUser } from '../support/plugin.js';
import { until } from '../support/process.js';
import { copyPrograms, stepThenLogin } from './support/job.js';
import { kubectlExe, machine, STAND_IN, test, toWindows } from './support/scene.js';

const FITTING = 'cache/kubectl-windows/1.33.9/x64';

describe('the arguments arrive as with the plain binary', () => {
  test('from a program that uses no shell', async ({ scene }) => {
    const after = await stepThenLogin(scene);
    const args = ['patch', '-p', '{"a": "b&c\\\\"}', '', 'a^b', '50%', '%PATH%', '--', 'José 山田\\', 'a\nb'];
    expect(await scene.run(['kubectl', ...args], { after })).toEqual({
      code: 0,
      stdout: ['v1.33.9', ...args, ''].join('\n'),
      stderr: '',
    });
  });

  test('from cmd, on its command line and in a batch file', async ({ scene }) => {
    const env = { Path: (await stepThenLogin(scene)).path[0] };
    const tail = String.raw`patch -p "{\"a\": \"b^&c\\\\\"}" "" "a^b" a^^b -l=x,y! "%PATH%" 50%`;
    async function runBoth(kubectl) {
      scene.write('work/step.cmd', `@${kubectl} ${tail}% %%PATH%%\r\n`);
      return [await scene.cmd(`${kubectl} ${tail}`, { env }), await scene.cmd('step.cmd', { env })];
    }
    const ours = await runBoth('kubectl');
    expect(ours).toEqual(await runBoth(scene.win(FITTING, 'kubectl')));
    const args = ['patch', '-p', '{"a": "b&c\\\\"}', '', 'a^b', 'a^b', '-l=x,y!', env.Path, '50%', '%PATH%'];
    expect(ours[1].stdout).toBe(['v1.33.9', ...args, ''].join('\n'));
  });
});

// Go and Node disagree on whether the quotes have ended after "" inside quotes.
describe('our program finds the context that kubectl, a Go program, would find', () => {
  test.for([
    ['"a""b --context old', 'v1.30.14'],
    ['"a"""b --context old"', 'v1.33.9'],
    [String.raw`"a\"" --context old`, 'v1.30.14'],
    [String.raw`"a\\""b --context old`, 'v1.30.14'],
  ])('in %s', async ([tail, version], { scene }) => {
    const { kubectl } = await stepThenLogin(scene);
    const { stdout } = await scene.run([kubectl, `get ${tail}`], { windowsVerbatimArguments: true });
    expect(stdout.split('\n')[0]).toBe(version);
  });
});

test('kubectl gets all of stdin, and the caller gets any exit code', async ({ scene }) => {
  const after = await stepThenLogin(scene);
  const input = 'kind: Pod\r\n\x1a\n'.repeat(20_000);
  expect(await scene.run([after.kubectl, 'cat'], { input })).toEqual({ code: 0, stdout: input, stderr: '' });
  scene.write('work/pod', 'kind: Pod\n');
  expect((await scene.cmd('kubectl cat <pod >copy && kubectl cat <copy', { after })).stdout).toBe(
    'kind: Pod\n',
  );
  for (const code of [1, 2, 70_000]) {
    expect(await scene.run([after.kubectl, 'exit', String(code)])).toEqual({ code, stdout: '', stderr: '' });
  }
});

test("kubectl gets the caller's variables but the mirror's token, and Node's do not reach our Node", async ({
  scene,
}) => {
  const { kubectl } = await stepThenLogin(scene);
  const plugin = scene.plugin('bin/login.cmd');
  scene.kubeconfig({ prod: { ...(await scene.cluster()), user: execUser('login') } }, 'home/.kube/config');
  const env = { node_debug: 'net', OPENSSL_CONF: '', MINE: 'José "a" 50%' };
  const ours = await scene.run([kubectl, 'env'], {
    env: { ...env, KUBECTL_SKEW_MIRROR_TOKEN: 'a-secret-token' },
  });
  expect(ours).toEqual(await scene.run([scene.win(FITTING, 'kubectl.exe'), 'env'], { env }));
  expect(plugin.runs()[0].env).toMatchObject({ NODE_DEBUG: 'net' });
  expect(scene.mirror.requests.at(-1).headers.authorization).toBe('Bearer a-secret-token');

  const NODE_OPTIONS = '--require "./not here.js"';
  const { stdout } = await scene.run([kubectl, 'env', 'NODE_OPTIONS'], { env: { NODE_OPTIONS } });
  expect(stdout).toBe(`${NODE_OPTIONS}\n`);
});

test("our Node gets the caller's stdin only if that is a console", async ({ scene }) => {
  const { dist } = copyPrograms(scene, 'runner');
  const after = await stepThenLogin(scene, { dist });
  scene.write(
    'runner/dist/dispatch.js',
    `console.error(require('node:tty').isatty(0) ? 'a console' : require('node:fs').readFileSync(0).length);
    process.stdout.write(${JSON.stringify(STAND_IN)});`,
  );
  const piped = await scene.cmd('kubectl cat', { after, input: 'kind: Pod' });
  expect(piped).toEqual({ code: 0, stdout: 'kind: Pod', stderr: '0\n' });
  expect((await scene.cmd('kubectl get <CON', { after, windowsHide: true })).stderr).toBe('a console\n');
});

/** Logs in with a plugin that waits on a flag, so that our program does not come to an answer. */
async function loginThatWaits(scene) {
  const flag = scene.flag();
  const user = execUser(scene.write('sdk/login.exe', kubectlExe('v0')), { args: ['wait', flag.path] });
  scene.kubeconfig({ prod: { ...(await scene.cluster()), user } }, 'home/.kube/config');
  return flag;
}

describe('ending the launcher', () => {
  /** Starts `command`, and ends only that process once `flag` exists. */
  async function endAt(scene, flag, [program, ...args]) {
    const script = `const [flag, program, ...args] = process.argv.slice(1);
      const child = child_process.spawn(program, args, { stdio: 'ignore' }).on('exit', () => process.exit());
      setInterval(() => fs.existsSync(flag) && child.kill(), 20);`;
    await scene.run([toWindows(machine.node), '-e', script, flag.path, program, ...args]);
  }

  test('ends kubectl', async ({ scene }) => {
    const { kubectl } = await stepThenLogin(scene);
    const flag = scene.flag();
    await endAt(scene, flag, [kubectl, 'wait', flag.path]);
    await until(async () => !(await scene.isRunning(scene.win(FITTING, 'kubectl.exe'))));
  });

  test('ends our Node', async ({ scene }) => {
    const programs = copyPrograms(scene, 'runner');
    const { kubectl } = await stepThenLogin(scene, programs);
    await endAt(scene, await loginThatWaits(scene), [kubectl, 'get']);
    expect(await scene.isRunning(toWindows(programs.node))).toBe(false);
  });
});

describe('Ctrl-C', () => {
  // With windowsHide and no inherited stream, Node starts a program in a new console, so Ctrl-C reaches no other.
  const interrupt = (scene, flag, line) =>
    scene.run([STAND_IN, 'interrupt', flag.path, line], { windowsHide: true });

  test('reaches kubectl, and the launcher waits for it to end', async ({ scene }) => {
    const { kubectl } = await stepThenLogin(scene);
    const flag = scene.flag();
    const result = await interrupt(scene, flag, `"${kubectl}" trap "${flag.path}"`);
    expect(result).toEqual({ code: 5, stdout: 'cleaned up\n', stderr: '' });
  });

  test('before a kubectl is chosen runs none', async ({ scene }) => {
    const { kubectl } = await stepThenLogin(scene);
    const result = await interrupt(scene, await loginThatWaits(scene), `"${kubectl}" get`);
    expect(result).toMatchObject({ stdout: '', stderr: '' });
  });
});

describe('a program outlives the call, and does not hold up its caller,', () => {
  test('if kubectl leaves it running', async ({ scene }) => {
    const { kubectl } = await stepThenLogin(scene);
    const flag = scene.flag();
    expect(await scene.run([kubectl, 'leave', flag.path])).toMatchObject({ code: 0 });
    expect(await scene.isRunning(await flag.reached())).toBe(true);
  });

  test('if a credential plugin leaves it running', async ({ scene }) => {
    const { kubectl } = await stepThenLogin(scene);
    const [flag, tunnel] = [scene.flag(), scene.write('sdk/tunnel.exe', kubectlExe('v0'))];
    const script = scene.write(
      'sdk/login.cjs',
      `const [tunnel, flag] = process.argv.slice(2);
      require('node:child_process').spawn(tunnel, ['wait', flag], { detached: true, stdio: 'ignore' }).unref();
      const { apiVersion } = JSON.parse(process.env.KUBERNETES_EXEC_INFO);
      console.log(JSON.stringify({ apiVersion, status: { token: '${TOKEN}' } }));`,
    );
    const user = execUser(toWindows(machine.node), { args: [script, tunnel, flag.path] });
    scene.kubeconfig({ prod: { ...(await scene.cluster()), user } }, 'home/.kube/config');
    expect(await scene.run([kubectl, 'get'])).toEqual({ code: 0, stdout: 'v1.33.9\nget\n', stderr: '' });
    expect(await scene.isRunning(await flag.reached())).toBe(true);
  });
});
