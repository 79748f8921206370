import { existsSync } from 'node:fs';
import { failure, hasCode, problemOf } from '../errors.ts';
import type { Log } from '../log.ts';

/** Some runners start an action with their image's own Node, whatever action.yml asks for. */
const OLDEST_NODE = 20;

/** How long sockets and programs that were given up on may keep the process alive after its work is done. */
const LINGER_MS = 100;

export const REFUSED_EXIT_CODE = 2;

const SHELL = '/bin/sh';

type Pipe = { _handle?: { setBlocking?(blocking: boolean): void } };

/** Runs a front end's work as the whole process. Whatever goes wrong becomes one error, with no stack trace. */
export function runProgram(log: Log, work: () => Promise<void>, usageExitCode = 1): void {
  let state: 'working' | 'done' | 'failed' = 'working';
  function fail(error: unknown): void {
    // A reader that has gone, as with `| head`, fails every write, and that of the error too.
    if (state === 'failed') return;
    state = 'failed';
    log.error(problemOf(error));
    if (hasCode(error, 'refused')) process.exitCode = REFUSED_EXIT_CODE;
    else process.exitCode = hasCode(error, 'usage') ? usageExitCode : 1;
    exitSoon();
  }
  process.on('uncaughtException', fail);
  process.on('beforeExit', () => {
    if (state === 'working') fail(new Error('it was waiting for something that can no longer happen'));
  });
  if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE) {
    fail(
      failure(
        'install',
        `Node ${process.versions.node} is too old: this needs Node ${OLDEST_NODE} or later.`,
        'Put a newer node on PATH. With act, Gitea or Forgejo, use a runner image that has one.',
      ),
    );
    return;
  }
  work().then(() => {
    if (state === 'working') state = 'done';
    exitSoon();
  }, fail);
}

/** Lets the event loop drain, as `process.exit` can deadlock with V8's threads (nodejs/node#54918). */
function exitSoon(): void {
  setTimeout(forceExit, LINGER_MS).unref();
}

/** Something that was given up on still holds the event loop. Ends the process once its output is written. */
async function forceExit(): Promise<void> {
  const streams = [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((done) => stream.write('', done))));
  // A new program in this process cannot deadlock, and does not wait for a DNS query as process.exit does.
  if (process.execve && process.platform !== 'win32' && existsSync(SHELL)) {
    const code = Number(process.exitCode ?? 0);
    process.emit('exit', code);
    makeOutputBlocking();
    process.execve(SHELL, [SHELL, '-c', `exit ${code}`], {});
  }
  process.exit();
}

/**
 * Node makes a pipe non-blocking when it uses it, and undoes that only at a usual exit. Other programs share the pipe,
 * and would lose output with EAGAIN. So call this before another program takes over.
 */
export function makeOutputBlocking(): void {
  for (const stream of [process.stdout, process.stderr]) (stream as Pipe)._handle?.setBlocking?.(true);
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Calls `cleanUp` if this process exits or is ended by a signal. Returns the function that calls this off. */
export function onProcessEnd(cleanUp: () => void): () => void {
  const listen = (method: 'on' | 'off'): void => {
    process.setMaxListeners(0)[method]('exit', cleanUp);
    for (const signal of SIGNALS) process[method](signal, onSignal);
  };
  // Once the last listener is gone, the signal has its usual effect.
  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp();
    listen('off');
    process.kill(process.pid, signal);
  };
  listen('on');
  return () => listen('off');
}
