import { join } from 'node:path';
import { writeScript } from '../dispatch/script.ts';
import { type Step, saveStep } from '../dispatch/step-file.ts';
import { linkByMinor, type PathEntry } from '../install/links.ts';
import type { Kubectl } from '../policy/kubectl.ts';
import { type Host, makeTempDir } from '../system/host.ts';

export const CMD_NOTICE =
  'With {dispatch} on Windows, kubectl is a .cmd file. A "shell: cmd" step ends, without an error, after its first ' +
  'kubectl unless it says "call kubectl". pwsh loses the quotes inside an argument such as JSON. Use "shell: bash", ' +
  '"call kubectl", or the binary in the kubectl-path output.';

/** Makes a directory for PATH whose `kubectl` asks `dispatcher` on each call. The path to report is the real binary's. */
export function setUpDispatch(
  kubectls: readonly Kubectl[],
  dispatcher: string,
  { settings, given }: Omit<Step, 'kubectl'>,
  host: Host,
): PathEntry | undefined {
  const [kubectl] = kubectls;
  if (!kubectl) return undefined;
  const root = makeTempDir(host);
  const [directory, stepFile] = [join(root, 'bin'), join(root, 'dispatch.json')];
  saveStep(stepFile, { settings, given, kubectl }, host);
  const fallback = {
    kubectl: kubectl.path,
    strict: settings.strict,
    strictIsInput: Boolean(given.strict?.isInput),
  };
  writeScript(directory, { dispatcher, stepFile, fallback }, host);
  linkByMinor(directory, kubectls, host);
  return { directory, path: kubectl.path };
}
