import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Starts a program. The promise returns how it ended and what it wrote, and has the process as `child`.
 * With `input: null`, stdin stays open.
 */
export function launch([program, ...args], { input = '', ...options }) {
  // In a session of its own, a child cannot open the terminal of the person who runs the tests.
  const child = spawn(program, args, { detached: process.platform !== 'win32', ...options });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {});
  if (input !== null) child.stdin.end(input);
  const ended = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...output }));
  });
  return Object.assign(ended, { child, output });
}

/** Waits for something that another process will do. */
export async function until(condition) {
  for (const end = Date.now() + 30_000; !(await condition()); await sleep(10)) {
    if (Date.now() > end) throw new Error(`Never came true: ${condition}`);
  }
}
