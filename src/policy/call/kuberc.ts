// kuberc is one more limit on the window. A kubectl that does not read the file might use another namespace, or
// delete without asking.
import { isOn } from '../../text.ts';
import { type CommandLine, isHelp } from './kind.ts';

/** By kuberc's apiVersion: the first minor of kubectl that reads it by default. */
export const FIRST_KUBERC_MINORS = new Map([
  ['v1alpha1', 34],
  ['v1beta1', 34],
  ['v1', 38],
]);

/** The first minor that obeys kuberc's `credentialPluginPolicy`. */
const FIRST_PLUGIN_POLICY_MINOR = 35;

/** This minor reads kuberc, but takes ~/.kube/kuberc even if the variable KUBERC names another file. */
const MINOR_THAT_IGNORES_VARIABLE = 34;

/** The flags that choose a command's cluster or namespace. */
const REDIRECTING = ['kubeconfig', 'context', 'cluster', 'server', 'user', 'namespace', 'all-namespaces'];

export interface KubercLimit {
  /** The first minor that reads the file. 0 if the command does not rely on the file. */
  firstMinor: number;
  /** A minor that would apply another kuberc to the command than the one that the user means. */
  wrongMinor?: number;
  /** A kubectl that does not obey would go to another cluster or namespace. */
  redirects: boolean;
}

/** One command line, as kubectl reads it with a certain kuberc or with none. */
type Reading = CommandLine & { isAlias: boolean };

interface Readings {
  meant: Reading;
  withoutKuberc: Reading;
  /** Set if KUBERC names another file than ~/.kube/kuberc. */
  withHomeFile?: Reading;
}

/** `file` is the kuberc that the user means. The flag --kuberc sets a limit too, as an older kubectl rejects it. */
export function kubercLimitOf(
  { meant, withoutKuberc, withHomeFile }: Readings,
  file: { firstMinor?: number; isFromFlag: boolean },
): KubercLimit | undefined {
  const isAffected = (line: Reading): boolean =>
    line.isAlias || (line.defaultedFlags.length > 0 && !isHelp(line));
  const isUnused = (flag: string): boolean => flag === 'namespace' && isOn(meant.flags.get('all-namespaces'));
  const differs = (other: Reading): boolean =>
    REDIRECTING.some((flag) => meant.flags.get(flag) !== other.flags.get(flag) && !isUnused(flag));

  if (file.firstMinor && (isAffected(meant) || file.isFromFlag)) {
    const firstMinor = Math.max(file.firstMinor, withHomeFile ? MINOR_THAT_IGNORES_VARIABLE + 1 : 0);
    return { firstMinor, redirects: differs(withoutKuberc) || differs(withHomeFile ?? meant) };
  }
  if (!withHomeFile || !isAffected(withHomeFile)) return undefined;
  return { firstMinor: 0, wrongMinor: MINOR_THAT_IGNORES_VARIABLE, redirects: differs(withHomeFile) };
}

/** The first minor that obeys a file's plugin policy. No kubectl obeys a file that has no `policyMinor`. */
export function firstMinorForPluginPolicy(kuberc?: { policyMinor?: number }): number {
  return Math.max(FIRST_PLUGIN_POLICY_MINOR, kuberc?.policyMinor ?? Number.POSITIVE_INFINITY);
}

export function obeys(minor: number, { firstMinor, wrongMinor }: KubercLimit): boolean {
  return minor >= firstMinor && minor !== wrongMinor;
}
