// The default kubectl, which a call runs if it needs no cluster, or if there is no better kubectl.
import type { Problem } from '../../errors.ts';
import { type Choice, choose } from '../choice/choose.ts';
import { forMinors } from '../choice/requirement.ts';
import { ifUsable } from '../choice/reuse.ts';
import { type Facts, orWaitForLatest, withRules } from '../facts.ts';
import type { Kubectl } from '../kubectl.ts';
import { done, failed, type Messages, map, type Result } from '../result.ts';
import { chooseAny } from '../step/plan.ts';
import { exactly } from '../versions/constraint.ts';
import { formatVersion } from '../versions/version.ts';
import type { CallFacts } from './call.ts';
import { noKubectlForQuickCall, stepKubectlLost } from './messages.ts';

interface DefaultKubectl {
  kubectl: Kubectl;
  /** Set if another kubectl takes the place of the step's. `reason` is why the step's release cannot be had. */
  replaced?: { warning: Problem; reason: Problem };
}

/** The step's own kubectl, or on the command line the newest local one. It is downloaded if need be. */
export function chooseDefault(call: CallFacts, facts: Facts, messages: Messages): Result<DefaultKubectl> {
  const { kind, stepKubectl, downloadProblem } = call;
  const whyNoMirror = kind === 'quick' ? noKubectlForQuickCall(stepKubectl !== undefined) : downloadProblem;
  if (whyNoMirror) {
    const local = findDefault(stepKubectl, withRules(facts, { allowDownload: false }), messages, whyNoMirror);
    if (local.status !== 'failed') return local;
    if (kind === 'quick') return failed(whyNoMirror);
    // A download failed a moment ago. But with no kubectl at all to run, it is worth another try.
  }
  return orWaitForLatest(findDefault(stepKubectl, facts, messages), facts);
}

/** If the step's kubectl is no longer usable: the same release again, else any kubectl. */
function findDefault(
  stepKubectl: Kubectl | undefined,
  facts: Facts,
  messages: Messages,
  whyNoMirror?: Problem,
): Result<DefaultKubectl> {
  if (!stepKubectl) return map(chooseAny(facts, messages), firstOf);
  const own = ifUsable(stepKubectl, facts.local);
  if (own.status !== 'done') return own;
  if (own.value) return done({ kubectl: own.value });

  const { release } = stepKubectl;
  const sameRelease = {
    ...facts.settings,
    constraint: exactly(release, formatVersion(release)),
    checkLatest: false,
  };
  const again = map(choose(forMinors([release.minor], sameRelease), facts, messages), firstOf);
  if (again.status !== 'failed') return again;
  const other = map(chooseAny(facts, messages), firstOf);
  if (other.status === 'failed') return again;
  const reason = whyNoMirror ?? again.problem;
  return map(other, ({ kubectl }) => ({
    kubectl,
    replaced: { warning: stepKubectlLost(release, reason), reason },
  }));
}

function firstOf({ kubectls: [kubectl] }: Choice): DefaultKubectl {
  return { kubectl: kubectl as Kubectl };
}
