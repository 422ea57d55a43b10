// The nameless form of a term is an ordinary term with odd names: `•` at each binder, and an index
// such as `#1` at each bound occurrence. Free variables keep their names.
import { compound, name } from '../term/build.ts';
import { phraseSort } from '../term/sort.ts';
import type { Compound, Name, NameSort, Sort, Term } from '../term/term.ts';
import { rewrite } from '../term/traverse.ts';
import { occurrences } from '../term/variables.ts';
import { commonProductions } from './dialects.ts';
import type { Grammar } from './grammar.ts';
import { nameReader } from './lexicon.ts';
import type { Dialect } from './parser.ts';
import { nameOf, only, type Production, type Value } from './production.ts';

/** In a list of binders each needs a mark, even in a style that leaves a single one blank. */
const blankFor = ({ nameless }: Grammar, sort: NameSort, inList: boolean): Name =>
  name(sort, nameless.binder || (inList ? '•' : ''));

export function namelessOf(grammar: Grammar, term: Term): Term {
  const { prefix, first } = grammar.nameless;
  const found = occurrences(term);
  let next = 0;
  return rewrite(term, undefined, {
    visit(inner) {
      const occurrence = found[next];
      if (occurrence?.name !== inner) return undefined;
      next++;
      const { binder, distance, place, name: own } = occurrence;
      if (binder !== occurrence)
        return binder ? name(own.sort, prefix + String(distance + first)) : own;
      return blankFor(grammar, own.sort, place.outer?.term.sort.kind === 'list');
    },
  });
}

export function namelessDialect(grammar: Grammar): Dialect {
  const named = commonProductions({ ...grammar, curried: new Map(), substitutions: [] });
  const { prefix } = grammar.nameless;
  const marked = !/^\p{L}/u.test(prefix);
  const variable = grammar.sorts
    .filter((sort) => sort.kind === 'name' && sort.variable)
    .slice(0, 1);
  const names = nameReader(grammar);
  return {
    productions: named.flatMap((production) => withBlankBinders(grammar, production)),
    readWord(word) {
      if (!word.startsWith(prefix)) return names(word);
      return /^\d+$/.test(word.slice(prefix.length))
        ? variable.map(nameOf)
        : marked
          ? []
          : names(word);
    },
    ...(marked && { wordMark: prefix }),
  };
}

function withBlankBinders(grammar: Grammar, production: Production): Production[] {
  const { form } = production;
  const binders = form?.binding?.binders.map((part) => form.slots[part]) ?? [];
  const added: Production[] = [];
  const symbols = production.symbols.map((symbol, at) => {
    if (typeof symbol === 'string' || !binders.some((slot) => slot === form?.pieces[at]))
      return symbol;
    const blank = phraseSort('');
    added.push(...blankProductions(grammar, symbol, blank));
    return blank;
  });
  return [{ ...production, symbols }, ...added];
}

/** A binder may be written as a mark, or left out. A list of them says only how many there are. */
function blankProductions(grammar: Grammar, binder: Sort, sort: Sort): Production[] {
  const blank = blankFor(
    grammar,
    (binder.kind === 'list' ? binder.item : binder) as NameSort,
    binder.kind === 'list',
  );
  const marks = [...new Set(['•', blank.text || '•'])];
  if (binder.kind !== 'list')
    return [[], ...marks.map((mark) => [mark])].map((symbols) => ({
      sort,
      symbols,
      build: () => blank,
    }));

  const some = phraseSort('');
  const separator = binder.separator ? [binder.separator.text] : [];
  const oneMore = ([shorter]: Value[]) =>
    compound(binder.form, [...((shorter as Compound | undefined)?.parts ?? []), blank]);
  return [
    ...marks.flatMap((mark) =>
      [[mark], [some, ...separator, mark]].map((symbols) => ({
        sort: some,
        symbols,
        build: oneMore,
      })),
    ),
    { sort, symbols: [some], build: only },
    { sort, symbols: [], build: () => compound(binder.form, []) },
  ];
}
