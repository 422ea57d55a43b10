import { Annotations } from './annotations.ts';
import type { Productions } from './declarations.ts';
import { choicesFor, type Operators } from './operators.ts';
import type { Snippet } from './snippet.ts';

export interface Alternative {
  readonly text: Snippet;
  readonly annotations: Annotations;
  /** Counted from the loosest. */
  readonly level: number;
}

export const LIST_ANNOTATIONS = ['map', 'i', 'j', 'k', 'm', 'n'];
const ANNOTATIONS = [
  'left',
  'right',
  'binds',
  'repeat',
  'bracketed',
  'called',
  ...LIST_ANNOTATIONS,
];

/** A `|` that stands alone, unless it is the separator in `p1 | … | pn`. */
const BAR = /(?<=^|\s)\|(?=\s|$)/g;
const SEQUENCE_BARS = /(?<=1'*[)\]}]*\s+)\|\s+(?:…|\.\.\.)\s+\|/g;

/** The alternatives of a sort, with those of its base in place of a lone `…`. */
export function alternativesOf(productions: Productions, operators: Operators): Alternative[] {
  const alternatives: Alternative[] = [];
  let level = 0;
  for (const line of productions.body.split(/(?<=[\r\n])\s*>(?=\s)/g)) {
    for (const written of splitAtBars(line)) {
      const annotations = new Annotations(written, ANNOTATIONS);
      const { rest } = annotations;
      if (rest.text === '')
        throw written.fault('An annotation comes after its alternative, with no `|` between.');
      if (!/^(…|\.\.\.)$/.test(rest.text)) {
        for (const { spell } of choicesFor([rest], operators))
          alternatives.push({ text: spell(rest), annotations, level });
        continue;
      }
      if (!productions.base)
        throw rest.fault(
          'A lone `…` stands for the alternatives of a base language, and there are none.',
        );
      const inherited = alternativesOf(productions.base, operators);
      alternatives.push(...inherited.map((one) => ({ ...one, level: level + one.level })));
      level += inherited.at(-1)?.level ?? 0;
    }
    level++;
  }
  if (alternatives.length === 0)
    throw productions.body.fault('Give at least one alternative after `::=`.');
  return alternatives;
}

function splitAtBars(line: Snippet): Snippet[] {
  const masked = line.reading(
    line.text.replace(SEQUENCE_BARS, (found) => '_'.repeat(found.length)),
  );
  return masked
    .split(BAR)
    .map((piece) => line.slice(piece.start - line.start, piece.end - line.start));
}
