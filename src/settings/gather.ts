// Finds the text of each setting, before it is parsed.
import type { Log } from '../log.ts';
import type { Host } from '../system/host.ts';
import { type GivenSettings, SETTINGS } from './definitions.ts';
import { readKuberlr } from './kuberlr.ts';
import { givenByVariables, ourVariables, warnOfUnknownVariables } from './variables.ts';

/** The action's inputs or the command line's flags, as text. Empty means unset. */
export type Inputs = Partial<Record<string, string>>;

interface Options {
  /** The settings that a command takes. */
  only?: readonly string[];
  /** The settings that `link` stored in the script. */
  stored?: GivenSettings;
  /** The stored settings, for a command that does not use them. Their mirror still says where the token may go. */
  linked?: GivenSettings;
}

/** An input or a flag wins, then our variable, then what `link` stored, then kuberlr's setting. */
export async function gatherSettings(
  inputs: Inputs,
  host: Host,
  log: Log,
  { only, stored, linked }: Options = {},
): Promise<GivenSettings> {
  const byInputs = givenByInputs(inputs);
  const variables = ourVariables(host);
  // Mask the token even if this run does not use it: a program that we start may print it.
  log.secret(variables.KUBECTL_SKEW_MIRROR_TOKEN?.trim().split(' ').at(-1) ?? '');
  warnOfUnknownVariables(variables, log);
  const weaker = { ...(await readKuberlr(host)), ...stored };
  const mirrors = { named: byInputs.mirror?.text, own: (linked?.mirror ?? weaker.mirror)?.text };
  const stronger = { ...givenByVariables(variables, byInputs, mirrors, only), ...byInputs };
  if (variables.KUBECTL_SKEW_MIRROR_TOKEN && byInputs.mirror && !stronger['mirror-token']) {
    log.info(
      "KUBECTL_SKEW_MIRROR_TOKEN is not sent: it is for this machine's own mirror, and {mirror} names another.",
    );
  }
  // `version` wins over `version-file`, so a stored version must not hide a file that is named now.
  if (stronger['version-file']) delete weaker.version;
  return { ...weaker, ...stronger };
}

export function givenByInputs(inputs: Inputs): GivenSettings {
  const given: GivenSettings = {};
  for (const [name, { azure = '' }] of SETTINGS) {
    if (inputs[azure]?.trim()) given[name] = { text: inputs[azure], origin: azure, source: 'input' };
    const text = inputs[name];
    // An empty `kubeconfig` counts as given, because it is the sign of a missing secret.
    const counts = name === 'kubeconfig' ? text !== undefined : text?.trim();
    if (counts) given[name] = { text: text as string, origin: `{${name}}`, source: 'input' };
  }
  if (isAzureTokenForAnotherMirror(inputs, given)) delete given['mirror-token'];
  return given;
}

/** `downloadAuthToken` belongs to `downloadBaseURL`. If `mirror` overrides that URL, the token must not be sent. */
function isAzureTokenForAnotherMirror(inputs: Inputs, given: GivenSettings): boolean {
  const azureUrl = inputs.downloadBaseURL?.trim();
  if (!azureUrl || given['mirror-token']?.origin !== 'downloadAuthToken') return false;
  return azureUrl !== given.mirror?.text.trim();
}
