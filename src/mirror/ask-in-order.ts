import { once } from '../collections.ts';
import { failure, type Problem, problemOf, withOutcome } from '../errors.ts';
import type { Log } from '../log.ts';
import { deadlineIn } from '../net/deadline.ts';
import { asksNextMirror, combineAnswers } from '../policy/failover.ts';
import { done, failed, type Settled } from '../policy/result.ts';
import type { MirrorAddress } from '../settings/mirror-address.ts';
import type { Settings } from '../settings/settings.ts';
import { statOf } from '../system/files.ts';
import type { Host } from '../system/host.ts';
import { quote } from '../text.ts';
import type { Mirror, MirrorOptions } from './mirror.ts';

export interface Mirrors {
  /** Puts a question to the mirrors in order, until one has an answer. */
  ask<T>(about: 'release' | 'list', question: (mirror: Mirror) => Promise<T>): Promise<Settled<T>>;
}

const ANSWER_MS = 10_000;

/** Mirrors that were found to be down. A run may make several plans, and pays for each outage once. */
const outages = new WeakMap<MirrorAddress, Problem>();

/** Each mirror is loaded on first use, and download-timeout starts with the first request. */
export function openMirrors(settings: Settings, host: Host, log: Log, connectMs?: number): Mirrors {
  const { mirrors: addresses, platform, downloadTimeoutMs } = settings;
  const deadline = once(() => deadlineIn(downloadTimeoutMs));
  const several = addresses.length > 1;
  const mirrors = addresses.map((address) => {
    // A silent mirror must leave time for those after it.
    const answerMs =
      address === addresses.at(-1) ? undefined : Math.min(ANSWER_MS, downloadTimeoutMs / addresses.length);
    return {
      address,
      open: once(() =>
        openMirror(address, {
          platform,
          deadline,
          answerMs,
          connectMs,
          isFirst: address === addresses[0],
          host,
          log,
        }),
      ),
    };
  });

  async function ask<T>(
    about: 'release' | 'list',
    question: (mirror: Mirror) => Promise<T>,
  ): Promise<Settled<T>> {
    const answers: Settled<T>[] = [];
    for (const { address, open } of mirrors) {
      const outage = outages.get(address);
      const answer = outage
        ? failed(outage)
        : await open()
            .then(question)
            .then(done, (error: unknown) => failed(problemOf(error)));
      answers.push(answer);
      if (!asksNextMirror(answer)) break;
      if (answer.status === 'failed' && !outages.has(address)) noteFailure(address, answer.problem);
    }
    return combineAnswers(answers, about);
  }

  function noteFailure(address: MirrorAddress, problem: Problem): void {
    // A lone mirror that is down for one file is still asked for the next, as there is no other to ask.
    const isOutage = problem.code === 'mirror-unreachable' || (several && problem.code === 'mirror-down');
    if (isOutage) outages.set(address, problem);
    if (!several) return;
    // Unlike a server, a directory does not come back by itself.
    if (isOutage && address.kind === 'directory') log.warn(withOutcome(problem, 'Skipping it.'));
    else log.info(`Skipping ${address.label}. ${problem.cause}`);
  }

  return { ask };
}

async function openMirror(address: MirrorAddress, options: MirrorOptions): Promise<Mirror> {
  switch (address.kind) {
    case 'http':
      return (await import('./http-mirror.ts')).httpMirror(address, options);
    case 'directory':
      if (!statOf(address.path)?.isDirectory()) {
        throw failure(
          'mirror-down',
          `{mirror} ${quote(address.label)} is not a directory on this machine.`,
          'Mount it, name another, or start a URL with https:// or oci://.',
        );
      }
      return (await import('./directory-mirror.ts')).directoryMirror(address.path, options);
    case 'oci':
      return (await import('./oci/registry-mirror.ts')).ociMirror(address, options);
  }
}
