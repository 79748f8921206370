import type { StepRules } from '../policy/step/rules.ts';
import { KUBERNETES_SIGNER } from '../policy/verification/signature.ts';
import type { VerificationRules } from '../policy/verification/verification.ts';
import { ANY } from '../policy/versions/constraint.ts';
import { type CacheLocation, locateCache } from '../system/cache-dir.ts';
import type { Host } from '../system/host.ts';
import type { SettingValues } from './definitions.ts';
import { DEFAULT_MIRROR, type MirrorAddress } from './mirror-address.ts';

/** All the settings of a run, validated. */
export interface Settings extends StepRules, CacheLocation, VerificationRules {
  mode: 'install' | 'matrix' | 'fleet';
  /** Absent: the step fails if later steps would go elsewhere than to a chosen context. */
  exportKubeconfig?: boolean;
  /** In the order in which they are tried. */
  mirrors: MirrorAddress[];
  /** The file of a Sigstore trusted root, in place of the bundled one. */
  trustedRoot?: string;
  systemPath: string[];
  timeoutMs: number;
  waitMs: number;
  downloadTimeoutMs: number;
  verbose: boolean;
}

/** Puts the values into the form that the rest of the program uses. Nothing is parsed or checked here. */
export function settingsOf(values: SettingValues, host: Host): Settings {
  const { origins, trustedRoot, mode, architecture = host.arch } = values;
  const constraint = values.version ?? ANY;
  return {
    kubeconfig: values.kubeconfig,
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
    platform: { os: host.os, arch: architecture },
    ...locateCache(values['cache-dir'], host),
    mode,
    fallback: values.fallback,
    strict: values.strict,
    upgradeTo: values['upgrade-to'],
    timeoutMs: values.timeout,
    waitMs: values.wait,
    downloadTimeoutMs: values['download-timeout'],
    exportKubeconfig: values['export-kubeconfig'],
    // A kubectl for another architecture is meant for another machine, where our script would not work.
    dispatch: mode === 'install' && (values.dispatch ?? architecture === host.arch),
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
