import { type Fields, memo, parseJsonObject } from '../collections.ts';
import type { Connection } from '../kubeconfig/connection.ts';
import type { Login } from '../kubeconfig/user.ts';
import { LIMITS } from '../limits.ts';
import type { Log } from '../log.ts';
import { LONGEST_IDLE_MS } from '../net/agent.ts';
import { readBody } from '../net/body.ts';
import { type Client, createClient } from '../net/client.ts';
import { type Deadline, deadlineIn } from '../net/deadline.ts';
import { hasStatus, NetError } from '../net/error.ts';
import { isBusy, type RetryPolicy, retryAfterMs, retrying } from '../net/retry.ts';
import { formatVersion, versionOfReply } from '../policy/versions/version.ts';
import type { Cluster, Server } from '../policy/versions/window.ts';
import { decodeText } from '../system/read-text.ts';
import { truncate } from '../text.ts';
import { type ProbeOptions, runPlugin } from './plugin.ts';

type Answer = Server & Pick<Cluster, 'refusedCredentials'>;

/** Asks a server its version. Fails with a NetError, or with a plugin's Failure. */
export type Probe = (connection: Connection, noRetries?: boolean) => Promise<Answer>;

/** Retries as kubectl does: after a reset connection in 1 s, and after 429 or 5xx only if the reply has Retry-After. */
const likeKubectl: RetryPolicy = (error, failures) => {
  if (failures > 10) return undefined;
  return error.kind === 'reset' ? 1000 : isBusy(error) ? retryAfterMs(error) : undefined;
};

/** A plugin is run again after this long, as its token may expire during a long `wait`. */
const LOGIN_MS = 5 * 60_000;

/** Makes a probe that runs each distinct plugin once. A shorter `timeoutMs` does not apply to a plugin. */
export function createProbe(options: ProbeOptions, timeoutMs = options.timeoutMs): Probe {
  const { host, log } = options;
  const began = Date.now();
  const logins = new Map<string, Promise<Login>>();

  function ask(
    client: Client,
    connection: Connection,
    login: Login | undefined,
    deadline: Deadline,
    noRetries?: boolean,
  ): Promise<Answer> {
    const { server, impersonation } = connection;
    const url = new URL(`${server.href.replace(/\/$/, '')}/version`);
    const credentials = login && {
      origin: server.origin,
      headers: { ...impersonation, ...(login.authorization && { authorization: login.authorization }) },
      identity: login.identity,
    };
    // If a plugin can still log in, the anonymous request is neither retried nor redirected. A redirect would
    // probably lead to a login page.
    const noRedirects = connection.plugin !== undefined && !login;
    return retrying(noRedirects || noRetries ? () => undefined : likeKubectl, deadline, async () => {
      const headers = { accept: 'application/json, */*' };
      const { body } = await client.send({ url, deadline, credentials, noRedirects, headers });
      const reply = parseJsonObject(decodeText(await readBody(body, deadline, LIMITS.textBytes)));
      if (!reply) throw new NetError('content', 'The reply is not a version, but a page or other text.');
      const answer = serverOf(reply, log);
      if (!answer) throw new NetError('content', 'The reply names no Kubernetes version.');
      return answer;
    });
  }

  return async (connection, noRetries) => {
    const { plugin, clusterInfo, trust, proxy } = connection;
    // Keep the anonymous request's connection open while a plugin runs, which saves a TLS handshake.
    const client = createClient({ trust, proxy, idleMs: plugin && LONGEST_IDLE_MS }, host, log);
    const deadline = deadlineIn(timeoutMs);
    const login = connection.authorization || connection.identity ? connection : undefined;
    try {
      return await ask(client, connection, login, deadline, noRetries);
    } catch (error) {
      if (plugin && reachedServer(error)) {
        // The plugin has its own time limit, so its run does not count against the probe's `timeout`.
        const remainingMs = deadline.remainingMs();
        const age = Math.floor((Date.now() - began) / LOGIN_MS);
        const fresh = await memo(logins, JSON.stringify([plugin, clusterInfo, age]), () =>
          runPlugin(plugin, clusterInfo, options),
        );
        return ask(client, connection, fresh, deadlineIn(remainingMs, { statedMs: timeoutMs }), noRetries);
      }
      // A server answers 401 to expired credentials even if /version is public, so try once anonymously.
      if (!login || !hasStatus(error, 401)) throw error;
      const answer = await ask(client, connection, undefined, deadline, noRetries).catch(() =>
        Promise.reject(error),
      );
      return { ...answer, refusedCredentials: true };
    }
  };
}

/** Reads the JSON of /version. */
export function serverOf(reply: Fields, log: Log): Server | undefined {
  const found = versionOfReply(reply);
  if (!found) return undefined;
  const { gitVersion } = reply;
  const reported = gitVersion && typeof gitVersion === 'string' ? gitVersion : formatVersion(found.version);
  return { ...found, reported: truncate(log.redact(reported).replace(/\s+/g, ' '), 80) };
}

/** If a load balancer picks one of two servers at random, this many further probes see both in 99 of 100 tries. */
export const SAMPLE_SIZE = 8;

/** Probes on several new connections at once, to reach the other servers behind an address. Failures are left out. */
export async function sampleServers(probe: Probe, connection: Connection): Promise<Server[]> {
  const answers = await Promise.allSettled(
    Array.from({ length: SAMPLE_SIZE }, () => probe(connection, true)),
  );
  return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
}

/** Whether a login may help. A failed handshake counts too, as some gateways refuse a client with no certificate. */
function reachedServer(error: unknown): boolean {
  return (
    error instanceof NetError && ['status', 'content', 'too-large', 'handshake', 'reset'].includes(error.kind)
  );
}
