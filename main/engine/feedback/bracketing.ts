import type { Language } from '../language/language.ts';
import { layOut } from '../syntax/layout.ts';
import { hasHole } from '../term/build.ts';
import { identical } from '../term/compare.ts';
import type { Term } from '../term/term.ts';
import { shown, type Diagnosis } from './diagnosis.ts';

function tokensOf(term: Term): string {
  const tokens: string[] = [];
  const ignore = () => undefined;
  layOut(term, {
    symbol: (text) => '()'.includes(text) || tokens.push(text),
    leaf: (leaf) =>
      tokens.push(leaf.kind === 'literal' ? String(leaf.value).replace(/^-/, '- ') : leaf.text),
    hole: ignore,
    space: ignore,
    openMark: ignore,
    closeMark: ignore,
  });
  return tokens.join(' ');
}

/** The right tokens in the wrong grouping. */
export const isRegrouping = (meant: Term, written: Term): boolean =>
  !hasHole(meant) &&
  !hasHole(written) &&
  !identical(meant, written) &&
  tokensOf(meant) === tokensOf(written);

export function bracketing(language: Language, expected: Term, found: Term): Diagnosis | undefined {
  if (!isRegrouping(expected, found)) return undefined;
  const reading = language.printer.text(found, { brackets: 'all' });
  const reads = reading === language.printer.text(found) ? '' : ` It reads as \`${reading}\`.`;
  return {
    code: 'bracketing',
    message: `${shown(language, found)} has the right symbols, but they group differently.${reads} Check the brackets.`,
  };
}

/** The premises would suit the conclusion if it were grouped as `read` is. */
export function misreading(language: Language, read: Term): Diagnosis {
  const grouped = language.printer.text(read, { brackets: 'all' });
  return {
    code: 'bracketing',
    message: `These premises take the term to be \`${grouped}\`, and that is not how it groups.`,
  };
}
