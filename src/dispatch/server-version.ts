import { withOutcome } from '../errors.ts';
import type { Connection } from '../kubeconfig/connection.ts';
import type { Target } from '../kubeconfig/target.ts';
import type { Log } from '../log.ts';
import { isKnown } from '../policy/facts.ts';
import { withServers } from '../policy/servers.ts';
import { formatVersion, type Version } from '../policy/version.ts';
import type { Cluster, Server } from '../policy/window.ts';
import { probeCluster } from '../probe/clusters.ts';
import { createProbe, sampleServers } from '../probe/probe.ts';
import type { Host } from '../system/host.ts';
import { type Call, type Dispatcher, USING_DEFAULT } from './dispatcher.ts';
import {
  type Expiring,
  FAILURE_MS,
  isCurrent,
  type KnownServer,
  readCached,
  readServer,
  VERSION_MS,
  writeCached,
  writeServer,
} from './memory.ts';

export interface ServerVersion extends Expiring {
  /** Absent if the server has never answered. */
  cluster?: Cluster;
  /** Absent if the server is not to be asked now. */
  probeAgain?(): Promise<Server[]>;
}

/** With a last known version to go by, a person does not wait longer than this for a server that is out of reach. */
const SHORT_PROBE_MS = 2000;

function keyOfServer({ server, trust, proxy }: Connection): unknown {
  return [server, trust, proxy];
}

export function lastKnownVersion({ connection }: Target, memoryDir: string): Version | undefined {
  return readServer(memoryDir, keyOfServer(connection))?.cluster.version;
}

/** The version of a call's server: from the last five minutes, else from a probe, else the last known one. */
export async function versionOfServer(
  target: Target,
  { kuberc, offline }: Call,
  { settings: { timeoutMs }, memoryDir, defaultKubectl }: Dispatcher,
  host: Host,
  log: Log,
): Promise<ServerVersion> {
  const { connection } = target;
  // A version holds for all of a server's users. A failure may be one user's.
  const serverKey = keyOfServer(connection);
  const failureKey = [connection, kuberc];
  const known = readServer(memoryDir, serverKey);
  if (offline) return { cluster: known?.cluster, until: Date.now() };

  // A server that was slow last time gets longer, or its upgrade would never be noticed.
  const shortMs = Math.min(timeoutMs, Math.max(SHORT_PROBE_MS, 2 * (known?.cluster.probeMs ?? 0)));
  const options = {
    host,
    log,
    timeoutMs,
    kuberc: async () => kuberc,
    anyKubectl: () => defaultKubectl(true),
  };
  const probe = createProbe(options, known ? shortMs : timeoutMs);
  const answered = ({ cluster, until }: KnownServer): ServerVersion => ({
    cluster,
    until,
    async probeAgain() {
      const servers = await sampleServers(probe, connection);
      writeServer(memoryDir, serverKey, { cluster: withServers(cluster, servers), until });
      return servers;
    },
  });
  if (known && isCurrent(known)) return answered(known);
  const failure = readCached(memoryDir, failureKey);
  if (failure) return { cluster: known?.cluster, until: failure.until };

  const result = await probeCluster(target, probe);
  if (isKnown(result)) {
    const current = { cluster: result, until: Date.now() + VERSION_MS };
    writeServer(memoryDir, serverKey, current);
    return answered(current);
  }
  // A plugin may work on the very next call, once the user has logged in.
  const until = Date.now() + (result.problem.code === 'plugin' ? 0 : FAILURE_MS);
  writeCached(memoryDir, failureKey, { until });
  const outcome = known
    ? `Using its last known version, ${formatVersion(known.cluster.version)}.`
    : USING_DEFAULT;
  // kubectl is about to meet the same fault, and a longer timeout would not lengthen the short probe.
  log.warn(withOutcome(known ? { ...result.problem, remedy: '' } : result.problem, outcome));
  return { cluster: known?.cluster, until };
}
