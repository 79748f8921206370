import { unique } from '../collections.ts';
import { Failure } from '../failure.ts';
import { quote, some } from '../words.ts';
import { ANY, type Constraint } from './constraint.ts';
import { formatMinor, formatVersion } from './version.ts';
import { LAST_V1ALPHA1_MINOR, rankedWindow, type Target, windowOf } from './window.ts';

/** Targets that one kubectl can serve, and the minors that it may have, best first. */
export interface Group {
  targets: Target[];
  minors: number[];
}

export interface Rules {
  maxSkew: number;
  constraint: Constraint;
}

/** No kubectl is both supported and allowed. */
export class EmptyWindow extends Failure {
  /** The message without its remedy. */
  readonly reason: string;

  constructor(reason: string, remedy: string) {
    super(`${reason} ${remedy}`);
    this.reason = reason;
  }
}

/**
 * Splits `targets` into the fewest groups that one kubectl each can serve: one group, unless they are too
 * far apart. The first target's group comes first.
 */
export function planGroups(targets: readonly Target[], rules: Rules): Group[] {
  const { maxSkew, constraint } = rules;
  const together = windowOf(targets, maxSkew).length > 0;
  for (const part of together ? [targets] : targets.map((target) => [target])) {
    if (rankedWindow(part, maxSkew, constraint).length === 0) throw emptyWindow(part, rules);
  }

  // Each target accepts an unbroken run of the allowed minors. Serving the run that ends first with its
  // last minor takes along every target that any other choice could, so the cover is the smallest.
  let waiting = targets.map((target) => ({ target, minors: rankedWindow([target], maxSkew, constraint) }));
  const groups: Group[] = [];
  while (waiting.length > 0) {
    const pivot = Math.min(...waiting.map(({ minors }) => Math.max(...minors)));
    const served = waiting.filter(({ minors }) => minors.includes(pivot)).map(({ target }) => target);
    const group = { targets: served, minors: rankedWindow(served, maxSkew, constraint) };
    if (served[0] === targets[0]) groups.unshift(group);
    else groups.push(group);
    waiting = waiting.filter(({ minors }) => !minors.includes(pivot));
  }
  return groups;
}

function emptyWindow(targets: readonly Target[], { maxSkew, constraint }: Rules): EmptyWindow {
  const window = rankedWindow(targets, maxSkew, ANY).sort((a, b) => a - b);
  const versions = describeTargets(targets);
  if (window.length === 0) {
    return new EmptyWindow(
      `No kubectl fits ${versions}: the credential plugin of context ${quote(targets[0]?.context ?? '')} speaks ` +
        `v1alpha1, which ended with kubectl ${formatMinor(LAST_V1ALPHA1_MINOR)}.`,
      'Update the plugin and write the kubeconfig again, so that its exec apiVersion is v1beta1 or v1.',
    );
  }
  return new EmptyWindow(
    `version ${quote(constraint.text)} is outside the window for ${versions}, which is ${describeMinors(window)}.`,
    'Remove or change version (or version-file), or set allow-unsupported to use it anyway.',
  );
}

export function describeTargets(targets: readonly Target[]): string {
  const stops = targets.some(({ planned }) => planned) ? " (with the upgrade's stops)" : '';
  return some(unique(targets.map(({ version }) => formatVersion(version)))) + stops;
}

export function describeMinors(minors: readonly number[]): string {
  return some(minors.toSorted((a, b) => a - b).map(formatMinor));
}
