import { dirname, join } from 'node:path';
import { isFields } from '../collections.ts';
import { notesFolder } from '../dispatch/job/notes.ts';
import { saveStep } from '../dispatch/job/step-file.ts';
import { CMD_TRAPS } from '../dispatch/script/cmd-script.ts';
import { writeScript } from '../dispatch/script/write-script.ts';
import { linkByMinor, type PathEntry } from '../install/links.ts';
import { kindOfOwnKubectl } from '../install/own-kubectl.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import type { SettingValues } from '../settings/definitions.ts';
import { makeDirectory, readJson } from '../system/files.ts';
import { type Host, makeTempDir } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';

const STEP_FILE = 'dispatch.json';

export const CMD_NOTICE = `With {dispatch} on Windows, ${CMD_TRAPS} Use "shell: bash", "call kubectl", or the binary in the kubectl-path output.`;

/**
 * Makes a directory for PATH, with a `kubectl` script that starts `dispatcher` on each call. The `path` in the
 * result is the default kubectl's binary, and not the script.
 */
export function setUpDispatch(
  kubectls: readonly Kubectl[],
  dispatcher: string,
  values: SettingValues,
  host: Host,
): (PathEntry & { notes: string }) | undefined {
  const [kubectl] = kubectls;
  if (!kubectl) return undefined;
  const root = makeTempDir(host);
  const [directory, stepFile] = [join(root, 'bin'), join(root, STEP_FILE)];
  const notes = notesFolder(stepFile);
  makeDirectory(notes);
  saveStep(stepFile, values, kubectl, host);
  const strictIsInput = values.origins.strict?.source === 'input';
  const step = { file: stepFile, notes, kubectl: kubectl.path, strict: values.strict, strictIsInput };
  writeScript(directory, { nodes: [process.execPath], dispatcher, step }, host);
  linkByMinor(directory, kubectls, host);
  return { directory, path: kubectl.path, notes };
}

/** If the kubectl on PATH is the script of an earlier step of this job: whether that step has `strict`. */
export function earlierDispatch(host: Host): { strict: boolean } | undefined {
  const [path] = findPrograms('kubectl', host);
  if (!path || kindOfOwnKubectl(path) !== 'script') return undefined;
  // The earlier step may be of another release, so only this one field is read.
  const settings = readJson(join(dirname(path), '..', STEP_FILE))?.settings;
  return isFields(settings) ? { strict: settings.strict === true } : undefined;
}
