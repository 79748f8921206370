import { unique } from '../collections.ts';
import type { Failure } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Log } from '../log.ts';
import { isHeaderValue } from '../net/url.ts';
import { KUBERNETES_SIGNER, type Signer } from '../policy/verification/signature.ts';
import type { Digest } from '../policy/verification/verification.ts';
import type { Constraint } from '../policy/versions/constraint.ts';
import { ARCHITECTURES, parseArchitecture } from '../policy/versions/platform.ts';
import { looksLikePreRelease, parseVersion, type Version } from '../policy/versions/version.ts';
import type { Cluster } from '../policy/versions/window.ts';
import { type Host, resolvePath, splitPaths } from '../system/host.ts';
import { splitList } from '../text.ts';

/** A setting's text, with what a parser needs to read it. */
export interface Value {
  text: string;
  host: Host;
  log: Log;
  /** Makes the error `<setting> "<text>" <fault>.` With `shown`, the error quotes that in place of the text. */
  refuse(fault: string, remedy: string, shown?: string): Failure;
}

export type Parser<T> = (value: Value) => T;

export function oneOf<const T extends string>(...words: T[]): Parser<T> {
  return ({ text, refuse }) => {
    const word = words.find((candidate) => candidate === text.toLowerCase());
    if (!word) throw refuse('is not valid', `Use ${words.slice(0, -1).join(', ')} or ${words.at(-1)}.`);
    return word;
  };
}

export const boolean: Parser<boolean> = (value) => oneOf('true', 'false')(value) === 'true';

export const skew: Parser<number> = (value) => Number(oneOf('0', '1')(value));

export const path: Parser<string> = ({ text, host }) => resolvePath(text, host);

export const lines: Parser<string[]> = ({ text }) => splitList(text, /[\r\n]/);

export const directories: Parser<string[]> = ({ text, host }) =>
  splitList(text, /[\r\n,]/)
    .flatMap((list) => splitPaths(list, host))
    .map((directory) => resolvePath(directory, host));

export const kubeconfig: Parser<string | undefined> = ({ text }) =>
  text.trim().toLowerCase() === 'auto' ? undefined : text;

export const durationOrZero: Parser<number> = ({ text, refuse }) => {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= LIMITS.seconds) return Number(text) * 1000;
  throw refuse('is not valid', `Give a number of seconds, up to ${LIMITS.seconds}.`);
};

export const duration: Parser<number> = (value) => {
  const ms = durationOrZero(value);
  if (ms === 0) throw value.refuse('is not valid', 'Give a number of seconds above 0.');
  return ms;
};

export const architecture: Parser<string> = ({ text, refuse }) => {
  const arch = parseArchitecture(text);
  if (!arch) {
    throw refuse('is not valid', `Use one of ${ARCHITECTURES.join(', ')}, or Node's name for it.`);
  }
  return arch;
};

export const checksum: Parser<Digest | 'skip'> = ({ text, refuse }) => {
  const hex = /^(?:sha256:|sha512:)?(\S*)/.exec(text.toLowerCase())?.[1] ?? '';
  if (text.toLowerCase() === 'skip') return 'skip';
  if (/^([0-9a-f]{64}){1,2}$/.test(hex)) return { algorithm: hex.length === 64 ? 'sha256' : 'sha512', hex };
  throw refuse('is not valid', 'Give a SHA-256 or SHA-512 digest (64 or 128 hex digits), or skip.');
};

export const signer: Parser<Signer> = ({ text, refuse }) => {
  const [identity, issuer, ...rest] = text.split(/\s+/);
  if (identity && issuer && rest.length === 0) return { identity, issuer };
  const { identity: example, issuer: exampleIssuer } = KUBERNETES_SIGNER;
  throw refuse(
    'is not valid',
    `Give an identity and an issuer, separated by a space, as in "${example} ${exampleIssuer}".`,
  );
};

/** Reads `mirror-token`, and returns the value of an Authorization header. */
export const mirrorToken: Parser<string> = ({ text, log, refuse }) => {
  const [, scheme, credential = text] = /^([A-Za-z][\w-]*) +(\S.*)$/.exec(text) ?? [];
  log.secret(credential);
  if (!isHeaderValue(text)) {
    throw refuse(
      'has a line break or a character that HTTP cannot carry',
      'Give the token alone, or a scheme and the token.',
      '***',
    );
  }
  return scheme ? text : `Bearer ${text}`;
};

const version: Parser<Version> = (value) => {
  const { text, refuse } = value;
  refuseLostZero(value);
  const parsed = parseVersion(text);
  if (parsed) return parsed;
  throw refuse(
    'is not a Kubernetes version',
    `Give one such as 1.33 or v1.33.5-eks-113cf36.${distributionHint(text)}`,
    text,
  );
};

export const stableVersion: Parser<Version> = (value) => {
  if (looksLikePreRelease(value.text)) {
    throw value.refuse('is a pre-release', 'Name a minor or a stable release.');
  }
  return version(value);
};

export const clusterVersions: Parser<Cluster[]> = (value) => {
  // A JSON array is split as text: parsing it would turn [1.30] into 1.3.
  const items = splitList(value.text.replace(/^\[(.*)\]$/s, '$1'), /[\s,]/).map((item) =>
    item.replace(/^(["'])(.*)\1$/, '$2'),
  );
  if (items.length === 0) throw value.refuse('lists no version', 'Give one such as 1.33, or leave it empty.');
  return unique(items).map((text) => ({
    context: '',
    version: version({ ...value, text }),
    reported: text,
    stated: true,
  }));
};

const LONGEST_CONSTRAINT = 1000;

export const constraint: Parser<Promise<Constraint>> = async (value) => {
  const { text, refuse } = value;
  const examples = 'Examples: v1.33.2, 1.33, latest, ">=1.30 <1.33", "~1.31.2", "~> 1.30, !=1.32".';
  refuseLostZero(value);
  if (text.length > LONGEST_CONSTRAINT) {
    throw refuse(`is longer than the limit of ${LONGEST_CONSTRAINT} characters`, examples);
  }
  const parsed = (await import('../policy/versions/parse-constraint.ts')).parseConstraint(text);
  if (!parsed) throw refuse('is not a version or a constraint', examples);
  if (parsed.spans.length === 0) {
    throw refuse('allows no Kubernetes release', examples + distributionHint(text));
  }
  return parsed;
};

function refuseLostZero({ text, refuse }: Value): void {
  if (!/^1\.[1-4]$/.test(text)) return;
  throw refuse(
    `is probably ${text}0: YAML turns an unquoted ${text}0 into ${text}`,
    `Write ${text}0, and in YAML put it in quotes: '${text}0'.`,
    text,
  );
}

function distributionHint(text: string): string {
  return /^v?[34]\.\d/i.test(text)
    ? ' OpenShift has its own numbers: use the "Kubernetes Version" that `oc version` prints.'
    : '';
}
