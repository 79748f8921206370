import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.js';

/** The fenced blocks of one of our pages, each with its language and the heading that it stands under. */
export function codeBlocks(page) {
  const parts = /^(?<heading>#+ [^\n]+)|^ *```(?<language>\w*)[^\n]*\n(?<code>.*?)^ *```/gms;
  const blocks = [];
  let heading;
  for (const { groups } of readFileSync(join(ROOT, page), 'utf8').matchAll(parts)) {
    if (groups.heading) heading = groups.heading;
    else blocks.push({ heading, language: groups.language, code: groups.code });
  }
  return blocks;
}

/** The GitHub account or organization that the README names as this repository's owner. */
export function documentedOwner() {
  return /uses: ([\w-]+)\/setup-kubectl-skew@/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'))[1];
}
