import type { Rules } from '../policy/facts.ts';
import type { KubeconfigRules } from '../policy/step/kubeconfig.ts';
import { KUBERNETES_SIGNER } from '../policy/verification/signature.ts';
import type { VerificationRules } from '../policy/verification/verification.ts';
import { ANY } from '../policy/versions/constraint.ts';
import type { Cluster } from '../policy/versions/window.ts';
import { type CacheLocation, locateCache } from '../system/cache-dir.ts';
import type { Host } from '../system/host.ts';
import type { SettingValues } from './definitions.ts';
import { DEFAULT_MIRROR, type MirrorAddress } from './mirror-address.ts';

/** All the settings of a run, validated. */
export interface Settings extends Rules, CacheLocation, KubeconfigRules, VerificationRules {
  /** The clusters from `cluster-version`, which take the place of a probe. */
  statedClusters?: Cluster[];
  /** In the order in which they are tried. */
  mirrors: MirrorAddress[];
  /** The file of a Sigstore trusted root, in place of the bundled one. */
  trustedRoot?: string;
  systemPath: string[];
  timeoutMs: number;
  /** The user set our own `timeout`. It is not kuberlr's, or the default. */
  timeoutIsSet: boolean;
  waitMs: number;
  downloadTimeoutMs: number;
  verbose: boolean;
}

/** Puts the values into the form that the rest of the program uses. Nothing is parsed or checked here. */
export function settingsOf(values: SettingValues, host: Host): Settings {
  const { origins, trustedRoot, kubeconfigIsEmpty } = values;
  const constraint = values.version ?? ANY;
  return {
    kubeconfig: values.kubeconfig,
    kubeconfigIsEmpty,
    contexts: values.context ?? [],
    statedClusters: values['cluster-version'],
    constraint,
    maxSkew: values['max-skew'],
    patch: values.patch,
    checkLatest: values['check-latest'] || constraint.latest === true,
    mirrors: withMirrorToken(values),
    checksum: values.checksum,
    signature: values.signature,
    signer: values.signer ?? KUBERNETES_SIGNER,
    signerIsSet: values.signer !== undefined,
    trustedRoot,
    allowDownload: values['allow-download'],
    allowUnsupported: values['allow-unsupported'],
    // On Windows the default would be \usr\bin, which any user can create.
    systemPath: host.os === 'windows' && !origins['system-path'] ? [] : values['system-path'],
    platform: { os: host.os, arch: values.architecture ?? host.arch },
    ...locateCache(values['cache-dir'], host),
    mode: values.mode,
    fallback: values.fallback,
    strict: values.strict,
    upgradeTo: values['upgrade-to'],
    timeoutMs: values.timeout,
    timeoutIsSet: origins.timeout !== undefined && origins.timeout.source !== 'kuberlr',
    waitMs: values.wait,
    downloadTimeoutMs: values['download-timeout'],
    exportKubeconfig: values['export-kubeconfig'],
    dispatch: values.dispatch,
    verbose: values.verbose,
  };
}

/** Gives the first mirror its token. */
function withMirrorToken({ mirror: mirrors, 'mirror-token': mirrorToken }: SettingValues): MirrorAddress[] {
  const [first, ...others] = mirrors;
  // Never send the token to dl.k8s.io. Most likely the variable that should name the user's mirror is empty.
  if (!mirrorToken || !first || first.label === DEFAULT_MIRROR) return mirrors;
  return [{ ...first, mirrorToken }, ...others];
}
