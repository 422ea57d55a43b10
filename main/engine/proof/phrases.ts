import type { Language } from '../language/language.ts';
import type { Unparsed } from '../syntax/parser.ts';
import type { Abbreviations } from '../syntax/production.ts';
import type { Sort, Term } from '../term/term.ts';

export type Phrase = { readonly ok: true; readonly term: Term } | Unparsed;

/** Characters of remembered text after which the older half is forgotten. */
const GENERATION = 8_000_000;

/**
 * Reads text in a language, and remembers what it read. Checking after a keystroke then parses only
 * the judgment that changed, and a proof's many equal judgments are one term.
 */
export class Phrases {
  private static readonly all = new WeakMap<Language, Map<Sort, Phrases>>();
  private recent = new Map<string, Phrase>();
  private older = new Map<string, Phrase>();
  private size = 0;

  static of(language: Language, sort: Sort = language.grammar.judgments): Phrases {
    const bySort = this.all.get(language) ?? new Map<Sort, Phrases>();
    const phrases = bySort.get(sort) ?? new Phrases(language, sort);
    this.all.set(language, bySort.set(sort, phrases));
    return phrases;
  }

  private constructor(
    private readonly language: Language,
    private readonly sort: Sort,
  ) {}

  read(text: string, abbreviations?: Abbreviations): Phrase {
    if (abbreviations?.size && text.includes('$'))
      return this.language.parser.parse(text, this.sort, { abbreviations });
    let phrase = this.recent.get(text);
    if (phrase) return phrase;
    const parsed = this.older.get(text) ?? this.language.parser.parse(text, this.sort);
    phrase = parsed.ok ? { ok: true, term: parsed.term } : parsed;
    if ((this.size += text.length) > GENERATION)
      [this.older, this.recent, this.size] = [this.recent, new Map<string, Phrase>(), 0];
    // A slice would keep the whole document alive, so the key is a copy.
    this.recent.set(detached(text), phrase);
    return phrase;
  }
}

const detached = (text: string) => ` ${text}`.slice(1);

/** Reads text as the first of some sorts that it can be. A failure is the one that got furthest. */
export function readAs(
  language: Language,
  sorts: readonly Sort[],
  text: string,
  abbreviations?: Abbreviations,
): Phrase {
  let furthest: Unparsed = {
    ok: false,
    message: 'This language has no such terms.',
    span: { start: -1, end: 0 },
  };
  for (const sort of sorts) {
    const phrase = Phrases.of(language, sort).read(text, abbreviations);
    if (phrase.ok) return phrase;
    if (phrase.span.start > furthest.span.start) furthest = phrase;
  }
  return furthest;
}

/** The sorts that a term standing alone may have, the main one first. */
export function termSorts({ grammar: { main, sorts } }: Language): Sort[] {
  return [main, ...sorts.filter((sort) => sort !== main && sort.kind === 'phrase')];
}
