// A contraction is a small step that one match settles, such as β: it has no premise and no
// condition, and fits a term in one way at most. There is nothing to search for.
import { Choices } from '../kernel/choices.ts';
import { Instance } from '../kernel/instance.ts';
import type { Language, Rule } from '../language/language.ts';
import { hasHole } from '../term/build.ts';
import type { Term } from '../term/term.ts';
import { programFor } from './moves.ts';
import { sourceOf, targetOf } from './step.ts';

const NO_CHOICES = new Choices();

export function isContraction(language: Language, rule: Rule): boolean {
  const judgment = language.judgments.get(rule.conclusion.form);
  if (!judgment || rule.conclusion.parts.length !== 2) return false;
  const { moves, guesses } = programFor(language, rule, judgment);
  return !guesses && moves.every(({ kind, branches }) => kind === 'input' && !branches);
}

/** What a contraction makes of a term, if it surely applies. */
export function contracted(language: Language, { conclusion }: Rule, term: Term): Term | undefined {
  const instance = new Instance(language, NO_CHOICES);
  const result = instance.match(sourceOf(conclusion), term) && instance.build(targetOf(conclusion));
  return result && !instance.uncertain && !hasHole(result) ? result : undefined;
}
