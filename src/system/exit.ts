import { isLookingUp } from './resolver.ts';

/** Ends the process once its output is written, whatever sockets or look-ups were given up on. */
export async function exit(code: number): Promise<never> {
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
  );
  // A look-up cannot be cancelled, and process.exit waits for its thread. Replacing the process does not.
  if (isLookingUp() && process.platform !== 'win32') {
    process.execve?.(process.execPath, [process.execPath, '-e', `process.exit(${code})`], {});
  }
  process.exit(code);
}
