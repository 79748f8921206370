import Range from 'semver/classes/range.js';
import { ANY, type Constraint, END, exactly, position, type Span, subtract } from './constraint.ts';
import { looksLikePreRelease, parseRelease, releaseOfBuild } from './version.ts';

/**
 * Reads an exact release, `X.Y`, `latest` or a range. Ranges are npm's, plus the spellings of Go and
 * Terraform. Returns nothing if the text is unreadable; a readable range may still allow no release.
 */
export function parseConstraint(text: string): Constraint | undefined {
  if (/^latest$/i.test(text)) return { ...ANY, text, latest: true };
  const exact = /^=*\s*([\w.+-]+)$/.exec(text)?.[1];
  // Refuse two slips that would otherwise pass as a version with a vendor's suffix: "1.30.0-1.32.0" and "1.30.2.1".
  if (exact && /^v?[\d.]+-v?1\.\d|^v?\d+(\.\d+){2}[^-+\d]/i.test(exact)) return undefined;
  // Also refuse a misspelt pre-release such as "1.30.0-rc1", whose "-rc1" would be dropped as a vendor's suffix.
  if (exact && looksLikePreRelease(exact) && !parseRelease(exact)) return undefined;
  const release = exact && releaseOfBuild(exact);
  if (release) return exactly(release, text);
  try {
    return { text, spans: merge(text.split(/\|\|?/).flatMap(spansOfAlternative)) };
  } catch {
    return undefined;
  }
}

function spansOfAlternative(alternative: string): Span[] {
  if (!/[^\s,]/.test(alternative)) throw new SyntaxError('empty alternative');
  const excluded: string[] = [];
  const range = alternative
    .toLowerCase()
    .replaceAll(',', ' ')
    .replaceAll('==', '=')
    .replace(/!=\s*(\S+)/g, (_, version: string) => {
      excluded.push(version);
      return '';
    })
    // Terraform's "~> 1.30" allows later minors, like npm's "^1.30". "~> 1.30.2" means the same in both, and stays.
    .replace(/~>\s*v?(\d+\.\d+)(?=\s|$)/g, '^$1');
  return excluded.map(spanOfRange).reduce(subtract, [spanOfRange(range)]);
}

function spanOfRange(range: string): Span {
  let [from, to] = [0, END];
  for (const { operator, value, semver } of new Range(range).set[0] ?? []) {
    if (value === '') continue;
    const at = semver.major === 1 ? position(semver.minor, semver.patch) : semver.major < 1 ? 0 : END;
    // `after` is the first stable release above this version. For 1.33.0-rc.1 that is 1.33.0 itself, which is at
    // `at`.
    const after = semver.major === 1 && semver.prerelease.length === 0 ? at + 1 : at;
    if (!operator.startsWith('<')) from = Math.max(from, operator === '>' ? after : at);
    if (!operator.startsWith('>')) to = Math.min(to, operator === '<' ? at : after);
  }
  return [from, to];
}

function merge(spans: Span[]): Span[] {
  const merged: [number, number][] = [];
  for (const [from, to] of spans.filter(([from, to]) => from < to).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}
