import { createClient, credentialsFor, type Reply, type Request } from '../../net/client.ts';
import type { Deadline } from '../../net/deadline.ts';
import { hasStatus, NetError } from '../../net/error.ts';
import { isLoopback } from '../../net/url.ts';
import type { MirrorAddress } from '../../settings/mirror-address.ts';
import type { MirrorOptions } from '../mirror.ts';
import { IDLE_MS } from '../remote.ts';
import type { RegistryLogin } from './login.ts';
import { fetchToken, tokenUrl } from './token.ts';

/** Makes one authorized GET, of a path under the repository or of a link that the registry gave. */
export type Registry = (
  target: string | URL,
  request: Pick<Request, 'deadline' | 'headers'>,
) => Promise<Reply>;

export function connectRegistry(
  address: MirrorAddress & { kind: 'oci' },
  login: () => RegistryLogin,
  { answerMs, host, log }: MirrorOptions,
): Registry {
  const client = createClient({ idleMs: IDLE_MS, answerMs }, host, log);
  // Docker Hub's name is not the address of its API.
  const apiHost = address.host === 'docker.io' ? 'registry-1.docker.io' : address.host;
  let base = new URL(`https://${apiHost}/v2/${address.repository}/`);
  // None at first: some registries refuse a login that they did not ask for, and then give no challenge.
  let authorization: string | undefined;

  const get = (
    ...[target, request, shown = authorization]: [...Parameters<Registry>, string?]
  ): Promise<Reply> =>
    client.send({ ...request, url: new URL(target, base), credentials: credentialsFor(base, shown) });

  const getInAnyScheme: Registry = (target, request) =>
    get(target, request).catch((error: unknown) => {
      const plain = error instanceof NetError && error.kind === 'not-tls' && !error.redirected;
      if (!plain || typeof target !== 'string') throw error;
      if (!isLoopback(base)) {
        throw new NetError(
          'not-tls',
          'The registry does not speak TLS, and plain http is only for a loopback registry.',
        );
      }
      base = new URL(`http://${apiHost}${base.pathname}`);
      return get(target, request);
    });

  /** The ways to answer a refusal, best first. Each gives an Authorization header. */
  function answersTo(refusal: NetError, deadline: Deadline): (() => Promise<string>)[] {
    const challenge = /\bBearer\s.*/i.exec(refusal.headers['www-authenticate'] ?? '')?.[0];
    const own = refusal.status === 401 ? login().authorization : address.authorization;
    const direct = own ? [async () => own] : [];
    if (!challenge || refusal.status !== 401) return direct;

    const exchange = (shown?: string) => async (): Promise<string> => {
      const url = tokenUrl(challenge, base, address.repository);
      const token = await fetchToken(client, { url, credentials: credentialsFor(url, shown), deadline });
      log.secret(token);
      return `Bearer ${token}`;
    };
    // A token in the settings may be the registry's own already. A stale login of Docker's must not close a public repository.
    if (own?.startsWith('Bearer ')) return [...direct, exchange(own)];
    return [exchange(own), ...(address.authorization ? direct : own ? [exchange()] : [])];
  }

  return async (target, request) => {
    const wasAnonymous = authorization === undefined;
    return getInAnyScheme(target, request).catch(async (refusal: unknown) => {
      // Behind a gateway, a registry may hide from strangers with 403 or 404.
      if (!hasStatus(refusal, 401, ...(wasAnonymous ? [403, 404] : []))) throw refusal;
      // Only the registry itself may say where its credentials go.
      if (refusal.elsewhere || new URL(target, base).origin !== base.origin) throw refusal;
      for (const answer of answersTo(refusal, request.deadline)) {
        let shown = authorization;
        try {
          shown = await answer();
          const reply = await get(target, request, shown);
          authorization = shown;
          return reply;
        } catch (error) {
          if (hasStatus(error, 401, 403)) continue;
          authorization = shown;
          throw error;
        }
      }
      throw refusal;
    });
  };
}
