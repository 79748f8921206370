import { unique } from '../collections.ts';
import { type Failure, failure } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { listOf, quote, splitList } from '../text.ts';
import type { Kubeconfig } from './load.ts';

/**
 * The names of the contexts that match `wanted`, in the order of `wanted`. If `wanted` is empty, the current
 * context. `named` says that the user gave this kubeconfig as an input, and so expects a cluster from it.
 */
export function selectContexts(config: Kubeconfig, wanted: readonly string[], named: boolean): string[] {
  const known = [...config.context.keys()];
  const refuse = (cause: string, remedy = 'Set {context}.'): Failure =>
    failure(
      'kubeconfig',
      cause,
      known.length > 0 ? `${remedy} Known contexts: ${listOf(known.map(quote), 30)}.` : remedy,
    );

  if (wanted.length === 0) {
    const current = config.currentContext;
    if (current && config.context.has(current)) return [current];
    if (!current && named && known.length === 1) return known;
    if (!current && hasNamelessCluster(config)) return [''];
    if (!current && !named) return [];
    if (known.length === 0) {
      throw failure(
        'kubeconfig',
        'The kubeconfig has no contexts.',
        'Check that it is the right file, and is complete.',
      );
    }
    if (current) throw refuse(`The kubeconfig's current-context ${quote(current)} does not exist.`);
    throw refuse('The kubeconfig has no current-context.');
  }

  const patterns = wanted.flatMap((line) => (config.context.has(line) ? [line] : splitList(line, ',')));
  const chosen = unique(
    (patterns.length > 0 ? unique(patterns) : wanted).flatMap((pattern) => {
      const names = config.context.has(pattern) ? [pattern] : known.filter((name) => matches(name, pattern));
      if (names.length > 0) return names;
      const remedy =
        known.length > 0
          ? 'Set {context} to one that it has.'
          : 'Set {kubeconfig}, or log in to the cluster first.';
      throw refuse(`The kubeconfig has no context ${quote(pattern)}.`, remedy);
    }),
  );
  if (chosen.length > LIMITS.contexts) {
    throw failure(
      'limit',
      `{context} matches ${chosen.length} contexts, more than the limit of ${LIMITS.contexts}.`,
      'Split them over several runs.',
    );
  }
  return chosen;
}

/** kubectl gives an entry with no name the name "", and uses that entry when there is no current-context. */
function hasNamelessCluster(config: Kubeconfig): boolean {
  return config.context.has('') || config.cluster.has('');
}

/** `*` is the only special character. No regular expression is built, so no pattern can be slow. */
function matches(name: string, pattern: string): boolean {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined || !name.startsWith(first)) return false;
  let at = first.length;
  for (const part of middle) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.slice(at).endsWith(last);
}
