import { codeOf } from '../failure.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { seconds } from '../words.ts';
import { loadSpawn, startFamily } from './children.ts';
import { decodeText } from './files.ts';
import type { Env } from './host.ts';

export interface RunResult {
  stdout: string;
  stderr: string;
  /** What went wrong, as in "it <problem>". */
  problem?: string;
}

/** A program may leave a daemon behind that holds its pipes open; its own output is in by then. */
const DRAIN_MS = 500;

/** Runs a program with no stdin and no shell. Past the deadline or the output limit, ends it with its children. */
export async function run(program: string, args: string[], env: Env, timeoutMs: number): Promise<RunResult> {
  const spawn = await loadSpawn();
  const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] };

  const problem = await new Promise<string | undefined>((resolve, reject) => {
    const { child, end, release } = startFamily(spawn, program, args, {
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const finish = (outcome: string | undefined): void => {
      clearTimeout(timer);
      release();
      child.stdout?.destroy();
      child.stderr?.destroy();
      resolve(outcome);
    };
    const stop = (reason: string): void => {
      end();
      finish(reason);
    };
    const timer = setTimeout(() => stop(`did not finish in ${seconds(timeoutMs)}`), timeoutMs);

    for (const name of ['stdout', 'stderr'] as const) {
      let size = 0;
      child[name]?.on('data', (chunk: Buffer) => {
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
