// How a call learns the version of its cluster.
import { Failure, orFailure, type Problem } from '../../errors.ts';
import type { Cluster } from '../versions/window.ts';
import type { Call, CallRules, CallServer, CallWorld } from './call.ts';
import { findDefault } from './default-kubectl.ts';
import * as message from './messages.ts';

/** The `cluster` if its version is recent, else the `problem`. With neither, the call has no cluster to fit. */
export interface CallVersion {
  cluster?: Cluster;
  problem?: Problem;
}

/** `mayGuess` says that the call runs even if the version stays unknown. */
export async function findVersion(
  call: Call,
  server: CallServer,
  mayGuess: boolean,
  rules: CallRules,
  world: CallWorld,
): Promise<CallVersion> {
  const probed = await orFailure(server.probe(mayGuess));
  if (!(probed instanceof Failure)) return { cluster: probed };
  const { problem } = probed;
  // Nothing listens on localhost:8080, as is usual. kubectl will say that itself.
  if (server.isLastResort && problem.code === 'probe-refused') return {};

  const [stated, another] = rules.statedClusters ?? [];
  if (problem.code === 'probe-forbidden' && stated && !another) return { cluster: stated };

  // kubectl may reach a server that we do not. It renews an OIDC token, and always runs the credential plugin, which
  // may open a tunnel.
  if (!mayGuess && server.askWith && !server.forbiddenPlugin) {
    const byDefault = await orFailure(findDefault(call, rules, world.forAnyKubectl()));
    const cluster = byDefault instanceof Failure ? undefined : await server.askWith(byDefault.kubectl);
    if (cluster) return { cluster };
  }
  // `set --local` makes no request, so it must work in silence where no cluster answers.
  if (call.kind === 'set-local') return {};
  return { problem: problem.code === 'probe-forbidden' ? message.orStateTheVersion(problem) : problem };
}
