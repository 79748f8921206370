import { type Fields, isFields } from '../collections.ts';
import type { Log } from '../log.ts';
import { authorizationOfUrl, parseUrl } from '../net/url.ts';

/** Names of variables, flags and fields that hold a secret itself, and not its place or its owner. */
const SECRET_NAME = /(secret|token|password|passwd|(access|api|private)[-_]?key|key-?data)$/i;

/** Masks, one by one, the secrets in a kubeconfig entry or in a plugin's answer. */
export function maskEntry(entry: Fields, log: Log): void {
  const { exec, 'auth-provider': provider } = entry;
  maskFields(entry, log);
  if (isFields(provider) && isFields(provider.config)) maskFields(provider.config, log);
  for (const address of [entry.server, entry['proxy-url']]) {
    const url = typeof address === 'string' && address.includes('@') && parseUrl(address);
    if (url) authorizationOfUrl(url, log);
  }
  if (!isFields(exec)) return;

  for (const variable of Array.isArray(exec.env) ? exec.env.filter(isFields) : []) {
    maskFields({ [String(variable.name)]: variable.value }, log);
  }
  const args = Array.isArray(exec.args) ? exec.args.map(String) : [];
  args.forEach((arg, index) => {
    const [, flag, value = args[index + 1]] = /^(-[^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (flag && !value?.startsWith('--')) maskFields({ [flag]: value }, log);
  });
}

export function maskFields(fields: Fields, log: Pick<Log, 'secret'>): void {
  for (const [name, value] of Object.entries(fields)) {
    if (typeof value === 'string' && SECRET_NAME.test(name)) log.secret(value);
  }
}
