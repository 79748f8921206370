import type { Fields } from '../collections.ts';

/** A line of text, or with no text the "- " that starts a list item. */
interface Token {
  indent: number;
  text?: string;
}

const PAIR = /^([A-Za-z][\w.-]*):(?: (.+))?$/;
/** Text that YAML cannot take for anything else: no number, no boolean, no comment, no markup. */
const WORD = /^(?!(?:y|n|yes|no|on|off|true|false|null)$)(?:--?|\.?\/)?[a-z][\w./:@+=,-]*(?<!:)$/i;
const JSON_VALUE = /^(?:true|false|null|\{\}|\[\]|"[ !#-[\]-~]*")$/;

/**
 * Reads the plain block style in which kubectl writes most kubeconfigs, and gives nothing for any other text.
 * It is only a short cut past the YAML library, which takes a tenth of a warm run to load and warm up.
 */
export function parsePlainYaml(text: string): Fields | undefined {
  const tokens = text.split('\n').flatMap(tokensOf);
  let at = 0;
  const startsItem = (indent: number): boolean =>
    tokens[at]?.indent === indent && tokens[at]?.text === undefined;

  function value(): unknown {
    const { indent, text } = tokens[at] ?? giveUp();
    if (text === undefined) return list(indent);
    if (PAIR.test(text)) return mapping(indent);
    at++;
    return scalar(text);
  }

  function list(indent: number): unknown[] {
    const items = [];
    while (startsItem(indent)) {
      at++;
      items.push(value());
    }
    return items;
  }

  function mapping(indent: number): Fields {
    const fields: Fields = {};
    while (tokens[at]?.indent === indent) {
      const [, key = '', inline] = PAIR.exec(tokens[at++]?.text ?? '') ?? [];
      if (!WORD.test(key)) giveUp();
      const nested = !inline && (startsItem(indent) || (tokens[at]?.indent ?? 0) > indent);
      fields[key] = nested ? value() : scalar(inline ?? 'null');
    }
    return fields;
  }

  try {
    const document = mapping(0);
    return at > 0 && at === tokens.length ? document : undefined;
  } catch {
    return undefined;
  }
}

function tokensOf(line: string): Token[] {
  const indent = line.search(/[^ ]/);
  if (indent < 0) return [];
  const text = line.slice(indent);
  return text.startsWith('- ')
    ? [{ indent }, { indent: indent + 2, text: text.slice(2) }]
    : [{ indent, text }];
}

function scalar(text: string): unknown {
  return WORD.test(text) ? text : JSON_VALUE.test(text) ? JSON.parse(text) : giveUp();
}

function giveUp(): never {
  throw new SyntaxError('not plain');
}
