// What each of Elsa's step operators claims, in terms of a language's own small steps.
import { isFinal, type Judgment, type Language } from '../../language/language.ts';
import { stepsFrom } from '../../search/graph.ts';
import { reduce } from '../../search/reduce.ts';
import { targetOf } from '../../search/step.ts';
import { compound, HOLE } from '../../term/build.ts';
import { alphaEquivalent } from '../../term/compare.ts';
import { LimitError } from '../../term/limit.ts';
import type { Term } from '../../term/term.ts';
import { symbolOf } from '../relations.ts';

const ARROWS: Readonly<Record<string, string>> = {
  '': '→',
  b: '→',
  e: '→η',
  n: '→n',
  p: '→a',
  s: '→',
  w: '→w',
  h: '→h',
};
const STEPS: Readonly<Record<string, string>> = {
  '': 'β',
  b: 'β',
  e: 'η',
  n: 'normal-order',
  p: 'applicative-order',
};
const SHAPES: Readonly<Record<string, string>> = {
  s: 'normal form',
  w: 'weak normal form',
  h: 'head normal form',
};

const OTHERS: Readonly<Record<string, string>> = { a: 'α', d: 'definitions', '~': 'normal form' };

/** What an operator claims, in a few words. */
export function claimOf(operator: string): string {
  const [kind = '', shape] = operator.slice(1, -1).split(':');
  const step =
    OTHERS[kind] ?? `${STEPS[kind.replace('*', '')]} ${kind.endsWith('*') ? 'steps' : 'step'}`;
  return [
    step,
    shape && kind !== '~' && `to ${SHAPES[shape]}`,
    operator.startsWith('<') && 'backward',
  ]
    .filter(Boolean)
    .join(', ');
}

const MOST_TERMS = 20_000;

export class Calculus {
  constructor(
    private readonly language: Language,
    private readonly unfold: (term: Term) => Term,
  ) {}

  /** The small step that a letter of an operator stands for. */
  judgment(letter: string): Judgment {
    return [...this.language.judgments.values()].find(
      ({ form }) => symbolOf(form) === ARROWS[letter],
    ) as Judgment;
  }

  isNormal(term: Term): boolean {
    return isFinal(this.judgment('s'), this.unfold(term));
  }

  /** Why a step does not hold, or undefined if it does. May throw a `LimitError`. */
  objection(operator: string, before: Term, after: Term): string | undefined {
    const [kind = '', shape] = operator.slice(1, -1).split(':');
    const [from, to] = operator.startsWith('<') ? [after, before] : [before, after];
    const misshapen =
      shape !== undefined && kind !== '~' && !isFinal(this.judgment(shape), this.unfold(to));
    return (
      this.failure(kind, from, to, shape !== undefined) ??
      (misshapen ? `The step holds, but this is not a ${SHAPES[shape]}.` : undefined)
    );
  }

  private failure(kind: string, from: Term, to: Term, lenient: boolean): string | undefined {
    const [source, target] = [this.unfold(from), this.unfold(to)];
    const unless = (holds: boolean, message: string) => (holds ? undefined : message);
    if (kind === 'a')
      return unless(
        alphaEquivalent(from, to),
        'The two terms differ in more than their bound names.',
      );
    if (kind === 'd')
      return unless(
        alphaEquivalent(source, target),
        'The two terms differ in more than their definitions.',
      );
    if (kind === '~')
      return unless(
        this.isNormal(target) && this.normalises(source, target),
        'This is not the normal form of the term before.',
      );
    if (kind.endsWith('*')) {
      const letter = kind.slice(0, -1);
      return unless(
        this.reaches(letter, source, target),
        `No number of ${STEPS[letter]} steps leads from the one term to the other.`,
      );
    }
    // A β step alone sees a defined name as a variable.
    const results = this.next(kind, kind === 'b' ? from : source);
    const holds = results.some((result) =>
      kind === 'b' && !lenient
        ? alphaEquivalent(result, to)
        : alphaEquivalent(this.unfold(result), target),
    );
    if (
      !holds &&
      kind === 'b' &&
      this.next(kind, source).some((result) => alphaEquivalent(result, target))
    )
      return 'This takes a β step and a change of definitions. Give that a `=d>` step of its own.';
    return unless(holds, `No single ${STEPS[kind]} step leads from the one term to the other.`);
  }

  private next(letter: string, term: Term): Term[] {
    const judgment = this.judgment(letter);
    return stepsFrom(this.language, judgment, compound(judgment.form, [term, HOLE])).map(
      ({ conclusion }) => targetOf(conclusion),
    );
  }

  private normalises(source: Term, normal: Term): boolean {
    const judgment = this.judgment('n');
    const end = reduce(this.language, judgment, compound(judgment.form, [source, HOLE]));
    if (end.status === 'limit') throw new LimitError(end.reason);
    return end.status === 'value' && alphaEquivalent(end.last, normal);
  }

  private reaches(letter: string, source: Term, target: Term): boolean {
    // Normal order reaches any normal form that can be reached at all.
    if (letter !== 'p' && this.isNormal(target)) return this.normalises(source, target);
    const seen = new Map([[source.hash, [source]]]);
    const queue = [source];
    for (const term of queue) {
      if (alphaEquivalent(term, target)) return true;
      if (queue.length > MOST_TERMS)
        throw new LimitError(
          `The other term is not among the first ${MOST_TERMS.toLocaleString('en')} that this one reaches.`,
        );
      for (const result of this.next(letter, term)) {
        const alike = seen.get(result.hash) ?? [];
        if (alike.some((known) => alphaEquivalent(known, result))) continue;
        seen.set(result.hash, [...alike, result]);
        queue.push(result);
      }
    }
    return false;
  }
}
