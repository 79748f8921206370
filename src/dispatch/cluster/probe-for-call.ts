import parseDuration from 'parse-duration';
import { anyKubectl } from '../../install/world.ts';
import type { Target } from '../../kubeconfig/target.ts';
import { isKnown, type ProbeResult, type Server } from '../../policy/versions/window.ts';
import { probeCluster } from '../../probe/clusters.ts';
import { createProbe, sampleServers } from '../../probe/probe.ts';
import type { ParsedCall } from '../arguments/read-call.ts';
import type { Dispatcher } from '../dispatcher.ts';

const RAISE_REQUEST_TIMEOUT =
  'If the cluster is private, connect first. If it is slow, raise --request-timeout.';

/** The probes of one call, which share one run of the credential plugin. They wait no longer than --request-timeout. */
export function probeForCall(
  target: Target,
  { kuberc, lookup }: ParsedCall,
  { settings, host, log }: Dispatcher,
): { probe(noRetries: boolean): Promise<ProbeResult>; sample(): Promise<Server[]> } {
  // The flag has whole seconds, or a duration of Go's such as 1m30s. Zero means no limit.
  const requestMs = parseDuration(lookup?.flags['request-timeout']?.replace(/^\+?\d+$/, '$&s') ?? '') ?? 0;
  const isShorter = requestMs > 0 && requestMs < settings.timeoutMs;
  const probe = createProbe(
    {
      host,
      log,
      timeoutMs: settings.timeoutMs,
      showsStderr: true,
      kuberc: async () => kuberc,
      anyKubectl: () => anyKubectl(settings, host, log),
    },
    isShorter ? requestMs : undefined,
  );
  return {
    async probe(noRetries) {
      const result = await probeCluster(target, (connection) => probe(connection, noRetries));
      if (isKnown(result) || !isShorter || result.problem.code !== 'probe-timeout') return result;
      return { ...result, problem: { ...result.problem, remedy: RAISE_REQUEST_TIMEOUT } };
    },
    sample: () => sampleServers(probe, target.connection),
  };
}
