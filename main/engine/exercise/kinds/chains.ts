// The kinds that are answered by a chain.
import type { Checked } from '../../kernel/inference.ts';
import type { Language } from '../../language/language.ts';
import { isAnswer, termOf } from '../../proof/links.ts';
import { readAs, termSorts } from '../../proof/phrases.ts';
import { symbolOf } from '../../proof/relations.ts';
import { readReducible, reductionStart, substitutionStart } from '../../proof/starts.ts';
import { chainText, headTerm } from '../../proof/write.ts';
import { reduce, type ReductionOptions, type Reduction } from '../../search/reduce.ts';
import { stepBetween, targetOf } from '../../search/step.ts';
import { substitutionSteps } from '../../search/substitution.ts';
import { compare, identical } from '../../term/compare.ts';
import { carryOut, hasPending } from '../../term/pending.ts';
import type { Compound } from '../../term/term.ts';
import { chainCredit } from '../credit.ts';
import { PackFault } from '../pack.ts';
import { given, type Kind, type Setting } from '../task.ts';
import { proofTask } from './proof-task.ts';

const MOST_STEPS = 500;

export const substituteKind: Kind = (setting) => {
  const { language, exercise, text } = setting;
  const goal = given(readAs(language, termSorts(language), text), text);
  if (!hasPending(goal)) throw new PackFault('This term has no substitution in it.');
  return proofTask(setting, {
    instruction: exercise.steps ? 'Work out, clause by clause,' : 'Work out',
    goal,
    start: substitutionStart(language, goal),
    concerns: ({ root }) =>
      root.relation === language.grammar.builtIn.equation &&
      identical(termOf(language, root), goal),
    lacks({ root: { premises } }) {
      const last = premises.at(-1);
      if (
        exercise.steps &&
        last &&
        isAnswer(last) &&
        substitutionSteps(language, goal).length > 1
      ) {
        return 'That is the right result, but this exercise asks for the steps: one clause at a time.';
      }
      const results = () => [
        carryOut(goal),
        ...substitutionSteps(language, goal)
          .slice(-1)
          .map(({ conclusion }) => targetOf(conclusion)),
      ];
      if (
        exercise['least-fresh'] &&
        last &&
        !results().some((result) => identical(result, termOf(language, last)))
      ) {
        return "That is right up to α, but here a binder is renamed only if it must be, and to the first legal name of `y'`, `y''`, `y1`, `y2`, ….";
      }
      return undefined;
    },
    credit: (work) =>
      work.root.premises.some(isAnswer)
        ? 0
        : chainCredit(work, (line) => substitutionSteps(language, termOf(language, line)).length),
    solve(by) {
      const steps = substitutionSteps(by, goal);
      return steps[0] && chainText(by, steps[0].conclusion, steps);
    },
  });
};

/** The exercise's program, as a step to `?`. */
export function firstStepIn({ language, exercise, text }: Setting): Compound {
  const reducible = readReducible(language, text, exercise.relation);
  return given(reducible.ok ? { ok: true, term: reducible.first } : reducible, text) as Compound;
}

export function reduction(
  language: Language,
  first: Compound,
  options?: ReductionOptions,
): Reduction | undefined {
  const judgment = language.judgments.get(first.form);
  return judgment && reduce(language, judgment, first, { maxSteps: MOST_STEPS, ...options });
}

export const reduceKind: Kind = (setting) => {
  const { language, exercise } = setting;
  const first = firstStepIn(setting);
  const { rules } = exercise;
  return proofTask(setting, {
    instruction: exercise.relation
      ? `Reduce by ${symbolOf(first.form)}, step by step,`
      : 'Reduce, step by step,',
    goal: headTerm(first),
    start: reductionStart(language, first),
    concerns: ({ root: { role, term, premises } }) =>
      role === 'start' &&
      term !== undefined &&
      typeof compare(headTerm(first), headTerm(carryOut(term) as Compound), language.equality) ===
        'string' &&
      premises.every(({ relation }) =>
        [undefined, first.form, language.grammar.builtIn.equation].includes(relation),
      ),
    lacks: ({ root }) =>
      root.premises.at(-1)?.role === 'ending'
        ? undefined
        : 'Say how the reduction ends: with a value, stuck, or diverging.',
    credit: (work) =>
      chainCredit(
        work,
        (line) => reduction(language, stepBetween(first, termOf(language, line)))?.steps ?? 0,
      ),
    solve(by) {
      const steps: Checked[] = [];
      const status = reduction(by, first, {
        onStep: (step) => steps.push(step),
        ...(rules && { allows: ({ name }) => rules.includes(name) }),
      })?.status;
      return status && status !== 'limit' ? chainText(by, first, steps, status) : undefined;
    },
  });
};
