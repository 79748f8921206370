import type { ChildProcess } from 'node:child_process';
import { codeOf } from '../failure.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { seconds } from '../words.ts';
import { bestEffort, decodeText } from './files.ts';
import type { Env } from './host.ts';

export interface RunResult {
  stdout: string;
  stderr: string;
  /** What went wrong, as in "it <problem>". */
  problem?: string;
}

const WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A program may leave a daemon behind that holds its pipes open; its own output is in by then. */
const DRAIN_MS = 500;

/** Runs a program with no stdin and no shell. Past the deadline or the output limit, ends it with its children. */
export async function run(program: string, args: string[], env: Env, timeoutMs: number): Promise<RunResult> {
  // Node cannot start a .cmd file by itself.
  const { spawn } = WINDOWS ? (await import('cross-spawn')).default : await import('node:child_process');
  const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] };

  const problem = await new Promise<string | undefined>((resolve, reject) => {
    const child = spawn(program, args, {
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: !WINDOWS,
      windowsHide: true,
    });
    const endTree = (): void =>
      void bestEffort(() =>
        WINDOWS
          ? spawn('taskkill', ['/pid', String(child.pid), '/t', '/f'], {
              stdio: 'ignore',
              detached: true,
            }).on('error', () => child.kill())
          : process.kill(-Number(child.pid), 'SIGKILL'),
      );
    const finish = (outcome: string | undefined): void => {
      clearTimeout(timer);
      forget(child);
      child.stdout.destroy();
      child.stderr.destroy();
      resolve(outcome);
    };
    const stop = (reason: string): void => {
      endTree();
      finish(reason);
    };
    const timer = setTimeout(() => stop(`did not finish in ${seconds(timeoutMs)}`), timeoutMs);
    track(child, endTree);

    for (const name of ['stdout', 'stderr'] as const) {
      let size = 0;
      child[name].on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size > LIMITS.textBytes) stop(`wrote output ${overLimit(LIMITS.textBytes)}`);
        else output[name].push(chunk);
      });
    }
    child.on('error', (error) => {
      reject(error);
      finish(undefined);
    });
    child.on('exit', (code, signal) => {
      const outcome = signal ? `was ended by ${signal}` : code ? `exited with code ${code}` : undefined;
      setTimeout(finish, DRAIN_MS, outcome).unref();
      child.on('close', () => finish(outcome));
    });
  }).catch((error: unknown) => `could not be started (${codeOf(error)})`);

  const text = (chunks: Buffer[]): string => decodeText(Buffer.concat(chunks));
  return { stdout: text(output.stdout), stderr: text(output.stderr), problem };
}

/** Children lead their own process groups, so a signal to us, or our exit, would not reach them by itself. */
const running = new Map<ChildProcess, () => void>();

function track(child: ChildProcess, endTree: () => void): void {
  if (running.size === 0) listen('on');
  running.set(child, endTree);
}

function forget(child: ChildProcess): void {
  if (running.delete(child) && running.size === 0) listen('off');
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', endAll);
  for (const signal of SIGNALS) process[method](signal, dieOf);
}

function endAll(): void {
  for (const endTree of running.values()) endTree();
}

function dieOf(signal: NodeJS.Signals): void {
  endAll();
  listen('off');
  process.kill(process.pid, signal);
}
