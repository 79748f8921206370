import type { CST, ErrorCode, ScalarTag, Tags } from 'yaml';
import { parseJsonObject } from '../collections.ts';
import { type Failure, failure } from '../errors.ts';
import { LIMITS } from '../limits.ts';

/**
 * YAML 1.1's booleans, such as `yes` and `no`, which kubectl's parser reads too. As a string, "no" would count as
 * true. The library's 1.1 mode would also convert dates, which kubectl does not.
 */
const BOOLEANS: ScalarTag = {
  tag: 'tag:yaml.org,2002:bool',
  default: true,
  test: /^(?:[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/,
  resolve: (text) => /^(y|on)/i.test(text),
};

const FAULTS: Partial<Record<ErrorCode, string>> = {
  BAD_INDENT: 'wrong indentation',
  TAB_AS_INDENT: 'a tab as indentation',
  MISSING_CHAR: 'a missing colon, quote or bracket',
  BLOCK_AS_IMPLICIT_KEY: 'several fields on one line',
};

/**
 * Reads YAML or JSON as kubectl does: only the first document, with merge keys, and with the last value of a
 * repeated key. `what` describes the text in errors. An error never quotes the text, as a line may hold a token.
 */
export async function parseYaml(text: string, what: string): Promise<unknown> {
  const json = parseJsonObject(text);
  if (json) return json;
  const refuse = (detail: string): Failure =>
    failure(
      'file',
      `Cannot read ${what}: it is not valid YAML (${detail}).`,
      'Check its indentation and quotes, and that its line breaks were kept.',
    );
  const overLimit = (limit: string): Failure =>
    failure(
      'limit',
      `Cannot read ${what}: it has more than the limit of ${limit}.`,
      'Check that it is the right file, or trim it.',
    );

  const { Composer, Lexer, Parser } = await import('yaml');
  // The parser needs hundreds of bytes for each item, so count the lines and items of a large text before parsing
  // it.
  if (text.length > LIMITS.yamlLines) {
    if (exceeds(text, ['\n'], LIMITS.yamlLines)) throw overLimit(`${LIMITS.yamlLines} lines`);
    if (exceeds(new Lexer().lex(text), [',', '-', ':', '?'], LIMITS.yamlItems)) {
      throw overLimit(`${LIMITS.yamlItems} fields and list items`);
    }
  }
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      // Subtract 2, as the parser's stack also holds the document and the current value.
      if (parser.stack.length - 2 > LIMITS.yamlDepth) {
        throw overLimit(`${LIMITS.yamlDepth} levels of nesting`);
      }
    }
    yield* parser.end();
  }

  const customTags = (tags: Tags): Tags => [...tags, BOOLEANS];
  const composer = new Composer({ customTags, merge: true, uniqueKeys: false, logLevel: 'error' });
  const [document] = composer.compose(tokens());
  if (!document) return null;
  const error = document.errors.find(({ message }) => !message.startsWith('Comments must be separated'));
  if (error) {
    const line = text.slice(0, error.pos[0]).split('\n').length;
    throw refuse(`${FAULTS[error.code] ?? 'unexpected text'} at line ${line}`);
  }
  try {
    // The limit is high, because a large kubeconfig may use one anchor in every entry. An alias bomb exceeds it all
    // the same.
    return document.toJS({ maxAliasCount: 20_000 });
  } catch {
    throw refuse('an alias or merge key cannot be resolved, or expands too far');
  }
}

function exceeds(pieces: Iterable<string>, counted: readonly string[], limit: number): boolean {
  let count = 0;
  for (const piece of pieces) if (counted.includes(piece) && ++count > limit) return true;
  return false;
}
