// `extends`: a variant is its base with some declarations replaced, added or taken away.
import { code, suggestion } from '../syntax/wording.ts';
import { Annotations } from './annotations.ts';
import { statements, type Declaration, type RuleText } from './declarations.ts';
import type { Faults, Snippet } from './snippet.ts';

const isRuleText = (one: Declaration): one is RuleText => 'conclusion' in one;

export function inherit(
  base: readonly Declaration[],
  own: readonly Declaration[],
  faults: Faults,
): Declaration[] {
  const names = base.filter(isRuleText).map(({ name }) => name.text);
  const dropped = faults.each(
    statements(own, 'without').flatMap((list) => list.words()),
    (word) => {
      if (
        names.includes(word.text) ||
        statements(base, 'judgment').some((one) => mentions(one, word.text))
      )
        return word.text;
      throw word.fault(
        `The base language has no rule or judgment ${code(word.text)}.${suggestion(word.text, names)}`,
      );
    },
  );
  // A mistake in a rule that has changed may be no mistake any more.
  const changed = [...dropped, ...own.flatMap((one) => (one.kind === 'rule' ? one.name.text : []))];
  const unplaced = new Set(own);
  const concernsDropped = (one: Declaration) =>
    judgmentsIn(one).some((text) =>
      dropped.some((word) => !names.includes(word) && mentions(text, word)),
    );
  const merged = base
    .filter((one) => !concernsDropped(one))
    .flatMap((old): Declaration[] => {
      const replacements = own.filter((one) => keyOf(one) === keyOf(old));
      if (replacements.length > 0) {
        const fresh = replacements.filter((one) => unplaced.delete(one));
        return fresh.map((one) =>
          one.kind === 'productions' && old.kind === one.kind ? { ...one, base: old } : one,
        );
      }
      if (['format', 'language', 'extends', 'without'].includes(old.kind)) return [];
      if (!isRuleText(old)) return [old];
      const of = old.of.filter(({ text }) => !changed.includes(text));
      return dropped.includes(old.name.text) || (old.kind === 'mistake' && of.length === 0)
        ? []
        : [{ ...old, of }];
    });
  return [...merged, ...unplaced];
}

const mentions = ({ text }: Snippet, symbol: string) => text.split(/[\s"]+/).includes(symbol);

/** The text of the judgments that a declaration declares or relies on. */
function judgmentsIn(one: Declaration): readonly Snippet[] {
  if (isRuleText(one)) return [one.conclusion, ...one.premises];
  return one.kind === 'judgment' || one.kind === 'evaluate' ? [one.body] : [];
}

/** Declarations with the same key say the same kind of thing about the same thing. */
function keyOf(one: Declaration): string {
  if (isRuleText(one)) return `${one.kind} ${one.name.text}`;
  const outline = (text: string) => `${one.kind} ${text.replace(/[\s\d']/g, '')}`;
  switch (one.kind) {
    case 'primitive':
    case 'productions':
      return `sort ${one.stems[0]?.text}`;
    case 'judgment': {
      // A variant may widen what a judgment gives.
      const annotations = new Annotations(one.body, ['gives', 'until']);
      const results = annotations
        .all('gives')
        .flatMap((list) => list.words().map(({ text }) => text));
      return outline(
        annotations.rest.text
          .split(/\s+/)
          .filter((word) => !results.includes(word))
          .join(''),
      );
    }
    case 'define':
    case 'notation':
    case 'report':
      return outline(one.body.text.split(/\s(?:gives|means|as)\s/)[0] ?? '');
    case 'symbol':
    case 'comment':
      return outline(one.body.text.split(/\s/)[0] ?? '');
    default:
      return one.kind;
  }
}
