// The process always ends, and a failure always says why.
import { execFileSync } from 'node:child_process';
import { constants } from 'node:fs';
import net from 'node:net';
import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { kubeconfigOf } from '../../support/cluster.js';
import { listen } from '../../support/listen.js';
import { DIST } from '../../support/paths.js';
import { expectFailure, expectSuccess, test } from '../../support/test.js';

describe('a forced exit', () => {
  /** Reports both kinds: process.exit, which can deadlock, and the shell that takes its place on Node 24. */
  const HOOK = `
    const { exit, execve } = process;
    const report = (kind) => require('node:fs').writeSync(2, 'forced by ' + kind + '\\n');
    process.exit = (...args) => (report('process.exit'), exit(...args));
    process.execve = (...args) => (args[0] === '/bin/sh' && report('the shell'), execve(...args));`;
  const watching = (scene) => ({ env: { NODE_OPTIONS: `--require ${scene.write('hook.cjs', HOOK)}` } });

  test('is not needed after a download, a reuse, a failure or a dispatched call', async ({ scene }) => {
    scene.kubeconfig({ prod: await scene.cluster() }, 'home/.kube/config');
    for (const [args, code] of [
      [['install'], 0],
      [['install'], 0],
      [['install', '1.40'], 1],
      [['kubectl', 'get'], 0],
    ]) {
      expect(await scene.cli(args, watching(scene))).toMatchObject({
        code,
        stderr: expect.not.stringContaining('forced'),
      });
    }
  });

  test('goes through the shell when a request that nobody needs is still open', async ({ scene }) => {
    const { url } = await scene.mirror([], { intercept: (request) => request.url.endsWith('.sha256') });
    const result = await scene.cli(['install', 'v1.33.9', '--mirror', `${url}/release`], watching(scene));
    expect(result).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/error: [^\n]*\nforced by the shell\n$/),
    });
  });

  test('leaves a shared pipe blocking', async ({ scene }) => {
    const { url } = await scene.mirror([], { intercept: (request) => request.url.endsWith('.sha256') });
    const script = '{ "$@" 2>&1; cat /proc/self/fdinfo/1; } | cat';
    const program = ['sh', '-c', script, 'sh', process.execPath, `${DIST}/cli.js`];
    const { stdout } = await scene.cli(['install', 'v1.33.9', '--mirror', `${url}/release`], { program });
    const flags = Number.parseInt(/error: .*flags:\s*(\d+)/s.exec(stdout)[1], 8);
    expect(flags & constants.O_NONBLOCK).toBe(0);
  });

  test("does not hang an install while V8's threads are busy", async ({ scene }) => {
    const program = [process.execPath, '--stress-concurrent-allocation', `${DIST}/cli.js`];
    for (let run = 0; run < 12; run++) {
      expect((await scene.cli(['install', '1.33', '--cache-dir', `c${run}`], { program })).code).toBe(0);
    }
  });
});

test('101 Switching Protocols is a failed probe, and a failed mirror', async ({ scene }) => {
  const reply = 'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n';
  const server = await scene.own(
    listen(
      net.createServer((socket) => socket.on('data', () => socket.write(reply))),
      'http',
    ),
  );
  const kubeconfig = scene.kubeconfig({ prod: server });
  expectSuccess(await scene.action({ kubeconfig }), { supported: 'unknown' }, /101 Switching/);
  expectFailure(await scene.action({ version: 'v1.30.14', mirror: server.url }), /101 Switching/);
});

describe('a file that is a pipe', () => {
  const pipe = (scene) => {
    execFileSync('mkfifo', [scene.at('work/pipe')]);
    return scene.at('work/pipe');
  };

  test('is read whole from a writer that is late and slow', async ({ scene }) => {
    scene.write('work/text', stringify(kubeconfigOf({ prod: await scene.cluster() })));
    const result = scene.action({ kubeconfig: pipe(scene) });
    await scene.run(['sh', '-c', 'sleep 1; { echo "# first"; sleep 0.2; cat text; } > pipe']);
    expectSuccess(await result, { supported: 'true' });
  });

  test('is given up on if nobody writes', async ({ scene }) => {
    const prod = { ...(await scene.cluster()), user: { tokenFile: pipe(scene) } };
    expectFailure(await scene.action({ kubeconfig: scene.kubeconfig({ prod }) }), /is a pipe.* 30 s/);
  });
});
