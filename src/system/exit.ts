import { explain } from '../failure.ts';
import type { Log } from '../log.ts';
import { isLookingUp } from './resolver.ts';

/** Runs a front end's work as the whole process. Whatever goes wrong becomes one error, with no stack trace. */
export function runProgram(
  log: Log,
  work: () => Promise<void>,
  codeFor: (error: unknown) => number = () => 1,
): void {
  // Should the event loop run dry with the work unsettled, that must not look like success.
  process.exitCode = 1;
  let failed = false;
  const fail = (error: unknown): void => {
    // A reader that has gone, as with `| head`, fails every write, and that of the error too.
    if (failed) process.exit(codeFor(error));
    failed = true;
    log.error(explain(error));
    void exit(codeFor(error));
  };
  process.on('uncaughtException', fail);
  work().then(() => exit(0), fail);
}

/** Ends the process once its output is written, whatever sockets or look-ups were given up on. */
async function exit(code: number): Promise<never> {
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
  );
  // A look-up cannot be cancelled, and process.exit waits for its thread. Replacing the process does not.
  if (isLookingUp() && process.platform !== 'win32') {
    process.execve?.(process.execPath, [process.execPath, '-e', `process.exit(${code})`], {});
  }
  process.exit(code);
}
