// Calls that a person expects to answer at once, and that may not need the cluster at all.
import type { Kuberc } from '../kubeconfig/kuberc.ts';
import type { Host } from '../system/host.ts';
import { findPrograms } from '../system/which.ts';
import { readCommandLine } from './command-line.ts';

/** A shell runs this on each press of Tab. */
export function isCompletion([first]: readonly string[]): boolean {
  return first === '__complete' || first === '__completeNoDesc';
}

/** The words before the one that is being typed. Until they name a command, it is taken as one that uses the cluster. */
export function commandBeingCompleted(args: readonly string[]): string[] {
  const words = args.slice(1, -1);
  return readCommandLine(words) ? words : ['get', ...words];
}

/** Whether kubectl will hand the call to a plugin on PATH, as it hands `kubectl view-secret x` to `kubectl-view_secret`. */
export function isPluginOnPath(args: readonly string[], kuberc: Kuberc | undefined, host: Host): boolean {
  if (!readCommandLine(args, kuberc)?.isPlugin) return false;
  let name = 'kubectl';
  for (const word of args) {
    if (word.startsWith('-') || /[/\\]/.test(word)) return false;
    name += `-${word.replaceAll('-', '_')}`;
    if (findPrograms(name, host).length > 0) return true;
  }
  return false;
}
