import type { Language } from '../language/language.ts';
import type { Report } from '../proof/check.ts';
import { Phrases } from '../proof/phrases.ts';
import type { Step } from '../proof/script.ts';
import { compare } from '../term/compare.ts';
import { carryOut } from '../term/pending.ts';
import type { Term } from '../term/term.ts';
import type { Exercise } from './pack.ts';

export function goalOf(language: Language, exercise: Exercise): Term {
  const phrase = Phrases.of(language).read(exercise.derive);
  if (!phrase.ok) throw new Error(`Exercise ${exercise.id}: ${phrase.message}`);
  return carryOut(phrase.term);
}

/** The proof in a text that is about the exercise's own goal. Other proofs may stand beside it. */
export function attemptAt(
  { language, script, examined }: Report,
  exercise: Exercise,
): Step | undefined {
  const goal = goalOf(language, exercise);
  return script.roots.find(({ id }) => {
    const claim = examined[id]?.claim;
    return claim && typeof compare(goal, claim, language.equality) === 'string';
  });
}
