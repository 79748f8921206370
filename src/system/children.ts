import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { bestEffort } from './files.ts';

/** A child process that can be ended together with all that it started. */
export interface Family {
  child: ChildProcess;
  end(): void;
  /** Stops watching it. */
  release(): void;
}

const WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Children lead their own process groups, so a signal to us, or our exit, would not reach them by itself. */
const watched = new Set<() => void>();

export type Spawn = (program: string, args: string[], options: SpawnOptions) => ChildProcess;

export async function loadSpawn(): Promise<Spawn> {
  // Node cannot start a .cmd file by itself.
  return (WINDOWS ? (await import('cross-spawn')).default : await import('node:child_process')).spawn;
}

/** Starts a program that does not outlive this process. */
export function startFamily(spawn: Spawn, program: string, args: string[], options: SpawnOptions): Family {
  let child: ChildProcess;
  const end = (): void =>
    void bestEffort(() => {
      if (!WINDOWS) return process.kill(-Number(child.pid), 'SIGKILL');
      const killer = spawn('taskkill', ['/pid', String(child.pid), '/t', '/f'], {
        stdio: 'ignore',
        detached: true,
      });
      return killer.on('error', () => child.kill());
    });
  const release = (): void => {
    if (watched.delete(end) && watched.size === 0) listen('off');
  };

  // Watched before it starts: a signal in between would leave it behind.
  if (watched.size === 0) listen('on');
  watched.add(end);
  try {
    child = spawn(program, args, { ...options, detached: !WINDOWS, windowsHide: true });
  } catch (error) {
    release();
    throw error;
  }
  return { child, end, release };
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', endAll);
  for (const signal of SIGNALS) process[method](signal, dieOf);
}

function endAll(): void {
  for (const end of watched) end();
}

function dieOf(signal: NodeJS.Signals): void {
  endAll();
  listen('off');
  process.kill(process.pid, signal);
}
