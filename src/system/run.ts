import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { isAbsolute, join } from 'node:path';
import { bestEffort, codeOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { onProcessEnd } from './exit.ts';
import type { Env } from './host.ts';
import { decodeText } from './read-text.ts';

/** How a program ended. */
export type Ending =
  | { how: 'exited'; code: number }
  | { how: 'killed'; signal: string }
  | { how: 'not-started'; errorCode: string }
  | { how: 'timed-out' | 'too-much-output' };

interface RunResult {
  stdout: string;
  stderr: string;
  /** Absent if the program exited with code 0. */
  failed?: Ending;
}

const WINDOWS = process.platform === 'win32';
/** How long to wait for output after a program has exited. A daemon that it started may keep the pipes open. */
const DRAIN_MS = 500;
const TASKKILL_MS = 10_000;

/** For a program that may ask a person something on our terminal. */
export interface Terminal {
  /** The program gets our stdin too. */
  stdin: boolean;
}

/** Runs a program with no shell. Past its time limit or the output limit, it is killed with its children. */
export async function run(
  program: string,
  args: string[],
  env: Env,
  timeoutMs: number | undefined,
  { terminal, showsStderr }: { terminal?: Terminal; showsStderr?: boolean } = {},
): Promise<RunResult> {
  // A process group of its own lets us kill the program's children. But a program in such a group has no terminal.
  const hasOwnGroup = !WINDOWS && !terminal;
  const { spawn, spawnSync } = await import('node:child_process');
  const start = WINDOWS ? await windowsSpawn() : spawn;
  const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  let child: ChildProcess | undefined;
  let timer: NodeJS.Timeout | undefined;
  const kill = (): void =>
    void bestEffort(() => {
      if (hasOwnGroup) return process.kill(-Number(child?.pid), 'SIGKILL');
      // Send a program on the terminal SIGTERM, and not SIGKILL, so that it can turn the terminal's echo back on.
      if (!WINDOWS) return child?.kill('SIGTERM');
      // Wait for taskkill: it needs the program to be alive to find its children, and we may be about to exit.
      spawnSync(system32('taskkill.exe'), ['/pid', String(child?.pid), '/t', '/f'], {
        stdio: 'ignore',
        timeout: TASKKILL_MS,
        windowsHide: true,
      });
      return child?.kill();
    });

  // Register the clean-up before the program starts. Otherwise a signal just after the start would leave the
  // program running.
  const stopWatching = onProcessEnd(kill);
  const failed = await new Promise<Ending | undefined>((resolve, reject) => {
    const stop = (how: 'timed-out' | 'too-much-output'): void => {
      child?.stdout?.pause();
      child?.stderr?.pause();
      kill();
      resolve({ how });
    };
    child = start(program, args, {
      env,
      stdio: [terminal?.stdin ? 'inherit' : 'ignore', 'pipe', showsStderr ? 'inherit' : 'pipe'],
      detached: hasOwnGroup,
      windowsHide: !terminal,
    });
    if (timeoutMs) timer = setTimeout(stop, timeoutMs, 'timed-out');
    for (const name of ['stdout', 'stderr'] as const) {
      let size = 0;
      child[name]?.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size > LIMITS.textBytes) stop('too-much-output');
        else output[name].push(chunk);
      });
    }
    child.on('error', reject).on('exit', (code, signal) => {
      const exited: Ending | undefined = code ? { how: 'exited', code } : undefined;
      const ending: Ending | undefined = signal ? { how: 'killed', signal } : exited;
      setTimeout(resolve, DRAIN_MS, ending).unref();
      child?.on('close', () => resolve(ending));
    });
  }).catch((error: unknown): Ending => ({ how: 'not-started', errorCode: codeOf(error) }));

  clearTimeout(timer);
  stopWatching();
  child?.stdout?.destroy();
  child?.stderr?.destroy();
  const text = (chunks: Buffer[]): string => decodeText(Buffer.concat(chunks));
  return { stdout: text(output.stdout), stderr: text(output.stderr), failed };
}

/** Node cannot start a .cmd file by itself. */
async function windowsSpawn(): Promise<
  (program: string, args: string[], options: SpawnOptions) => ChildProcess
> {
  // cross-spawn takes its cmd.exe from this variable.
  if (!isAbsolute(process.env.ComSpec ?? '')) process.env.ComSpec = system32('cmd.exe');
  return (await import('cross-spawn')).default.spawn;
}

/** Windows would look for a bare name in the working directory first, which is the checkout. */
function system32(program: string): string {
  return join(process.env.SystemRoot || 'C:\\Windows', 'System32', program);
}
