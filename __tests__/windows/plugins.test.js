import { existsSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { execUser } from '../support/plugin.js';
import { startProxy } from '../support/proxy.js';
import { expectFailure, expectSuccess } from '../support/test.js';
import { kubectlExe, SYSTEM32, test } from './support/scene.js';

const LOGGED_IN = { 'cluster-version': 'v1.33.5' };

async function inputsFor(scene, command, fields) {
  const prod = { ...(await scene.cluster()), user: execUser(command, fields) };
  return { kubeconfig: scene.kubeconfig({ prod }, 'deploy/config'), fallback: 'fail' };
}

describe('a .cmd plugin', () => {
  test('is found on PATH, and gets its arguments whole and none of our inputs', async ({ scene }) => {
    const plugin = scene.plugin('bin/login.cmd');
    const args = ['get-token', 'two words', 'arn:aws:iam::1:role/a,b=c'];
    expectSuccess(await scene.action(await inputsFor(scene, 'login', { args })), LOGGED_IN);
    expect(plugin.runs()).toMatchObject([{ args }]);
    expect(Object.keys(plugin.runs()[0].env).join()).not.toMatch(/INPUT_/);
  });

  test('is found beside the kubeconfig, in a folder with a space', async ({ scene }) => {
    scene.plugin('deploy/my tools/login.bat');
    expectSuccess(await scene.action(await inputsFor(scene, '.\\my tools\\login')), LOGGED_IN);
  });

  test('is found through a PATH entry in quotes', async ({ scene }) => {
    scene.plugin('a b/login.cmd');
    const env = { Path: `${SYSTEM32};"${scene.win('a b')}"` };
    expectSuccess(await scene.action(await inputsFor(scene, 'login'), { env }), LOGGED_IN);
  });

  test('has its complaint passed on', async ({ scene }) => {
    scene.write('bin/login.cmd', '@echo The session has expired 1>&2\r\n@exit 3\r\n');
    expectFailure(await scene.action(await inputsFor(scene, 'login')), /login/, /session has expired/);
  });

  test("has variables that beat the job's, in any case", async ({ scene }) => {
    const plugin = scene.plugin('bin/login.cmd');
    const [jobs, plugins] = [await scene.own(startProxy()), await scene.own(startProxy())];
    const own = { https_proxy: plugins.url, AWS_PROFILE: 'plugin', path: SYSTEM32 };
    const inputs = await inputsFor(scene, 'login', {
      env: Object.entries(own).map(([name, value]) => ({ name, value })),
    });
    const result = await scene.action(inputs, { env: { HTTPS_PROXY: jobs.url, aws_profile: 'job' } });
    expectSuccess(result, LOGGED_IN);
    const seen = Object.entries(plugin.runs()[0].env);
    for (const [name, value] of Object.entries(own)) {
      const values = seen
        .filter(([other]) => other.toUpperCase() === name.toUpperCase())
        .map(([, text]) => text);
      expect(values, name).toEqual([value]);
    }
  });
});

/** Runs a step whose plugin starts a child that never ends. Returns that child's file. */
async function runHungPlugin(scene) {
  const flag = scene.flag();
  scene.write(
    'bin/login.cmd',
    `@"${scene.write('sdk/child.exe', kubectlExe('v0'))}" wait "${flag.path}"\r\n`,
  );
  const result = await scene.action({ ...(await inputsFor(scene, 'login')), timeout: 1 });
  expectFailure(result, /login/, /\b3 ?s/);
  return flag.reached();
}

test('a hung plugin is ended, with its children, before the step is', async ({ scene }) => {
  expect(await scene.isRunning(await runHungPlugin(scene))).toBe(false);
});

describe('no program is found through the working directory', () => {
  test('taskkill', async ({ scene }) => {
    scene.write('work/taskkill.cmd', `@echo ran> "${scene.win('ran')}"\r\n`);
    await runHungPlugin(scene);
    // This gives one that was not waited for the time to run.
    await scene.cmd('exit');
    expect(existsSync(scene.at('ran'))).toBe(false);
  });

  test('cmd.exe, when ComSpec is unset', async ({ scene }) => {
    scene.plugin('bin/login.cmd');
    scene.write('work/cmd.exe', kubectlExe('v0'));
    const result = await scene.action(await inputsFor(scene, 'login'), { env: { ComSpec: undefined } });
    expectSuccess(result, LOGGED_IN);
  });

  test('a plugin', async ({ scene }) => {
    const plugin = scene.plugin('work/login.cmd');
    const env = { Path: `.;".";;${scene.env.Path}` };
    expectFailure(await scene.action(await inputsFor(scene, 'login'), { env }), /login/, /PATH/);
    expect(plugin.runs()).toEqual([]);
  });
});
