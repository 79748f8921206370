/** Shortens text from outside so that it cannot flood a message. */
export function truncate(text: string, most = 200): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

/** A value from outside, on one line and in quotes. */
export function quote(text: string): string {
  return JSON.stringify(truncate(text));
}

/** "a, b, c and 4 more" */
export function listOf(items: readonly string[], most = 12): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${items.length - most} more` : shown || 'none';
}

export function seconds(ms: number): string {
  return `${Math.round(ms) / 1000} s`;
}

/** The items of a list that a user typed, trimmed and without the empty ones. */
export function splitList(text: string, separator: string | RegExp): string[] {
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** One sentence from a lead and the sentence that explains it: "Cannot read it: the file is empty." */
export function because(lead: string, reason: string): string {
  return `${lead}: ${reason.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}`;
}

/** Whether text is empty, or starts as HTML, XML or JSON does, as a server's login or error page would. */
export function looksLikePage(text: string): boolean {
  return /^\s*([<{]|$)/.test(text);
}
