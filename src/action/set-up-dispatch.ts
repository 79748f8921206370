import { join } from 'node:path';
import { CMD_TRAPS } from '../dispatch/cmd-script.ts';
import { writeScript } from '../dispatch/script.ts';
import { saveStep } from '../dispatch/step-file.ts';
import { linkByMinor, type PathEntry } from '../install/links.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import type { SettingValues } from '../settings/definitions.ts';
import { type Host, makeTempDir } from '../system/host.ts';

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
): PathEntry | undefined {
  const [kubectl] = kubectls;
  if (!kubectl) return undefined;
  const root = makeTempDir(host);
  const [directory, stepFile] = [join(root, 'bin'), join(root, 'dispatch.json')];
  saveStep(stepFile, values, kubectl, host);
  const strictIsInput = values.origins.strict?.source === 'input';
  const step = { file: stepFile, kubectl: kubectl.path, strict: values.strict, strictIsInput };
  writeScript(directory, { nodes: [process.execPath], dispatcher, step }, host);
  linkByMinor(directory, kubectls, host);
  return { directory, path: kubectl.path };
}
