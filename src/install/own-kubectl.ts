// Recognizes our own `kubectl` on PATH: the script that we write, or a symbolic link to our command line.
import { readFileSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { bestEffort } from '../errors.ts';
import { chunksOf, isFile } from '../system/files.ts';

/** Each script and the launcher hold this text. Later releases recognize them by it, so it must not change. */
export const SCRIPT_MARK = 'Written by setup-kubectl-skew.';

/** The sh script, the kubectl.cmd of earlier releases, and the launcher. */
const SCRIPT_STARTS = [`#!/bin/sh\n# ${SCRIPT_MARK}`, `@rem ${SCRIPT_MARK}`, 'MZ'];

/** Whether `path` is our script, which on Windows is the launcher, or a link to our command line. Nothing is run. */
export function kindOfOwnKubectl(path: string): 'script' | 'link' | undefined {
  if (!isFile(path)) return undefined;
  return bestEffort(() => {
    const [chunk] = chunksOf(path);
    const start = chunk?.toString('latin1') ?? '';
    if (SCRIPT_STARTS.some((text) => start.startsWith(text)) && start.includes(SCRIPT_MARK)) return 'script';
    const target = realpathSync(path);
    return basename(target) === 'cli.js' && readFileSync(target).includes('KUBECTL_SKEW_')
      ? 'link'
      : undefined;
  });
}

/** The file beside each .exe that we write on Windows. It holds a launcher's settings, or a link's digest. */
export function skewFile(exe: string): string {
  return `${exe}.skew`;
}
