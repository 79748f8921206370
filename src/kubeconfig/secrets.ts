import { type Fields, isFields } from '../collections.ts';
import { hide, type Log } from '../log.ts';
import { authorizationOfUrl, parseUrl } from '../net/url.ts';
import { splitList } from '../text.ts';

/** Names of variables, flags and fields that hold a secret: `client-secret`, but not `tokenFile` or `client-id`. */
const SECRET_NAME = /(secret|token|pass(word|wd|phrase)?|(access|api|private|secret)[-_]?key|key-?data)$/i;

/** Masks, one by one, the secrets in a kubeconfig entry or in a plugin's answer. */
export function maskEntry(entry: Fields, log: Log): void {
  const { exec, 'auth-provider': provider } = entry;
  const secrets = secretsInFields(entry);
  if (isFields(provider) && isFields(provider.config)) secrets.push(...secretsInFields(provider.config));
  if (isFields(exec)) {
    const variables = Array.isArray(exec.env) ? exec.env.filter(isFields) : [];
    secrets.push(...variables.flatMap(({ name, value }) => secretsInFields({ [String(name)]: value })));
    secrets.push(...secretsInArgs(Array.isArray(exec.args) ? exec.args.map(String) : []));
  }
  secrets.forEach(log.secret);
  for (const address of [entry.server, entry['proxy-url']]) {
    const url = typeof address === 'string' && address.includes('@') && parseUrl(address);
    if (url) authorizationOfUrl(url, log);
  }
}

function secretsInFields(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([name, value]) =>
    typeof value === 'string' && SECRET_NAME.test(name) ? value : [],
  );
}

export function secretsInArgs(args: readonly string[]): string[] {
  return args.flatMap((arg, index) => {
    const [, flag, value = args[index + 1]] = /^(-[^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    return flag && !value?.startsWith('--') ? secretsInFields({ [flag]: value }) : [];
  });
}

const SHORTEST_SCRUBBED = 4;
const MOST_STDOUT_WORDS = 500;

/**
 * Removes secrets from a plugin's stderr, where `set -x` may have echoed them: its secret arguments and variables,
 * logins in URLs, and long words from its stdout. Unlike masking, this changes no other log line, so short secrets
 * can be removed too.
 */
export function scrubStderr(
  { stdout, stderr }: { stdout: string; stderr: string },
  args: readonly string[],
  env: Fields,
): string {
  const printed = stdout.match(/[^\s"'\\]{12,}/g)?.slice(0, MOST_STDOUT_WORDS) ?? [];
  const secrets = [...secretsInFields(env), ...secretsInArgs(args), ...printed]
    .flatMap((secret) => splitList(secret, '\n'))
    .filter((secret) => secret.length >= SHORTEST_SCRUBBED);
  return hide(stderr, secrets)
    .replace(/(:\/\/)[^\s/]{1,2000}@/g, '$1***@')
    .replace(/((?:token|secret|password|KeyData)\\?"\s?:\s?\\?"|\bBearer (?=\S{12}))[^"\n]+/gi, '$1***');
}
