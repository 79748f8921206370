import type { OutgoingHttpHeaders } from 'node:http';
import { type Fields, parseJsonObject } from '../collections.ts';
import { bestEffort } from '../errors.ts';
import type { Log } from '../log.ts';
import { type Identity, identityOf } from '../net/tls.ts';
import { basicAuthorization, isHeaderValue } from '../net/url.ts';
import type { Reader } from './entry-reader.ts';

/** A user's credentials. With neither field, a request is anonymous. */
export interface Login {
  authorization?: string;
  identity?: Identity;
}

export interface Plugin {
  apiVersion: string;
  command: string;
  args: string[];
  env: Record<string, string>;
  installHint?: string;
  interactiveMode: string;
  provideClusterInfo: boolean;
}

export interface User extends Login {
  plugin?: Plugin;
  impersonation: OutgoingHttpHeaders;
  /** The name of the user's auth-provider. An error uses it to explain why no credentials were sent. */
  authProvider?: string;
  /** The OIDC id-token has expired or is missing, and kubectl would get a new token with the refresh-token. */
  needsOidcRefresh: boolean;
}

const EXEC_GROUP = 'client.authentication.k8s.io';
export const LEGACY_EXEC_VERSION = `${EXEC_GROUP}/v1alpha1`;
const EXEC_VERSIONS = [`${EXEC_GROUP}/v1`, `${EXEC_GROUP}/v1beta1`, LEGACY_EXEC_VERSION];

/** kubectl renews an id-token that expires within this time. */
const OIDC_MARGIN_MS = 10_000;

/** Checks a user entry as kubectl does, and reads the files that it names. */
export function readUser(user: Reader, log: Log): User {
  const exec = user.child('exec');
  if (exec && user.child('auth-provider')) {
    throw user.refuse('it has both exec and auth-provider', 'Remove auth-provider.');
  }
  return {
    authorization: readAuthorization(user, log),
    identity: readIdentity(user, log),
    plugin: exec && readPlugin(exec),
    impersonation: readImpersonation(user),
    authProvider: user.child('auth-provider')?.text('name'),
    needsOidcRefresh: needsOidcRefresh(user),
  };
}

function oidcConfigOf(user: Reader): Reader | undefined {
  const provider = user.child('auth-provider');
  return provider?.text('name') === 'oidc' ? provider.child('config') : undefined;
}

function needsOidcRefresh(user: Reader): boolean {
  const config = oidcConfigOf(user);
  if (!config?.text('refresh-token') || ['token', 'tokenFile', 'username'].some(user.text)) return false;
  const token = config.text('id-token');
  if (!token) return true;
  const claims = claimsOf(token);
  return claims !== undefined && Number(claims.exp ?? 0) * 1000 < Date.now() + OIDC_MARGIN_MS;
}

/** The claims of a token that is a JWT. */
export function claimsOf(token: string): Fields | undefined {
  return parseJsonObject(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString());
}

function readAuthorization(user: Reader, log: Log): string | undefined {
  const [inline, username, password] = ['token', 'username', 'password'].map(user.text);
  if (inline && (username || password)) {
    throw user.refuse('it has both a token and a username or password', 'Remove one.');
  }
  user.refuseRedacted('password');
  if (username) return basicAuthorization(username, password ?? '', log);

  // `tokenFile` wins over `token`. The inline token is used only if the file is unreadable or empty.
  const readFile = (): string | undefined => user.file('tokenFile')?.trim();
  const fromFile = inline ? bestEffort(readFile) : readFile();
  if (fromFile === '' && !inline) throw user.refuse('its tokenFile is empty', 'Write the token into it.');
  if (!fromFile) user.refuseRedacted('token');
  const token = fromFile || inline || oidcConfigOf(user)?.text('id-token');
  if (!token) return undefined;
  log.secret(token);
  if (!isHeaderValue(token)) {
    throw user.refuse('its token has a line break or another character that HTTP cannot carry', 'Remove it.');
  }
  return `Bearer ${token}`;
}

function readIdentity(user: Reader, log: Log): Identity | undefined {
  const cert = user.pem('client-certificate');
  if (cert === undefined) return undefined;
  const key = user.pem('client-key');
  if (key === undefined) throw user.refuse('it has a client certificate but no client-key', 'Add the key.');
  log.secret(key);
  const identity = identityOf(cert, key);
  if (!identity) {
    throw user.refuse(
      'its client certificate and key are not a matching, unencrypted PEM pair',
      'Get the kubeconfig again.',
    );
  }
  return identity;
}

function readPlugin(exec: Reader): Plugin {
  const [apiVersion = '', command, mode] = ['apiVersion', 'command', 'interactiveMode'].map(exec.text);
  if (!command) throw exec.refuse('its exec has no command', 'Name the credential plugin.');
  if (!EXEC_VERSIONS.includes(apiVersion)) {
    throw exec.refuse(`its exec apiVersion is missing or unknown`, `Use ${EXEC_VERSIONS[1]} or /v1.`);
  }
  if (mode ? !['Never', 'IfAvailable', 'Always'].includes(mode) : apiVersion === EXEC_VERSIONS[0]) {
    throw exec.refuse('its exec interactiveMode is missing or unknown', 'Set it to Never or IfAvailable.');
  }
  const env = exec.children('env').map((variable) => [variable.text('name'), variable.text('value') ?? '']);
  if (env.some(([name]) => !name)) throw exec.refuse('an entry of its exec env has no name', 'Give it one.');
  return {
    apiVersion,
    command,
    args: exec.texts('args'),
    env: Object.fromEntries(env),
    installHint: exec.text('installHint'),
    interactiveMode: mode ?? 'IfAvailable',
    provideClusterInfo: exec.flag('provideClusterInfo'),
  };
}

function readImpersonation(user: Reader): OutgoingHttpHeaders {
  const headers: OutgoingHttpHeaders = {};
  const add = (name: string, values: (string | undefined)[]): void => {
    // Node writes each character of a header as one byte, and the server expects UTF-8. So spell out the UTF-8
    // bytes.
    const encoded = values.flatMap((value) => (value ? Buffer.from(value).toString('latin1') : []));
    if (encoded.length > 0) headers[`impersonate-${name}`] = encoded;
  };
  add('user', [user.text('as')]);
  add('uid', [user.text('as-uid')]);
  add('group', user.texts('as-groups'));
  const extra = user.child('as-user-extra');
  for (const key of Object.keys(extra?.raw ?? {})) {
    const name = encodeURIComponent(key).replaceAll('(', '%28').replaceAll(')', '%29');
    add(`extra-${name}`, extra?.texts(key) ?? []);
  }
  if (Object.keys(headers).length > 0 && !user.text('as')) {
    throw user.refuse('it has as-uid, as-groups or as-user-extra without as', 'Add as.');
  }
  return headers;
}
