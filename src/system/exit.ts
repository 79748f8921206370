import { existsSync } from 'node:fs';
import { failure, hasCode, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';
import { leaveTerminalModeAlone } from './terminal-mode.ts';

export function isNodeTooOld(version: string): boolean {
  const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  return major < 20 || (major === 20 && minor < 3);
}

/** After the work is done, abandoned sockets and children may keep the process alive for this long. */
const LINGER_MS = 100;

export const REFUSED_EXIT_CODE = 2;

const SHELL = '/bin/sh';

type Pipe = { _handle?: { setBlocking?(blocking: boolean): void } };

/** Runs a front end's work as the whole process. Whatever goes wrong becomes one error, with no stack trace. */
export function runProgram(log: Log, work: () => Promise<void>, usageExitCode = 1): void {
  let state: 'working' | 'done' | 'failed' = 'working';
  function fail(error: unknown): void {
    // Report only the first error. If stdout is a closed pipe, as after `| head`, writing the error would raise
    // another error.
    if (state === 'failed') return;
    state = 'failed';
    log.error(problemOf(error));
    if (hasCode(error, 'refused')) process.exitCode = REFUSED_EXIT_CODE;
    else process.exitCode = hasCode(error, 'usage') ? usageExitCode : 1;
    exitSoon();
  }
  leaveTerminalModeAlone();
  // Node warns of variables such as NODE_TLS_REJECT_UNAUTHORIZED, which are meant for other programs. We do not obey them.
  process.removeAllListeners('warning');
  process.on('uncaughtException', fail);
  process.on('beforeExit', () => {
    if (state === 'working') fail(new Error('it was waiting for something that can no longer happen'));
  });
  // Some runners start an action with their image's own Node, whatever action.yml asks for.
  if (isNodeTooOld(process.versions.node)) {
    const remedy = 'Put a newer node on PATH. With act, Gitea or Forgejo, use a runner image that has one.';
    fail(
      failure('install', `Node ${process.versions.node} is too old: this needs Node 20.3 or later.`, remedy),
    );
    return;
  }
  work().then(() => {
    if (state === 'working') state = 'done';
    exitSoon();
  }, fail);
}

/** Lets the process end by itself if it can. `process.exit` can deadlock with V8's threads (nodejs/node#54918). */
function exitSoon(): void {
  setTimeout(forceExit, LINGER_MS).unref();
}

/** Ends the process although an abandoned request or child is still open. Waits until our output is written. */
async function forceExit(): Promise<void> {
  const streams = [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((done) => stream.write('', done))));
  // Replace this process with a shell that just exits. Unlike process.exit, that cannot deadlock, and does not wait
  // for a stuck DNS query.
  if (process.execve && process.platform !== 'win32' && existsSync(SHELL)) {
    const code = Number(process.exitCode ?? 0);
    process.emit('exit', code);
    makeOutputBlocking();
    process.execve(SHELL, [SHELL, '-c', `exit ${code}`], {});
  }
  process.exit();
}

/**
 * Makes stdout and stderr blocking again. Node makes a pipe non-blocking, and undoes that only at a normal exit.
 * Other programs that share the pipe would then lose output with EAGAIN. Call this before any exec.
 */
export function makeOutputBlocking(): void {
  for (const stream of [process.stdout, process.stderr]) (stream as Pipe)._handle?.setBlocking?.(true);
}

const ENDING_SIGNALS = new Set<NodeJS.Signals>(['SIGINT', 'SIGTERM', 'SIGHUP']);

/** From now on, SIGHUP does not end this process. */
export function ignoreHangUp(): void {
  ENDING_SIGNALS.delete('SIGHUP');
  process.on('SIGHUP', () => {});
}

/** Calls `cleanUp` if this process exits or is ended by a signal. Returns a function that removes the listeners. */
export function onProcessEnd(cleanUp: () => void): () => void {
  const listen = (method: 'on' | 'off'): void => {
    process.setMaxListeners(0)[method]('exit', cleanUp);
    for (const signal of ENDING_SIGNALS) process[method](signal, onSignal);
  };
  // Clean up, and then send the signal again. With our listeners removed, the signal ends the process as usual.
  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp();
    listen('off');
    process.kill(process.pid, signal);
  };
  listen('on');
  return () => listen('off');
}
