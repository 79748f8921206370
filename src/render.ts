// Turns a message into text for one front end: the action, the command line or a linked kubectl.
import type { Problem } from './errors.ts';

export interface Wording {
  /** This front end's name for a setting: an input, a flag or a variable. Nothing if it does not take the setting. */
  nameOf(setting: string): string | undefined;
  isWorkflow?: boolean;
}

/** Matches a `{setting}` that stands as a word. Quoted text is matched only so that braces inside it are skipped. */
const QUOTED_OR_SETTING = /"(?:[^"\\]|\\.)*"|(?<![^\s(])\{([a-z-]+)\}(?![^\s.,:;)])/g;

export function spellSettings(text: string, { nameOf }: Wording): string {
  return text.replace(QUOTED_OR_SETTING, (match, setting?: string) =>
    setting ? (nameOf(setting) ?? setting) : match,
  );
}

export function render(problem: Problem, wording: Wording): string {
  const { cause, outcome, remedy, workflowHint, override, details, output, related = [] } = problem;
  const canBeFollowed = (sentence: string): boolean =>
    [...sentence.matchAll(QUOTED_OR_SETTING)].every(([, setting]) => !setting || wording.nameOf(setting));
  const advice = remedy.split(/(?<=[.?]) (?=[A-Z{])/).filter(canBeFollowed);
  const sentences = [cause, outcome, ...advice, wording.isWorkflow && workflowHint, override, details].filter(
    Boolean,
  );
  const text = spellSettings(sentences.join(' '), wording);
  const others = related.map((other) => render(other, wording));
  return [output ? `${text} The plugin said:\n${output}` : text, ...others].join('\n');
}
