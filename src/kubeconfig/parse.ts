import { bestEffort, Failure, failure, hasCode } from '../errors.ts';
import { parseYaml } from '../system/yaml.ts';

const KEY =
  /(^|\\n|\{)[\t\p{Zs}]*\\?["']?(apiVersion|kind|clusters|contexts|users|current-context)\\?["']?[ \t]*:([\s"[]|\\[rn]|$)/mu;

/** What other tools leave around a kubeconfig. The group `inside` of each pattern is the kubeconfig itself. */
const WRAPPERS = [
  {
    name: "a heredoc, such as Terraform's <<EOT",
    start: /<<-? ?['"]?\w+/m,
    whole: /<<-? ?['"]?(\w+)[^\n]*\n(?<inside>.*?)^[ \t]*\1[ \t]*$/gms,
    remedy: 'Use terraform output -raw NAME.',
  },
  {
    name: 'a Markdown code fence',
    start: /^ *(```|~~~)/m,
    whole: /^ *(```|~~~)[`~]*[ \w]*\n(?<inside>.*?)\1[`~]* *$/gms,
    remedy: 'Keep only the text inside one fence.',
  },
];

/** Text with more starts of a heredoc or a fence is refused, as the search for each end would take too long. */
const MOST_WRAPPERS = 10;

export function looksLikeKubeconfig(text: string): boolean {
  return /^\s*\{/.test(text) || KEY.test(text);
}

/** Parses a kubeconfig as people paste it. Text that already parses as a YAML map is never unwrapped. */
export async function parseKubeconfig(
  pasted: string,
  what: string,
): Promise<{ file: unknown; isRepaired: boolean }> {
  const text = plainSpaces(pasted);
  const parsed = await parseYaml(text, what).catch((error: unknown) => {
    if (!hasCode(error, 'file')) throw error;
    return error;
  });
  const isError = parsed instanceof Failure;
  const inside = isError || typeof parsed === 'string' ? unwrap(text, what) : undefined;
  if (inside !== undefined) {
    return { file: await parseYaml(dedent(plainSpaces(inside)), what), isRepaired: true };
  }
  if (isError) throw parsed;
  return { file: parsed, isRepaired: text !== pasted };
}

function unwrap(text: string, what: string): string | undefined {
  const refuse = (wrapper: string, remedy: string): Failure =>
    failure(
      'kubeconfig',
      `Cannot read ${what}: it is in ${wrapper}, but is not one whole kubeconfig there.`,
      remedy,
    );

  for (const { name, start, whole, remedy } of WRAPPERS) {
    // Ignore a heredoc that starts after the kubeconfig's first key: it belongs to a plugin's script inside the
    // kubeconfig.
    const at = text.search(start);
    if (at < 0 || KEY.test(text.slice(0, at))) continue;
    const starts = text.match(new RegExp(start, 'gm'))?.length ?? 0;
    const [first, second] = starts > MOST_WRAPPERS ? [] : text.matchAll(whole);
    if (!first || second) throw refuse(name, remedy);
    return first.groups?.inside;
  }

  // Terraform prints `name = "…"`, so drop the name. A user may also have copied the last line of a heredoc or
  // fence without its first line.
  const line = text.trim().replace(/^[\w.-]+ = (?=")/, '');
  if (line.includes('\n')) {
    return /^(["'])(.*)\1$/s.exec(line)?.[2] ?? /^(.*\n)(EO[TF]|```|~~~)$/s.exec(line)?.[1];
  }
  if (!/\\n|^"\{/.test(line)) return undefined;
  const inside = line.startsWith('"')
    ? bestEffort(() => JSON.parse(line) as string)
    : line.replace(/^'(.*)'$/, '$1').replace(/(\\r)?\\n/g, '\n');
  if (inside === undefined)
    throw refuse(
      'quotes, with \\n for its line breaks',
      'Copy it again, or use terraform output -raw or jq -r.',
    );
  return inside.replaceAll('\r\n', '\n');
}

/** Web pages and chat programs indent with no-break spaces and the like. Makes those plain, except inside a value. */
function plainSpaces(text: string): string {
  // The look-ahead skips lines with no special space. A match for each of millions of lines would use up the memory.
  const startOfLine = /^(?=.*[^\P{Zs} ])[\p{Zs}-]*(?:"?\w[\w-]*"?:\p{Zs})?/gmu;
  return text.replace(startOfLine, (start) => start.replace(/\p{Zs}/gu, ' '));
}

/** Removes the first line's indentation from every line. YAML recognizes `---` only at the start of a line. */
export function dedent(text: string): string {
  const indent = /^([ \t]*)[^\s#]/m.exec(text)?.[1] ?? '';
  return indent ? text.replace(new RegExp(`^${indent}`, 'gm'), '') : text;
}
