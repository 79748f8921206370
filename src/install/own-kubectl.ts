// Recognizes our own `kubectl` on PATH: the script that we write, or a symbolic link to our command line.
import { readFileSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { bestEffort } from '../errors.ts';
import { isFile, startOf } from '../system/files.ts';

/**
 * A comment at the top of each script that we write. Later releases recognize earlier scripts by this text, so it
 * must not change.
 */
export const SCRIPT_MARK = 'Written by setup-kubectl-skew.';

const SCRIPT_STARTS = [`#!/bin/sh\n# ${SCRIPT_MARK}`, `@rem ${SCRIPT_MARK}`];

/** Whether `path` is a script that we wrote, or a symbolic link to our command line. Nothing is run. */
export function kindOfOwnKubectl(path: string): 'script' | 'link' | undefined {
  if (!isFile(path)) return undefined;
  return bestEffort(() => {
    const start = startOf(path);
    if (SCRIPT_STARTS.some((text) => start.startsWith(text))) return 'script';
    const target = realpathSync(path);
    return basename(target) === 'cli.js' && readFileSync(target).includes('KUBECTL_SKEW_')
      ? 'link'
      : undefined;
  });
}
