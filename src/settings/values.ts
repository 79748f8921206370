import { unique } from '../collections.ts';
import type { Log } from '../log.ts';
import { isHeaderValue } from '../net/url.ts';
import type { Constraint } from '../policy/constraint.ts';
import { ARCHITECTURES, parseArchitecture } from '../policy/platform.ts';
import { looksLikePreRelease, parseVersion, type Version } from '../policy/version.ts';
import type { Target } from '../policy/window.ts';
import type { Digest } from '../system/digest.ts';
import { type Host, resolvePath, splitPaths } from '../system/host.ts';

export type Parser<T> = (text: string, host: Host, log: Log) => T;

/** A parser's refusal. The message follows `<setting> "<value>" `; `shown` replaces the value. */
export class BadValue extends Error {
  readonly shown: string | undefined;

  constructor(message: string, shown?: string) {
    super(message);
    this.shown = shown;
  }
}

export function oneOf<const T extends string>(...words: T[]): Parser<T> {
  return (text) => {
    const word = words.find((candidate) => candidate === text.toLowerCase());
    if (!word) throw new BadValue(`is not valid. Use ${words.slice(0, -1).join(', ')} or ${words.at(-1)}.`);
    return word;
  };
}

export const boolean: Parser<boolean> = (...input) => oneOf('true', 'false')(...input) === 'true';

export const skew: Parser<number> = (...input) => Number(oneOf('0', '1')(...input));

export const path: Parser<string> = resolvePath;

export const lines: Parser<string[]> = (text) => split(text, /[\r\n]/);

export const directories: Parser<string[]> = (text, host) =>
  split(text, /[\r\n,]/)
    .flatMap((list) => splitPaths(list, host))
    .map((directory) => resolvePath(directory, host));

const A_DAY_S = 86_400;

export const duration: Parser<number> = (text) => {
  const value = /^\d*\.?\d+$/.test(text) ? Number(text) : 0;
  if (value > 0 && value <= A_DAY_S) return value * 1000;
  throw new BadValue(`is not valid. Give a number of seconds, above 0 and up to ${A_DAY_S}.`);
};

export const architecture: Parser<string> = (text) => {
  const arch = parseArchitecture(text);
  if (!arch) {
    throw new BadValue(`is not valid. Use one of ${ARCHITECTURES.join(', ')}, or Node's name for it.`);
  }
  return arch;
};

export const checksum: Parser<Digest | 'skip'> = (text) => {
  const hex =
    text
      .toLowerCase()
      .replace(/^sha(256|512):/, '')
      .split(/\s/)[0] ?? '';
  if (text.toLowerCase() === 'skip') return 'skip';
  if (/^([0-9a-f]{64}){1,2}$/.test(hex)) return { algorithm: hex.length === 64 ? 'sha256' : 'sha512', hex };
  throw new BadValue('is not valid. Give a SHA-256 or SHA-512 digest (64 or 128 hex digits), or skip.');
};

/** Gives an Authorization header. */
export const token: Parser<string> = (text, _, log) => {
  const [, scheme, credential = text] = /^([A-Za-z][\w-]*) +(\S.*)$/.exec(text) ?? [];
  log.secret(credential);
  if (!isHeaderValue(text)) {
    throw new BadValue(
      'has a line break or a character that HTTP cannot carry. Give the token alone, or a scheme and the token.',
      '***',
    );
  }
  return scheme ? text : `Bearer ${text}`;
};

const version: Parser<Version> = (text) => {
  refuseLostZero(text);
  const parsed = parseVersion(text);
  if (parsed) return parsed;
  throw new BadValue(
    `is not a Kubernetes version. Give one such as 1.33 or v1.33.5-eks-113cf36.${distributionHint(text)}`,
    text,
  );
};

export const stableVersion: Parser<Version> = (text, ...rest) => {
  if (looksLikePreRelease(text)) {
    throw new BadValue('is a pre-release. Name a minor or a stable release.');
  }
  return version(text, ...rest);
};

export const clusterVersions: Parser<Target[]> = (text, ...rest) => {
  // A JSON array is split as text: parsing it would turn [1.30] into 1.3.
  const items = split(text.replace(/^\[(.*)\]$/s, '$1'), /[\s,]/).map((item) =>
    item.replace(/^(["'])(.*)\1$/, '$2'),
  );
  if (items.length === 0) throw new BadValue('lists no version. Give one such as 1.33, or leave it empty.');
  return unique(items).map((item) => ({ context: '', version: version(item, ...rest), reported: item }));
};

const LONGEST_CONSTRAINT = 1000;

export const constraint: Parser<Promise<Constraint>> = async (text) => {
  refuseLostZero(text);
  if (text.length > LONGEST_CONSTRAINT) {
    throw new BadValue(`is longer than the limit of ${LONGEST_CONSTRAINT} characters.`);
  }
  const parsed = (await import('../policy/parse-constraint.ts')).parseConstraint(text);
  const examples = 'Examples: v1.33.2, 1.33, latest, ">=1.30 <1.33", "~1.31.2", "~> 1.30, !=1.32".';
  if (!parsed) throw new BadValue(`is not a version or a constraint. ${examples}`);
  if (parsed.spans.length === 0) {
    throw new BadValue(`allows no Kubernetes release.${distributionHint(text)} ${examples}`);
  }
  return parsed;
};

function refuseLostZero(text: string): void {
  if (/^1\.[1-4]$/.test(text)) {
    throw new BadValue(
      `is probably ${text}0: YAML turns an unquoted ${text}0 into ${text}. Put it in quotes: '${text}0'.`,
      text,
    );
  }
}

function distributionHint(text: string): string {
  return /^v?[34]\.\d/i.test(text)
    ? ' OpenShift has its own numbers: use the "Kubernetes Version" that `oc version` prints.'
    : '';
}

function split(text: string, separator: RegExp): string[] {
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}
