// Turns a message into the words of one front end.
import type { Problem } from './errors.ts';

export interface Wording {
  /** What the user writes here for a setting: an input, a flag or a variable. Nothing, if it cannot be set here. */
  nameOf(setting: string): string | undefined;
  isWorkflow?: boolean;
}

/** Quoted text and paths come from outside, so braces in them stay. */
const QUOTED_OR_SETTING = /"(?:[^"\\]|\\.)*"|(?<![^\s(])\{([a-z-]+)\}(?![^\s.,:;)])/g;

export function spellSettings(text: string, { nameOf }: Wording): string {
  return text.replace(QUOTED_OR_SETTING, (match, setting?: string) =>
    setting ? (nameOf(setting) ?? setting) : match,
  );
}

export function render(problem: Problem, wording: Wording): string {
  const { cause, outcome, remedy, workflowHint, details, output, related = [] } = problem;
  const canBeFollowed = (sentence: string): boolean =>
    [...sentence.matchAll(QUOTED_OR_SETTING)].every(([, setting]) => !setting || wording.nameOf(setting));
  const advice = remedy.split(/(?<=[.?]) (?=[A-Z{])/).filter(canBeFollowed);
  const sentences = [cause, outcome, ...advice, wording.isWorkflow && workflowHint, details].filter(Boolean);
  const text = spellSettings(sentences.join(' '), wording);
  const others = related.map((other) => render(other, wording));
  return [output ? `${text} The plugin said:\n${output}` : text, ...others].join('\n');
}
