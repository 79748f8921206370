import type { Fields } from '../collections.ts';
import type { Log } from '../log.ts';
import { quote } from '../text.ts';
import { type Connection, connectionOf, namesOf, type Overrides } from './connection.ts';
import type { Kind, Kubeconfig } from './load.ts';

/** An entry of the kubeconfig, and the file that supplied it. */
export interface EntryOrigin {
  name: string;
  /** Absent if no file defines the entry. */
  file?: string;
  /** Later files that define the same name, and whose entries are therefore ignored. */
  hiddenIn: string[];
}

/** A context to probe. The fields other than `connection` describe it in messages, and hold no secret. */
export interface Target {
  context: string;
  connection: Connection;
  origins: Record<Kind, EntryOrigin>;
  /** The kind of credential, such as "the token". Absent if the probe sends no credential. */
  credential?: string;
  /** Where the CA that verifies the server comes from. Absent if nothing is verified. */
  caSource?: string;
}

export function targetOf(config: Kubeconfig, context: string, log: Log, overrides: Overrides = {}): Target {
  const connection = connectionOf(config, context, log, overrides);
  const { clusterName, userName } = namesOf(config, context, overrides);
  const originOf = (kind: Kind, name: string): EntryOrigin => {
    const [file, ...hiddenIn] = config.definedIn[kind].get(name) ?? [];
    return { name, file, hiddenIn };
  };
  const origins = {
    context: originOf('context', context),
    cluster: originOf('cluster', clusterName),
    user: originOf('user', userName),
  };
  const caFile = { ...config.cluster.get(clusterName), ...overrides.cluster }['certificate-authority'];
  return {
    context,
    connection,
    origins,
    credential: credentialOf(connection, { ...config.user.get(userName), ...overrides.user }, overrides),
    caSource: caSourceOf(connection, caFile, origins.cluster),
  };
}

/** Names an entry in a message, as in `user "ci" in /home/me/team.yaml`. */
export function describeEntry(kind: Kind, { name, file }: EntryOrigin): string {
  return `${kind} ${quote(name)}${file ? ` in ${file}` : ''}`;
}

function credentialOf(connection: Connection, user: Fields, overrides: Overrides): string | undefined {
  const { authorization, identity, plugin, authProvider } = connection;
  if (plugin) return `the credential plugin ${quote(plugin.command)}`;
  const kinds: string[] = [];
  if (authorization?.startsWith('Basic ')) kinds.push('the password');
  else if (authorization && overrides.user?.token) kinds.push('the token from --token');
  else if (authorization && user.tokenFile) kinds.push('the token file');
  else if (authorization) kinds.push(authProvider && !user.token ? 'the OIDC id-token' : 'the token');
  if (identity) kinds.push('the client certificate');
  return kinds.join(' and ') || undefined;
}

function caSourceOf(
  { server, trust }: Connection,
  caFile: unknown,
  cluster: EntryOrigin,
): string | undefined {
  if (server.protocol === 'http:' || trust.insecure) return undefined;
  if (trust.ca === undefined && !cluster.file) return "this machine's root certificates";
  if (trust.ca === undefined)
    return `this machine's root certificates, as ${describeEntry('cluster', cluster)} names none`;
  return caFile ? `the file ${caFile}` : `certificate-authority-data of ${describeEntry('cluster', cluster)}`;
}
