// Apart from the version, nobody can tell our script from kubectl. Where it can, each test runs the official one too.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { official, officialPath, standIn } from '../../support/binaries.js';
import { TOKEN, versionReply } from '../../support/cluster.js';
import { DISPATCHERS, dispatching, scripted, warned } from '../../support/dispatch.js';
import { CAN_ISOLATE, isolated } from '../../support/isolation.js';
import { answer, silent } from '../../support/listen.js';
import { binaryUrl } from '../../support/mirror.js';
import { MACHINE_NODE } from '../../support/npm.js';
import { DIST } from '../../support/paths.js';
import { ca } from '../../support/pki.js';
import { EXEC_GROUP, execUser, writePlugin } from '../../support/plugin.js';
import { until } from '../../support/process.js';
import { find, lacks } from '../../support/services.js';
import { test } from '../../support/test.js';

const HOME_CONFIG = 'home/.kube/config';
const OFFICIAL = officialPath('v1.35.2');
const CREDENTIAL = JSON.stringify({
  apiVersion: `${EXEC_GROUP}/v1beta1`,
  kind: 'ExecCredential',
  status: { token: TOKEN },
});

/** Puts the official kubectl on PATH, in the form of a dispatcher. */
async function plain(scene) {
  const shell = (script, more) => scene.run(['bash', '--norc', '-c', script], more);
  scene.write('bin/kubectl', `#!/bin/bash\nexec ${OFFICIAL} "$@"\n`);
  return shell;
}

const WITH_OFFICIAL = [['the official kubectl', plain], ...DISPATCHERS];
/** Through a symbolic link, Node starts before any code of ours can run. */
const SCRIPTS = WITH_OFFICIAL.slice(0, 3);

async function startWithOfficial(scene, start) {
  await scene.mirror({ 'v1.35.2': official('v1.35.2') });
  return start(scene);
}

/** A zombie has ended too. In a container with no init, nobody collects it. */
function hasEnded(pid) {
  try {
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return true;
  }
}

describe.skipIf(!existsSync('/usr/bin/script'))("the terminal's mode", () => {
  const onOlderNode = async (scene) => {
    const shell = await scripted(scene);
    scene.write('bin/kubectl', `#!/bin/bash\nexec ${MACHINE_NODE} ${DIST}/cli.js kubectl "$@"\n`);
    return shell;
  };

  describe.for([...WITH_OFFICIAL, ["the command line on this machine's Node", onOlderNode]])(
    'through %s',
    ([, start]) => {
      test.for([
        ['ends', ''],
        ['is interrupted', 'kill -INT 0;'],
      ])('stays as the reader of a pipe has set it, when the call %s', async ([, interrupt], { scene }) => {
        const shell = await startWithOfficial(scene, start);
        // The server answers only after the reader has changed the mode, so that change comes while our Node runs.
        const prod = await scene.cluster('', {
          intercept(_, response) {
            scene.write('work/asked', '');
            const reply = () => interrupt || answer(response, 200, JSON.stringify(versionReply('v1.35.1')));
            return until(() => existsSync(scene.at('work/changed'))).then(reply, () => {});
          },
        });
        scene.kubeconfig({ prod }, HOME_CONFIG);
        scene.write(
          'work/pipeline',
          `trap : INT
        kubectl version | {
          trap '' INT
          until [ -e asked ]; do sleep 0.02; done
          /bin/stty -echo -icanon </dev/tty; : >changed; ${interrupt}
          cat; sleep 0.3; /bin/stty -a </dev/tty
        }`,
        );
        const { stdout } = await shell("/usr/bin/script -qec 'exec bash pipeline' /dev/null", {
          env: { SHELL: '/bin/bash' },
        });
        expect(stdout).toMatch(/ -icanon .* -echo /s);
        expect(stdout.includes('Server Version')).toBe(!interrupt);
      });
    },
  );
});

describe.for(WITH_OFFICIAL)('%s', ([, start]) => {
  test("ends on SIGTERM while the cluster is silent, and frees the caller's pipes", async ({ scene }) => {
    const [shell, prod] = [await start(scene), await scene.own(silent())];
    scene.kubeconfig({ prod }, HOME_CONFIG);
    prod.server.on('connection', () => process.kill(Number(readFileSync(scene.at('work/pid'), 'utf8'))));
    // With this time limit, a Node that lived on would hold the pipes until the test fails.
    const result = await shell('echo $$ >pid; exec kubectl get pods', {
      env: { KUBECTL_SKEW_TIMEOUT: '1000' },
    });
    expect(result).toMatchObject({ signal: 'SIGTERM', stdout: '', stderr: '' });
  });

  test("shows a plugin's stderr at once, with no terminal", async ({ scene }) => {
    const shell = await startWithOfficial(scene, start);
    scene.write(
      'bin/login',
      `#!/bin/sh\necho 'The code is 4711.' >&2\nuntil [ -e seen ]; do sleep 0.02; done\necho '${CREDENTIAL}'`,
    );
    scene.kubeconfig({ prod: { ...(await scene.cluster('v1.35.1')), user: execUser('login') } }, HOME_CONFIG);
    const { stdout } = await shell('kubectl version 2> >(read -r line; echo "$line"; : >seen; cat)');
    expect(stdout).toMatch(/^The code is 4711\.\n.*Server Version/s);
    expect(stdout).not.toContain('warning');
  });

  test('gives up on a silent cluster after --request-timeout, which other calls do not notice', async ({
    scene,
  }) => {
    const shell = await startWithOfficial(scene, start);
    const prod = await scene.cluster('v1.35.1', { intercept: () => prod.isSilent });
    scene.kubeconfig({ prod: Object.assign(prod, { isSilent: true }) }, HOME_CONFIG);
    const env = { KUBECTL_SKEW_TIMEOUT: '1000' };
    const { code, stderr, warnings } = await shell('kubectl version --request-timeout=300ms', { env });
    expect([code, stderr]).toEqual([1, expect.stringContaining('Unable to connect')]);
    if (start !== plain) expect(warnings[0]).toMatch(/no complete answer in 0.3 s.*raise --request-timeout/);
    prod.isSilent = false;
    expect(await shell('kubectl version', { env })).toMatchObject({ code: 0, stderr: '' });
  });
});

test.for([
  ['1', 'in 1 s'],
  ['+1s', 'in 1 s'],
  ['.5s', 'in 0.5 s'],
  ['0m0.25s', 'in 0.25 s'],
  ['1m30s', 'in 2 s'],
  ['0', 'in 2 s'],
  ['soon', 'in 2 s'],
])('with timeout 2, a probe under --request-timeout=%s ends %s', async ([value, words], { scene }) => {
  const shell = await dispatching(scene, { timeout: 2 });
  scene.kubeconfig({ prod: await scene.own(silent()) }, HOME_CONFIG);
  expect(await shell(`kubectl get --request-timeout=${value}`)).toMatchObject(warned(words));
});

describe.for(SCRIPTS)('%s', ([, start]) => {
  test('goes on under nohup, when the terminal closes during the wait', async ({ scene }) => {
    const mirror = await scene.mirror({ 'v1.31.9': official('v1.31.9'), 'v1.35.2': standIn('v1.35.2') });
    const shell = await start(scene);
    const hangUp = () => void process.kill(-Number(readFileSync(scene.at('work/pid'), 'utf8')), 'SIGHUP');
    mirror.intercept = ({ url }) => url === binaryUrl('v1.31.9') && hangUp();
    scene.kubeconfig({ prod: await scene.cluster('v1.31.1', { intercept: hangUp }) }, HOME_CONFIG);
    const { stdout, stderr } = await shell('echo $$ >pid; exec /usr/bin/nohup kubectl version', {
      detached: true,
    });
    expect(stdout).toContain('Server Version: v1.31.1');
    if (start !== plain)
      expect([stdout, stderr]).toEqual([expect.stringContaining('Client Version: v1.31.9'), '']);
  });

  test("neither prints nor fails for Node's variables, and a plugin gets them unchanged", async ({
    scene,
  }) => {
    const shell = await startWithOfficial(scene, start);
    const env = {
      NODE_EXTRA_CA_CERTS: scene.at(`it's "gone" $(exit 1)`),
      NODE_TLS_REJECT_UNAUTHORIZED: '0',
      NODE_USE_ENV_PROXY: '1',
      HTTP_PROXY: 'http://[not a URL',
      NODE_USE_SYSTEM_CA: '1',
      NODE_DEBUG: 'net,tls',
      NODE_DEBUG_NATIVE: 'mksnapshot,code_cache',
      NODE_CHANNEL_FD: '99',
      NODE_V8_COVERAGE: scene.at('work/made/coverage'),
      NODE_COMPILE_CACHE: scene.at('work/made/cache'),
      OPENSSL_CONF: scene.write('openssl.cnf', 'nodejs_conf = x\nconfig_diagnostics = 1\n[ broken'),
      NODE_OPTIONS: '',
    };
    scene.write('bin/login', `#!/bin/sh\nenv >variables-$$; echo '${CREDENTIAL}'`);
    scene.kubeconfig({ prod: { ...(await scene.cluster('v1.35.1')), user: execUser('login') } }, HOME_CONFIG);
    expect(await shell('kubectl version', { env })).toMatchObject({ code: 0, stderr: '' });
    expect(scene.files('work').filter((name) => name.startsWith('made'))).toEqual([]);
    const runs = scene.files('work').filter((name) => name.startsWith('variables-'));
    expect(runs).not.toEqual([]);
    for (const lines of runs.map((name) => readFileSync(scene.at('work', name), 'utf8').split('\n'))) {
      expect(lines).toEqual(expect.arrayContaining(Object.entries(env).map((entry) => entry.join('='))));
      expect(lines.filter((line) => /^(KUBECTL_SKEW|skew_)/.test(line))).toEqual([]);
    }
  });
});

describe.for(DISPATCHERS)('%s', ([, start]) => {
  test('ends a plugin and its children on SIGTERM', async ({ scene }) => {
    const shell = await start(scene);
    scene.write('bin/login', '#!/bin/sh\nsleep 1000 & echo $! >child; kill $(cat pid); wait');
    scene.kubeconfig({ prod: { ...(await scene.cluster()), user: execUser('login') } }, HOME_CONFIG);
    const result = await shell('echo $$ >pid; exec kubectl get pods', {
      env: { KUBECTL_SKEW_TIMEOUT: '1000' },
    });
    expect(result.signal).toBe('SIGTERM');
    await until(() => hasEnded(Number(readFileSync(scene.at('work/child'), 'utf8'))));
  });

  test("keeps a plugin's time limit", async ({ scene }) => {
    const shell = await start(scene);
    scene.write('bin/login', '#!/bin/sh\necho waiting >&2; sleep 1000');
    scene.kubeconfig({ prod: { ...(await scene.cluster()), user: execUser('login') } }, HOME_CONFIG);
    expect(await shell('KUBECTL_SKEW_TIMEOUT=1 kubectl get')).toMatchObject({
      ...warned('did not finish in 3 s'),
      stderr: expect.stringMatching(/^waiting\n/),
    });
  });

  test('still trusts NODE_EXTRA_CA_CERTS, and still verifies under NODE_TLS_REJECT_UNAUTHORIZED=0', async ({
    scene,
  }) => {
    const shell = await start(scene);
    const prod = {
      ...(await scene.cluster('v1.30.1')),
      cluster: { 'certificate-authority-data': undefined },
    };
    scene.kubeconfig({ prod }, HOME_CONFIG);
    expect(await shell('NODE_TLS_REJECT_UNAUTHORIZED=0 kubectl get')).toMatchObject(warned('not trusted'));
    const env = { NODE_EXTRA_CA_CERTS: scene.write('ca.pem', ca.cert) };
    expect(await shell('kubectl get', { env })).toMatchObject({ stdout: 'v1.30.14 get\n', stderr: '' });
  });

  test.skipIf(!CAN_ISOLATE)('leaves no claim to wait for on a full disk', async ({ scene }) => {
    const shell = await start(scene);
    scene.kubeconfig({ prod: await scene.cluster('v1.30.1') }, HOME_CONFIG);
    const wrap = isolated(
      `mkdir -p ${shell.memory}`,
      `mount -t tmpfs -o size=4k none ${shell.memory}`,
      `head -c 4096 /dev/zero >${shell.memory}/filler`,
    );
    const result = await shell(`kubectl get; cd ${shell.memory}; echo *`, { wrap });
    expect(result).toMatchObject({ stdout: 'v1.30.14 get\nfiller\n', stderr: '' });
  });
});

describe.for([
  ["the action's script", dispatching],
  ["a laptop's script", scripted],
])('%s', ([, start]) => {
  test('adds no error of ours if it is ended just before our answer', async ({ scene }) => {
    const shell = await start(scene);
    const script = readFileSync((await shell('command -v kubectl')).stdout.trim(), 'utf8');
    const [, request] = /"\$skew_node" -- (.*) "\$@"/.exec(script);
    // Nothing reads our program's answer, as when the script is gone.
    expect(await shell(`node ${request} config view | true`)).toMatchObject({ stderr: '' });
  });

  test.for([['dash'], ['busybox', 'sh'], ['bash', '--posix']])(
    'works under %s',
    async ([name, ...flags], { scene, skip }) => {
      skip(lacks(name));
      const shell = await start(scene);
      writePlugin(scene, 'bin/login', { check: "env.NODE_OPTIONS === '--no-warnings'" });
      scene.kubeconfig(
        { prod: { ...(await scene.cluster('v1.30.1')), user: execUser('login') } },
        HOME_CONFIG,
      );
      const call = `${find(name)} ${flags.join(' ')} -eu "$(command -v kubectl)" get '' 'a  b'`;
      const env = { NODE_OPTIONS: '--no-warnings' };
      expect(await shell(call, { env })).toMatchObject({
        code: 0,
        stdout: 'v1.30.14 get  a  b\n',
        stderr: '',
      });
      expect(await shell(call, { env: { KUBECTL_SKEW_MAX_SKEW: '5' } })).toMatchObject({
        code: 2,
        stdout: '',
      });
    },
  );
});
