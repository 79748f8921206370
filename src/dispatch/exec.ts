import { accessSync, constants, fstatSync } from 'node:fs';
import { bestEffort, codeOf, failure } from '../errors.ts';
import { makeOutputBlocking } from '../system/exit.ts';

const FORWARDED = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Hands this process over to a program: its streams, signals and exit status become the program's. */
export async function execKubectl(program: string, args: string[]): Promise<void> {
  // kubectl would pass it on to credential plugins.
  delete process.env.KUBECTL_SKEW_MIRROR_TOKEN;
  try {
    // A failed execve aborts Node, with no chance to say why.
    accessSync(program, constants.X_OK);
    makeOutputBlocking();
    const descriptors = namedDescriptors(args);
    if (process.platform !== 'win32' && descriptors.length === 0) {
      process.execve?.(program, [program, ...args], process.env);
    }
    return await runAsChild(program, args, descriptors);
  } catch (error) {
    throw failure(
      'file',
      `Cannot run ${program} (${codeOf(error)}).`,
      'If it was removed, set kubectl up again.',
    );
  }
}

/** Node closes its low file descriptors on exec, so a child has to be given those that `-f <(…)` names. */
function namedDescriptors(args: readonly string[]): number[] {
  const text = [...args, process.env.KUBECONFIG].join(' ');
  const named = [...text.matchAll(/\/(?:dev|proc\/self)\/fd\/(\d+)/g)].map((match) => Number(match[1]));
  return named.filter((fd) => fd > 2 && bestEffort(() => fstatSync(fd)));
}

async function runAsChild(program: string, args: string[], descriptors: readonly number[]): Promise<void> {
  const { spawn } = await import('node:child_process');
  const stdio = Array.from({ length: Math.max(2, ...descriptors) + 1 }, (_, fd) =>
    fd < 3 || descriptors.includes(fd) ? fd : 'ignore',
  );
  // Before the start, or an early signal would end us and leave kubectl behind. A handler runs only after it.
  // On Windows the console tells the child itself, and a forwarded signal would kill it outright.
  for (const signal of FORWARDED) {
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  const child = spawn(program, args, { stdio });
  const [code, signal] = await new Promise<[number | null, NodeJS.Signals | null]>((resolve, reject) => {
    child.on('error', reject).on('exit', (...status) => resolve(status));
  });
  if (!signal) {
    process.exitCode = code;
    return;
  }
  // Node ignores some signals until a listener has come and gone.
  bestEffort(() => process.on(signal, () => {}).removeAllListeners(signal));
  process.exitCode = 128 + (await import('node:os')).constants.signals[signal];
  process.kill(process.pid, signal);
}
