import { accessSync, constants, fstatSync } from 'node:fs';
import { bestEffort, codeOf, failure } from '../../errors.ts';
import { makeOutputBlocking } from '../../system/exit.ts';
import { useDefaultAction } from '../../system/terminal-mode.ts';

const FORWARDED = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Hands this process over to a program: its streams, signals and exit status become the program's. */
export async function execKubectl(program: string, args: string[]): Promise<void> {
  // Remove the mirror's token, as kubectl would pass it on to credential plugins.
  delete process.env.KUBECTL_SKEW_MIRROR_TOKEN;
  try {
    // Check first that the program can run: a failed execve aborts Node, with no chance to say why.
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

/** The descriptors that the arguments name, as with `-f <(…)`. execve would close them, so kubectl runs as a child. */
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
  // Install the handlers before kubectl starts. Otherwise an early signal would end only us, and leave kubectl
  // running. On Windows the console signals kubectl itself, and forwarding the signal would kill kubectl at once.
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
  // kubectl died of a signal, so we end by the same signal. Node ignores some signals, such as SIGPIPE.
  useDefaultAction(signal);
  process.exitCode = 128 + (await import('node:os')).constants.signals[signal];
  process.kill(process.pid, signal);
}
