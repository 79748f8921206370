/** Shortens text from outside so that it cannot flood a message. */
export function truncate(text: string, most = 200): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

/** Puts text from a user or a server in quotes, on one line and shortened. */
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

/** Joins a lead and a sentence that explains it, as in "Cannot read the mirror: the file is empty." */
export function because(lead: string, reason: string): string {
  return `${lead}: ${reason.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}`;
}

/** Whether text is empty, or starts as HTML, XML or JSON does, as a server's login or error page would. */
export function looksLikePage(text: string): boolean {
  return /^\s*([<{]|$)/.test(text);
}

/** Whether Go reads a flag's `value` as true. */
export function isOn(value: string | undefined): boolean {
  return /^(1|t|true)$/i.test(value ?? '');
}
