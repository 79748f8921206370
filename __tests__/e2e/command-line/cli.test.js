import { cpSync, existsSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { COMMANDS } from '../../../src/cli/flags.ts';
import { readLinkedScript } from '../../../src/dispatch/script/write-script.ts';
import { standIn } from '../../support/binaries.js';
import { TOKEN } from '../../support/cluster.js';
import { freePort } from '../../support/listen.js';
import { DIST, ROOT } from '../../support/paths.js';
import { test } from '../../support/test.js';

const entry = (scene, version, cache = 'cache') => scene.at(cache, 'kubectl-linux', version, 'x64/kubectl');

describe('install', () => {
  test('prints only the path on stdout, and no workflow command or secret anywhere', async ({ scene }) => {
    scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
    for (const words of [/downloaded from .*Verified: checksum/s, /on this machine already/]) {
      const result = await scene.cli(['install', '--verbose'], {
        env: { GITHUB_ACTIONS: 'true', RUNNER_DEBUG: '1' },
      });
      expect(result).toMatchObject({
        code: 0,
        stdout: `${entry(scene, '1.33.9')}\n`,
        stderr: expect.stringMatching(words),
      });
      expect(result.stderr).toContain('(from KUBERLR_KUBEMIRRORURL)');
      expect(result.stderr).not.toMatch(new RegExp(`^::|${TOKEN}|\r`, 'm'));
    }
  });

  test('--json has the outputs by their names, and --link links each kubectl', async ({ scene }) => {
    const args = [
      '--cluster-version',
      '1.35',
      '--cluster-version=1.30',
      '--link',
      '~/bin',
      '--cache-dir',
      '../own',
    ];
    const { stdout, stderr } = await scene.cli(['install', '--json', ...args]);
    expect(JSON.parse(stdout)).toMatchObject({
      'kubectl-version': 'v1.35.2',
      'kubectl-path': entry(scene, '1.35.2', 'own'),
      'kubectl-versions': ['v1.30.14', 'v1.35.2'],
      supported: 'false',
    });
    expect(stderr).toMatch(/kubectl-skew: warning: No single kubectl/);
    expect(readdirSync(scene.at('home/bin'))).toEqual(['kubectl', 'kubectl1.30', 'kubectl1.35']);
    await scene.cli(['install', '--version', '1.31', '--link', '~/bin']);
    expect(realpathSync(scene.at('home/bin/kubectl'))).toBe(entry(scene, '1.31.9'));
  });

  test('with a version gets that one, and asks a cluster only if a flag names one', async ({ scene }) => {
    const cluster = await scene.cluster('v1.30.1');
    scene.kubeconfig({ prod: cluster }, 'home/.kube/config');
    expect((await scene.cli(['install', '1.33'])).stdout).toBe(`${entry(scene, '1.33.9')}\n`);
    expect(cluster.requests).toEqual([]);
    expect(await scene.cli(['install', '1.33', '--context', 'prod'])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/--version "1.33" does not fit.*set --allow-unsupported/),
    });
  });

  test('--link leaves a file of that name alone', async ({ scene }) => {
    const own = scene.write('home/bin/kubectl', 'my own');
    const result = await scene.cli(['install', '--link', '~/bin']);
    expect(result).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/is not a link. Move it away/),
    });
    expect(readFileSync(own, 'utf8')).toBe('my own');
  });

  test("uses the user's cache directory outside a runner", async ({ scene }) => {
    const env = { RUNNER_TOOL_CACHE: undefined, XDG_CACHE_HOME: scene.at('xdg') };
    expect((await scene.cli(['install'], { env })).stdout.trim()).toBe(
      entry(scene, '1.35.2', 'xdg/kubectl-skew'),
    );
  });

  test.for([['--no-allow-download'], ['--allow-download=false'], ['--allow-download', 'FALSE']])(
    '%s turns a switch off',
    async (flag, { scene }) => {
      const result = await scene.cli(['install', ...flag]);
      expect(result).toMatchObject({
        code: 1,
        stdout: '',
        stderr: expect.stringMatching(/error: .*allow-download is false/),
      });
    },
  );

  test.skipIf(!existsSync('/usr/bin/script'))('draws a bar on a terminal', async ({ scene }) => {
    await scene.mirror({ 'v1.33.9': standIn('v1.33.9', { size: 2 ** 20 }) }, { bytesPerSecond: 2 ** 20 });
    const { stdout } = await scene.cli([], {
      program: ['/usr/bin/script', '-qec', `node '${DIST}/cli.js' install`, '/dev/null'],
    });
    expect(stdout).toMatch(/\[#+\.+\] Downloading kubectl v1.33.9: 0.\d of 1.0 MiB/);
  });
});

test('a reader that has gone is no error', async ({ scene }) => {
  const program = ['bash', '--norc', '-c', `exec 5> >(exit); wait $!; node '${DIST}/cli.js' --help >&5`];
  expect(await scene.cli([], { program })).toMatchObject({ code: 0, stderr: '' });
});

test('matrix prints the outputs of matrix mode', async ({ scene }) => {
  const { stdout } = await scene.cli(['matrix', '--cluster-version', '1.34.1', '--upgrade-to', '1.35']);
  const versions = ['v1.34.5', 'v1.35.2'];
  expect(JSON.parse(stdout)).toMatchObject({
    'kubectl-versions': versions,
    'upgrade-path': versions,
    'kubectl-path': '',
  });
  expect(scene.files('cache')).toEqual([]);
});

test('list shows local and remote releases, and remove takes only ours', async ({ scene }) => {
  const system = scene.write('system/kubectl1.30.2', standIn('v1.30.2'));
  await scene.cli(['install', '--version', '1.33']);
  const listed = async (...args) =>
    (await scene.cli(['list', ...args])).stdout
      .trim()
      .split('\n')
      .map((line) => line.split(/ +/).join(' '));
  expect(await listed()).toEqual([
    `v1.33.9 tool-cache ${entry(scene, '1.33.9')}`,
    `v1.30.2 system ${system}`,
  ]);
  expect(await listed('--remote')).toEqual([
    'v1.35.2',
    'v1.34.5',
    'v1.33.9',
    'v1.32.3',
    'v1.31.9',
    'v1.30.14',
  ]);

  expect(await scene.cli(['remove', '1.30.2'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/not in the cache.*v1.33.9/),
  });
  expect(await scene.cli(['remove', 'v1.33.9'])).toMatchObject({ code: 0, stdout: '' });
  expect(scene.files('cache')).toEqual([]);
  expect(JSON.parse((await scene.cli(['list', '--json'])).stdout)).toEqual([
    { version: 'v1.30.2', source: 'system', path: system },
  ]);
});

test('remove says so if it leaves the kubectl on PATH dangling', async ({ scene }) => {
  for (const [version, folder] of [
    ['1.32', '../bin'],
    ['1.33', '../elsewhere'],
  ]) {
    await scene.cli(['install', version, '--link', folder]);
  }
  expect((await scene.cli(['remove', 'v1.33.9'])).stderr).not.toContain('warning');
  expect(await scene.cli(['remove', 'v1.32.3'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`warning: ${scene.at('bin/kubectl')}, the kubectl on PATH`),
  });
});

describe('kubectl', () => {
  test('chooses for each call, and through a link of that name too', async ({ scene }) => {
    const [old, fresh] = await Promise.all([scene.cluster('v1.30.1'), scene.cluster('v1.35.1')]);
    scene.kubeconfig({ old, fresh }, 'home/.kube/config');
    expect(
      await scene.cli([
        '--patch',
        'zero',
        'kubectl',
        '--context',
        'fresh',
        'get',
        '--help=false',
        '--version',
      ]),
    ).toMatchObject({
      stdout: 'v1.35.0 --context fresh get --help=false --version\n',
      stderr: '',
    });
    symlinkSync(`${DIST}/cli.js`, scene.at('bin/kubectl'));
    for (const _ of [1, 2]) {
      expect((await scene.cli(['get', 'pods'], { program: ['kubectl'] })).stdout).toBe('v1.30.14 get pods\n');
    }
    expect([old.requests.length, fresh.requests.length]).toEqual([1, 1]);
  });

  test.for(['', '--help', '-- get', '--strict --no-verbose --mirror', 'exec pod -- kubectl --json'])(
    'passes on "%s" untouched',
    async (line, { scene }) => {
      scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
      const args = ['--version', '1.33', 'kubectl', ...(line.match(/\S+/g) ?? [])];
      expect(await scene.cli(args)).toMatchObject({ code: 0, stdout: `v1.33.9 ${line}\n` });
    },
  );

  test('through the script or a link, does not load commander', async ({ scene }) => {
    scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
    cpSync(DIST, scene.at('dist'), { recursive: true });
    rmSync(scene.at('dist/vendor/commander.js'));
    symlinkSync(scene.at('dist/cli.js'), scene.at('bin/kubectl'));
    const cli = ['node', scene.at('dist/cli.js')];
    for (const program of [[...cli, '__which'], [...cli, '__run'], ['kubectl']]) {
      expect(await scene.cli(['get'], { program })).toMatchObject({
        code: 0,
        stdout: expect.stringContaining('1.33.9'),
        stderr: '',
      });
    }
    // Our own commands do need the file.
    expect((await scene.cli(['list'], { program: cli })).stderr).toContain('vendor/commander.js');
  });

  test('with no answer and no kubectl, fetches the fallback', async ({ scene }) => {
    scene.kubeconfig({ down: { url: `https://127.0.0.1:${await freePort()}` } }, 'home/.kube/config');
    expect(await scene.cli(['kubectl', 'get'])).toMatchObject({
      stdout: 'v1.34.5 get\n',
      stderr: expect.stringMatching(/warning.*refused/),
    });
  });
});

test('--help shows every command and examples, and --version our own', async ({ scene }) => {
  const { stdout, code } = await scene.cli(['--help']);
  expect(code).toBe(0);
  expect(stdout.match(/(?<=^ {2})[a-z]+(?= )/gm)).toEqual([...Object.keys(COMMANDS), 'help']);
  expect(stdout).toContain('Examples:');
  expect((await scene.cli(['--version'])).stdout).toBe(
    `${JSON.parse(readFileSync(`${ROOT}/package.json`)).version}\n`,
  );
});

test.for(Object.keys(COMMANDS))('%s has help of its own', async (command, { scene }) => {
  const { stdout, code } = await scene.cli(['help', command]);
  expect(code).toBe(0);
  expect([...stdout.matchAll(/^ {2}--([a-z-]+)/gm)].map(([, name]) => name).sort()).toEqual(
    COMMANDS[command].flags.toSorted(),
  );
  expect(stdout).toContain(`Examples:\n  kubectl-skew ${command}`);
  expect(stdout).not.toContain('undefined');
  expect(stdout, 'a flag with no description').not.toMatch(/^ {2}--[a-z-]+( <.*>)? *(\(default.*)?$/m);
  // After "kubectl", a flag is kubectl's own.
  if (command !== 'kubectl') expect((await scene.cli([command, '--help'])).stdout).toBe(stdout);
});

test.for([
  ['link --strict out', { strict: 'true' }],
  ['link --strict false out', { strict: 'false' }],
  ['--no-strict link out --strict=TRUE', { strict: 'true' }],
  ['--system-path /a link out --system-path=/b', { 'system-path': '/a\n/b' }],
  [
    'link --system-path kubectl --system-path=--strict -- out',
    { 'system-path': expect.stringMatching(/kubectl\n.*--strict$/) },
  ],
])('reads the flags and the operand of %s', async ([line, stored], { scene }) => {
  const script = scene.at('work/out/kubectl');
  expect(await scene.cli(line.split(' '))).toMatchObject({ code: 0, stdout: `${script}\n` });
  expect(JSON.parse(readLinkedScript(script).stored)).toEqual(stored);
});

test.for([
  [['--json'], /A command is missing/],
  [['frobnicate'], /no command "frobnicate"/],
  [['install', `--mirror-tokn=${TOKEN}`], /no flag "--mirror-tokn"/],
  [['install', '--dispatch'], /no flag "--dispatch"/],
  [['install', `--mirror-token ${TOKEN}`], /--mirror-token is not written correctly/],
  [['install', `-t${TOKEN}`], /no flag "-t"/],
  [['install', `--strict=${TOKEN}`], /--strict is a switch/],
  [['install', `--no-strict=${TOKEN}`], /--no-strict is not written correctly/],
  [['--mirror-token', 'Bearer', TOKEN, 'install'], /no such command/],
  [['help', `--mirror-token=${TOKEN}`], /no such command/],
  [['list', TOKEN], /too many arguments/],
  [['install', '--context', `--mirror-token=${TOKEN}`], /--context needs a value/],
  [['x\n::error::\x1b[2J'], /^kubectl-skew: error: There is no command "x\\n::error::\\u001b\[2J".*\n$/],
  [['install', '--context'], /'--context <NAMES>' argument missing/],
  [['install', '--context', '--json'], /--context needs a value/],
  [['install', '1.33', '--version', '1.34'], /given twice/],
  [['install', '1.33', '1.34'], /too many arguments.*See kubectl-skew help install/],
  [['install', '--cluster-version', '4.15'], /error: --cluster-version "4.15"/],
  [['install', '--max-skew', '5'], /max-skew "5"/],
  [['matrix', '--link', 'x'], /--link does not apply to matrix/],
  [['--context', 'x', 'kubectl', 'get'], /own flags after "kubectl"/],
  [['install', ''], /argument is empty/],
  [['help', 'instal'], /no command "instal"/],
  [['remove'], /missing required argument 'VERSION'.*See kubectl-skew help remove/],
  [['remove', '../..'], /is not a release/],
])('%j is a usage error', async ([args, pattern], { scene }) => {
  const result = await scene.cli(args);
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(pattern) });
  expect(result.stderr).not.toContain(TOKEN);
});
