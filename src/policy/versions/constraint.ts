import { quote } from '../../text.ts';
import { compareVersions, MAX_MINOR, type Release } from './version.ts';

/** A range of stable releases, as numbers from `position`. `from` is included, and `to` is not. */
export type Span = readonly [from: number, to: number];

/** What the `version` setting allows, as plain data. */
export interface Constraint {
  /** The constraint as the user wrote it. Empty if `version` is not set. */
  text: string;
  /** The allowed ranges. They are in ascending order, and do not overlap. */
  spans: readonly Span[];
  exact?: Release;
  latest?: boolean;
  /** The text was read from `version-file`. */
  isFromFile?: boolean;
}

const PATCHES = 100_000;

/** Maps a release to one number, in the order of releases. A constraint is then a few ranges of numbers. */
export function position(minor: number, patch: number): number {
  return minor > MAX_MINOR ? END : minor * PATCHES + Math.min(patch, PATCHES - 1);
}

export const END = (MAX_MINOR + 1) * PATCHES;
export const ANY: Constraint = { text: '', spans: [[0, END]] };

export function exactly(release: Release, text: string): Constraint {
  const at = position(release.minor, release.patch);
  return { text, exact: release, spans: [[at, at + 1]] };
}

export function allows(constraint: Constraint, release: Release): boolean {
  if (constraint.exact) return compareVersions(constraint.exact, release) === 0;
  const at = position(release.minor, release.patch);
  return !release.pre && constraint.spans.some(([from, to]) => from <= at && at < to);
}

/** The allowed patches of `minor`, if there are any. `highest` is absent if there is no upper limit. */
export function patchBounds(
  constraint: Constraint,
  minor: number,
): { lowest: number; highest?: number } | undefined {
  const start = minor * PATCHES;
  const inside = constraint.spans.filter(([from, to]) => from < start + PATCHES && to > start);
  const [first, last] = [inside[0], inside.at(-1)];
  if (!first || !last) return undefined;
  const lowest = Math.max(first[0] - start, 0);
  return last[1] < start + PATCHES ? { lowest, highest: last[1] - start - 1 } : { lowest };
}

/** Every allowed minor, newest first. */
export function allowedMinors(constraint: Constraint): number[] {
  const all = Array.from({ length: MAX_MINOR + 1 }, (_, index) => MAX_MINOR - index);
  return all.filter((minor) => patchBounds(constraint, minor));
}

/** Whether the constraint rules out any version. An empty constraint and `latest` do not. */
export function isLimited(constraint: Constraint): boolean {
  return constraint.text !== '' && !constraint.latest;
}

/** The constraint for a message, with the setting that it came from. */
export function describeConstraint({ text, isFromFile }: Constraint): string {
  return isFromFile ? `version ${quote(text)} from {version-file}` : `{version} ${quote(text)}`;
}

export function subtract(spans: readonly Span[], [holeFrom, holeTo]: Span): Span[] {
  return spans.flatMap(([from, to]): Span[] =>
    holeFrom >= to || holeTo <= from
      ? [[from, to]]
      : [
          [from, holeFrom],
          [holeTo, to],
        ],
  );
}

/** `constraint`, with these minors ruled out too. */
export function withoutMinors(constraint: Constraint, minors: readonly number[]): Constraint {
  const holes = minors.map((minor): Span => [position(minor, 0), position(minor + 1, 0)]);
  return { ...constraint, spans: holes.reduce<readonly Span[]>(subtract, constraint.spans) };
}
