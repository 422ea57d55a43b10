// Whether an exercise can tell a right answer from the mistake that it is meant to catch.
import { swapped } from '../feedback/substitution.ts';
import { judgmentIn } from '../kernel/inference.ts';
import type { Language } from '../language/language.ts';
import { isOpen } from '../syntax/layout.ts';
import { alphaEquivalent } from '../term/compare.ts';
import { substitute } from '../term/substitute.ts';
import type { Term } from '../term/term.ts';
import { places, rewrite } from '../term/traverse.ts';
import { isBinder } from '../term/variables.ts';
import type { Application, Solution } from './solution.ts';
import { markOf } from './tasks.ts';

const faultySubstitution = (faulty: (application: Application) => Term) => (solution: Solution) =>
  solution
    .substitutions()
    .some((one) => !alphaEquivalent(faulty(one), substitute(one.body, one.substitution)));

const BUILT_IN: Readonly<Record<string, (solution: Solution) => boolean>> = {
  capture: (solution) => solution.renames(),
  'not-fresh': (solution) => solution.renames(),
  'renamed-free': (solution) => solution.renames(),
  shadowing: faultySubstitution(({ substitution, body }) =>
    rewrite(body, false, {
      visit: (term, binds) => (binds ? term : substitution.find(({ name }) => name === term)?.term),
      within: isBinder,
    }),
  ),
  'missed-occurrence': faultySubstitution(({ body }) => body),
  'swapped-substitution': faultySubstitution(({ substitution, body }) =>
    swapped(substitution, body),
  ),
  sequential: (solution) =>
    [false, true].some((backward) =>
      faultySubstitution(({ substitution, body }) =>
        (backward ? substitution.toReversed() : substitution).reduce(
          (term, one) => substitute(term, [one]),
          body,
        ),
      )(solution),
    ),
  bracketing: ({ task: { goal } }) =>
    goal !== undefined && [...places(goal)].filter(({ term }) => isOpen(term)).length > 1,
  'premise-order': (solution) =>
    solution
      .inferences()
      .some(
        ({ premises: [first, ...rest] }) =>
          first && rest.some((other) => !alphaEquivalent(judgmentIn(first), judgmentIn(other))),
      ),
  'other-rule': (solution) => solution.inferences().length > 0,
};

export const mistakeCodes = ({ mistakes }: Language): string[] => [
  ...new Set([...Object.keys(BUILT_IN), ...mistakes.map(({ code }) => code)]),
];

/** A language in which a mistake is tried before the rules, under the name of the one that it gets wrong. */
function withMistakeFirst(language: Language, code: string): Language {
  const faulty = language.mistakes.flatMap((one) =>
    one.code === code ? one.of.slice(0, 1).map((name) => ({ ...one.rule, name })) : [],
  );
  const judgments = Array.from(
    language.judgments,
    ([form, one]) =>
      [
        form,
        {
          ...one,
          rules: [...faulty.filter(({ conclusion }) => conclusion.form === form), ...one.rules],
        },
      ] as const,
  );
  return {
    ...language,
    judgments: new Map(judgments),
    rules: new Set([...faulty, ...language.rules]),
  };
}

export function catches(solution: Solution, code: string): boolean {
  const { task } = solution;
  const builtIn = Object.hasOwn(BUILT_IN, code) ? BUILT_IN[code] : undefined;
  if (builtIn) return builtIn(solution);
  // A mistake that leads to no answer at all is found out too.
  const mistaken = task.solve(withMistakeFirst(task.language, code));
  return mistaken === undefined || markOf(task, mistaken).status !== 'proved';
}
