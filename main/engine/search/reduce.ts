// Reduction: a judgment that is one small step, taken again and again.
import type { Checked } from '../kernel/inference.ts';
import { isFinal, type Judgment, type Language } from '../language/language.ts';
import { compound, HOLE, partOf } from '../term/build.ts';
import { equal } from '../term/compare.ts';
import { LimitError } from '../term/limit.ts';
import type { Compound, Term } from '../term/term.ts';
import type { Goal } from './goal.ts';
import { Search, type SearchOptions } from './search.ts';

/** A step has what it starts from, and what it leads to, as its last two parts. */
export const sourceOf = (step: Compound): Term => partOf(step, step.parts.length - 2);
export const targetOf = (step: Compound): Term => partOf(step, step.parts.length - 1);

/** A step like this one, between other terms. */
export const stepBetween = (like: Compound, source: Term, target: Term = HOLE): Compound =>
  compound(like.form, [...like.parts.slice(0, -2), source, target]);

export interface ReductionOptions extends SearchOptions {
  readonly maxSteps?: number;
  /** Told each step as it is taken. */
  readonly onStep?: (step: Checked) => void;
}

export const DEFAULT_MAX_STEPS = 100_000;

/** Finding a step may take many goals, so a reduction's allowance of them grows with its steps. */
const GOALS_A_STEP = 100;

export type Reduction = { readonly last: Term; readonly steps: number } & (
  | { readonly status: 'value' | 'diverges' }
  | { readonly status: 'stuck'; readonly goal: Goal }
  | { readonly status: 'limit'; readonly reason: string }
);

/** Takes the first step that the rules give, until there is none or a term comes round again. */
export function reduce(
  language: Language,
  judgment: Judgment,
  first: Compound,
  options: ReductionOptions = {},
): Reduction {
  const { maxSteps = DEFAULT_MAX_STEPS, onStep } = options;
  const search = new Search(language, {
    maxGoals: Math.max(maxSteps, 1000) * GOALS_A_STEP,
    ...options,
  });
  const history = new History(language);
  let [last, steps] = [sourceOf(first), 0];
  try {
    for (; !history.revisits(last); steps++) {
      const goal = search.start(judgment, stepBetween(first, last));
      const [step] = search.answers(goal);
      if (!step && search.doubt) return { status: 'limit', reason: search.doubt, last, steps };
      if (!step)
        return isFinal(judgment, last)
          ? { status: 'value', last, steps }
          : { status: 'stuck', goal, last, steps };
      if (steps >= maxSteps)
        throw new LimitError(`There is no result after ${maxSteps.toLocaleString('en')} steps.`);
      onStep?.(step);
      last = targetOf(step.conclusion);
    }
    return { status: 'diverges', last, steps };
  } catch (error) {
    if (error instanceof LimitError) return { status: 'limit', reason: error.message, last, steps };
    throw error;
  }
}

/**
 * Notices a term that comes round again. It keeps all the early terms, so that a short loop is
 * reported as soon as it closes, and then only a few, which still catches any loop in the end.
 */
class History {
  private readonly kept = new Map<number, Term[]>();
  private seen = 0;

  constructor(private readonly language: Language) {}

  revisits(term: Term): boolean {
    const alike = this.kept.get(term.hash) ?? [];
    if (alike.some((earlier) => equal(earlier, term, this.language.equality))) return true;
    if (++this.seen <= 1000 || this.seen % 1000 === 0) this.kept.set(term.hash, [...alike, term]);
    return false;
  }
}
