import http from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { lookup } from './dns.ts';

/** A firewall may drop an unused connection without a word, so none is kept longer than this. */
export const LONGEST_IDLE_MS = 1500;

/** The agent's own `timeout` would also limit connecting. */
function closingIdle(agent: http.Agent, idleMs: number): http.Agent {
  const timers = new WeakMap<Socket, NodeJS.Timeout>();
  return agent.on('free', (socket: Socket) => {
    const isIdle = (): boolean => Object.values(agent.freeSockets).flat().includes(socket);
    clearTimeout(timers.get(socket));
    timers.set(socket, setTimeout(() => isIdle() && socket.destroy(), idleMs).unref());
  });
}

/** The agent that reaches `target`: directly with `tls`, or through a proxy that is itself reached with `proxy.tls`. */
export async function createAgent(
  target: URL,
  proxy: { url: URL; tls: ConnectionOptions | undefined } | undefined,
  { tls, idleMs = 0 }: { tls: ConnectionOptions | undefined; idleMs?: number },
): Promise<http.Agent> {
  const secure = target.protocol === 'https:';
  if (!proxy) {
    return closingIdle(new (secure ? https : http).Agent({ ...tls, keepAlive: idleMs > 0, lookup }), idleMs);
  }

  if (proxy.url.protocol.startsWith('socks')) {
    const { SocksProxyAgent } = await import('socks-proxy-agent');
    // Go's socks5 lets the proxy look the name up. This library calls that socks5h.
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
