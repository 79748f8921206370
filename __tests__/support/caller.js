// Runs the policy of a call against a server that exists only as data. planner.js has the machine and the mirror.
import { Failure } from '../../src/errors.ts';
import { decideCall } from '../../src/policy/call/decide.ts';
import { formatVersion, parseVersion } from '../../src/policy/versions/version.ts';
import { kubectlOf, problem, simulate } from './planner.js';

const clusterAt = (text) => text && { context: 'c0', version: parseVersion(text), reported: text };

/**
 * Returns the `decision`, and the `steps` that were taken.
 *
 * - `server`: what a probe finds. That is a version, which may have a second server as in planner.js, or the code of
 *   a problem. With no `server`, kubectl will stop with an error of its own.
 * - `recent`, `lastKnown`: what the server said in the last five minutes, or earlier.
 * - `byKubectl`: what `kubectl version` finds. With `mayAsk: false`, it must not be run.
 * - `step`: the version of the step's kubectl, or '' for the command line. `stated`: the step's `cluster-version`.
 * - `failed`: the code of a download's failure in the last 30 s.
 * - `forbidsPlugin`: kuberc forbids the call's credential plugin.
 */
export async function simulateCall(situation) {
  const {
    kind = 'write',
    kuberc,
    server,
    recent,
    lastKnown,
    byKubectl,
    mayAsk = true,
    isLastResort,
    ...rest
  } = situation;
  const { step = '1.20.0', stated, failed, forbidsPlugin, ...world } = rest;
  const isUp = /^1\./.test(server);
  const asked = [];
  const callServer = server && {
    lastKnown: recent ? { ...clusterAt(recent), remembered: true } : clusterAt(lastKnown),
    isLastResort,
    forbiddenPlugin: forbidsPlugin && { problem: problem('plugin', 'the plugin'), firstMinor: 35 },
    async probe(isQuick) {
      asked.push(isQuick ? 'quick probe' : 'probe');
      if (isUp) return clusterAt(server.split('+')[0]);
      throw new Failure(problem(server, 'the probe'));
    },
    askWith: mayAsk
      ? async ({ release }) => {
          asked.push(`ask ${formatVersion(release)}`);
          return clusterAt(byKubectl);
        }
      : undefined,
  };

  const { value, steps } = await simulate(
    { ...world, clusters: isUp ? server : undefined },
    (_, rules, base) => {
      const callWorld = {
        ...base,
        server: callServer,
        async probeAgain(context) {
          asked.push('further probes');
          return isUp ? base.probeAgain(context) : [];
        },
        forAnyKubectl: () => callWorld,
        recallFailure: () => failed && problem(failed, 'an earlier download'),
        rememberFailure: () => asked.push('remember'),
      };
      const stepKubectl = step ? kubectlOf('step', step) : undefined;
      const statedClusters = stated?.split(' ').map((text) => ({ ...clusterAt(text), stated: true }));
      return decideCall({ kind, kubercLimit: kuberc }, { ...rules, stepKubectl, statedClusters }, callWorld);
    },
  );
  return { decision: value, asked, steps };
}
