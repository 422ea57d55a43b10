// The dialect of a language's own rules: terms with metavariables, sequences, contexts, functions
// and side conditions.
import { compound, metavariable } from '../term/build.ts';
import { form, INTEGERS, phraseSort, rootOf } from '../term/sort.ts';
import type { Form, Metavariable, Piece, Sort, Subsort, Term } from '../term/term.ts';
import { conditionProductions } from './conditions.ts';
import { commonProductions, formProduction, sortsOf } from './dialects.ts';
import type { Grammar } from './grammar.ts';
import { metavariableReader, sortOfMetavariable } from './lexicon.ts';
import type { Dialect } from './parser.ts';
import { Malformed, metavariableOf, type Metavariables, type Production } from './production.ts';
import type { ListExtras } from './sequences.ts';

/**
 * `a1, …, an`. Its parts are the last item, the first item (only to be shown), the length `n`, and
 * the metavariables of the last item that differ from item to item.
 */
const REPEAT = form('repeat', phraseSort(''), []);

export const ELLIPSIS = compound(
  form('construct', phraseSort(''), [{ kind: 'symbol', text: '…', spaced: true }]),
  [],
);

export function patternDialect(grammar: Grammar): Dialect {
  const word = (sort: Sort): Pick<Production, 'symbols' | 'build'> => ({
    symbols: [metavariableOf(sort)],
    build: ([value], metavariables) => {
      const text = value as string;
      return declare(metavariables, text, sortOfMetavariable(grammar.stems, text) ?? sort);
    },
  });
  const extras: ListExtras = {
    items: (sort) => [
      { symbols: ['…'], build: () => ELLIPSIS },
      ...(sort.name === '' ? [] : [word(sort)]),
    ],
    finish: withRepeats,
  };
  const named = sortsOf(grammar).filter(
    (sort) => sort.kind !== 'list' && grammar.sorts.includes(sort),
  );
  const contexts = grammar.sorts.filter(
    (sort): sort is Subsort => sort.kind === 'subsort' && sort.context,
  );
  const productions = [
    ...commonProductions(grammar, extras),
    ...named.map((sort) => ({ sort, ...word(sort) })),
    ...grammar.ruleForms.map(formProduction),
    ...contexts.flatMap((sort) => plugProductions(sort, word(sort))),
    ...conditionProductions(grammar),
  ];
  return { productions, readWord: metavariableReader(grammar) };
}

function declare(metavariables: Metavariables, text: string, sort: Sort): Metavariable {
  const known = metavariables.get(text) ?? metavariable(sort, text, metavariables.size);
  metavariables.set(text, known);
  return known;
}

/** `E[a]`. */
function plugProductions(
  context: Subsort,
  word: Pick<Production, 'symbols' | 'build'>,
): Production[] {
  const [sort, name] = [rootOf(context), phraseSort('')];
  const symbol = (text: string): Piece => ({ kind: 'symbol', text, spaced: false });
  const slot = (of: Sort): Piece => ({ kind: 'slot', text: of.name, sort: of, spaced: false });
  const plug: Form = form('plug', sort, [slot(name), symbol('['), slot(sort), symbol(']')]);
  return [{ sort: name, ...word }, formProduction(plug)];
}

/** Turns each `first, …, last` among the items into one repeat. */
export function withRepeats(items: Term[], metavariables: Metavariables): Term[] {
  const at = items.indexOf(ELLIPSIS);
  if (at < 0) return items;
  const [first, last] = [items[at - 1], items[at + 1]];
  const varying = new Map<Metavariable, string>();
  const letters = first && last && indexed(first, last, varying) ? new Set(varying.values()) : [];
  const [letter, other] = letters;
  if (!first || !last || !letter || other) {
    throw new Malformed(
      'The items on the two sides of `…` must differ only in their index, as in `a1, …, an`.',
    );
  }
  const length = declare(metavariables, `${letter} (the length)`, INTEGERS);
  const repeat = compound(REPEAT, [last, first, length, ...varying.keys()]);
  return withRepeats(items.toSpliced(at - 1, 3, repeat), metavariables);
}

/** The letter that `last` has where `first` has a 1, as with `a1'` and `an'`. */
export function indexLetter(first: string, last: string): string | undefined {
  const at = first.lastIndexOf('1');
  const letter = last.charAt(at);
  return at > 0 &&
    /[ijkmn]/.test(letter) &&
    last === first.slice(0, at) + letter + first.slice(at + 1)
    ? letter
    : undefined;
}

function indexed(first: Term, last: Term, varying: Map<Metavariable, string>): boolean {
  if (first.kind === 'compound' && last.kind === 'compound') {
    const alike = first.form === last.form && first.parts.length === last.parts.length;
    return (
      alike && first.parts.every((part, index) => indexed(part, last.parts[index] ?? part, varying))
    );
  }
  if (first.kind === 'literal' && last.kind === 'literal') return first.value === last.value;
  if (first === last || first.kind !== 'metavariable' || last.kind !== 'metavariable')
    return first === last;
  const letter = indexLetter(first.text, last.text);
  if (letter) varying.set(last, letter);
  return letter !== undefined;
}
