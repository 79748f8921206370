import { setDefaultResultOrder, lookup as systemLookup } from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import { type LookupFunction, type Socket, setDefaultAutoSelectFamilyAttemptTimeout } from 'node:net';
import type { ConnectionOptions } from 'node:tls';

/** A firewall may drop an unused connection silently, so no unused connection is kept longer than this. */
export const LONGEST_IDLE_MS = 1500;

/** The time to connect for each address of a name but the last. Node's own 250 ms are too short for a distant host. */
const ATTEMPT_MS = 2000;

/** libuv uses at most half of its threads for DNS. Half of this number is enough for 32 probes and the mirror. */
const THREADS = 72;

/** The system's DNS look-up, with more threads. Otherwise two names that DNS never answers would block all others. */
const lookup: LookupFunction = (name, options, callback) => {
  // libuv reads this variable when its pool is first used. Remove it afterwards, so that child processes do not
  // inherit it.
  const ours = process.env.UV_THREADPOOL_SIZE === undefined;
  if (ours) process.env.UV_THREADPOOL_SIZE = String(THREADS);
  systemLookup(name, options, callback);
  if (ours) delete process.env.UV_THREADPOOL_SIZE;
};

/** Closes connections after `idleMs` without use. The agent's own `timeout` would also limit the time to connect. */
function closingIdle(agent: http.Agent, idleMs: number): http.Agent {
  const timers = new WeakMap<Socket, NodeJS.Timeout>();
  return agent.on('free', (socket: Socket) => {
    const isIdle = (): boolean => Object.values(agent.freeSockets).flat().includes(socket);
    clearTimeout(timers.get(socket));
    timers.set(socket, setTimeout(() => isIdle() && socket.destroy(), idleMs).unref());
  });
}

/** The agent for `target`. A direct agent uses `tls`. An agent for an https proxy reaches that proxy with `proxy.tls`. */
export async function createAgent(
  target: URL,
  proxy: { url: URL; tls: ConnectionOptions | undefined } | undefined,
  { tls, idleMs = 0 }: { tls: ConnectionOptions | undefined; idleMs?: number },
): Promise<http.Agent> {
  // Set these for the whole process, because the proxy agents open their own sockets. Node tries one address at a
  // time, so IPv4 goes first: an IPv6 address more often drops packets.
  setDefaultResultOrder('ipv4first');
  setDefaultAutoSelectFamilyAttemptTimeout(ATTEMPT_MS);
  const secure = target.protocol === 'https:';
  if (!proxy) {
    return closingIdle(new (secure ? https : http).Agent({ ...tls, keepAlive: idleMs > 0, lookup }), idleMs);
  }

  if (proxy.url.protocol.startsWith('socks')) {
    const { SocksProxyAgent } = await import('socks-proxy-agent');
    // In Go, socks5:// lets the proxy resolve the host name. This library does that only for socks5h://.
    const agent = new SocksProxyAgent(proxy.url.href.replace(/^socks5:/, 'socks5h:'), {
      socketOptions: { lookup },
    });
    agent.proxy.host = agent.proxy.host?.replace(/^\[|\]$/g, '');
    return agent;
  }
  const options = { ...proxy.tls, lookup };
  return secure
    ? new (await import('https-proxy-agent')).HttpsProxyAgent(proxy.url, options)
    : new (await import('http-proxy-agent')).HttpProxyAgent(proxy.url, options);
}
