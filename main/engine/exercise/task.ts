// What an exercise asks for. Each kind says how work starts, and which proof would answer it.
import { QUESTION_KINDS, type Question } from '../../../shared/terms.ts';
import type { Language } from '../language/language.ts';
import type { Report } from '../proof/check.ts';
import { isAnswer, termOf } from '../proof/links.ts';
import { Phrases, readAs, termSorts, type Phrase } from '../proof/phrases.ts';
import type { Step } from '../proof/script.ts';
import { readReducible, reductionStart, substitutionStart } from '../proof/starts.ts';
import { headTerm } from '../proof/write.ts';
import { namelessOf } from '../syntax/nameless.ts';
import { compound } from '../term/build.ts';
import { compare, identical } from '../term/compare.ts';
import { carryOut } from '../term/pending.ts';
import type { Compound, Term } from '../term/term.ts';
import type { Exercise } from './pack.ts';

export interface Task {
  /** What the student is shown. */
  readonly goal: Term;
  readonly start: string;
  readonly question?: Question;
  /** Whether a tree or a chain is about this goal. Other proofs may stand beside it. */
  readonly concerns: (report: Report, root: Step) => boolean;
  /** What is still lacking in a proof that checks. */
  readonly lacks?: (root: Step) => string | undefined;
}

function read(phrase: Phrase, exercise: Exercise): Term {
  if (phrase.ok) return phrase.term;
  throw new Error(`Exercise ${exercise.id}: ${phrase.message}`);
}

export function taskOf(language: Language, exercise: Exercise): Task {
  const { printer, grammar } = language;
  const judgment = (text: string) =>
    carryOut(read(Phrases.of(language).read(text), exercise)) as Compound;
  const term = (text: string) => read(readAs(language, termSorts(language), text), exercise);

  if (exercise.derive !== undefined) {
    const goal = judgment(exercise.derive);
    const equality = language.judgments.has(goal.form) ? language.equality : 'by-name';
    const concerns: Task['concerns'] = ({ examined }, { id }) =>
      examined[id]?.claim !== undefined &&
      typeof compare(goal, examined[id].claim, equality) === 'string';
    return { goal, start: printer.text(goal), concerns };
  }
  if (exercise.alpha !== undefined) {
    const goal = judgment(exercise.alpha);
    const either = [goal, compound(grammar.builtIn.apart, goal.parts)];
    const concerns: Task['concerns'] = ({ examined }, { id }) =>
      either.some(
        (one) =>
          examined[id]?.claim !== undefined &&
          typeof compare(one, examined[id].claim, 'by-name') === 'string',
      );
    return { goal, start: printer.text(goal), concerns };
  }
  if (exercise.substitute !== undefined) {
    const goal = term(exercise.substitute);
    return {
      goal,
      start: substitutionStart(language, goal),
      concerns: (_, root) =>
        root.relation === grammar.builtIn.equation && identical(termOf(language, root), goal),
      lacks: ({ premises: [only] }) =>
        exercise.steps && only && isAnswer(only)
          ? 'That is the right result, but this exercise asks for the steps: one clause at a time.'
          : undefined,
    };
  }
  if (exercise.reduce !== undefined) {
    const reducible = readReducible(language, exercise.reduce, exercise.relation);
    const first = read(
      reducible.ok ? { ok: true, term: reducible.first } : reducible,
      exercise,
    ) as Compound;
    return {
      goal: headTerm(first),
      start: reductionStart(language, first),
      concerns: (_, { role, term: head, premises }) =>
        role === 'start' &&
        head !== undefined &&
        typeof compare(first, carryOut(head), language.equality) === 'string' &&
        premises.every(({ relation }) => (relation ?? first.form) === first.form),
      lacks: ({ premises }) =>
        premises.at(-1)?.role === 'ending'
          ? undefined
          : 'Say how the reduction ends: with a value, stuck, or diverging.',
    };
  }
  const kind = QUESTION_KINDS.find((one) => exercise[one] !== undefined);
  if (!kind) throw new Error(`Exercise ${exercise.id} asks for nothing.`);
  const subject = carryOut(term(exercise[kind] ?? ''));
  return {
    goal: kind === 'from-nameless' ? namelessOf(grammar, subject) : subject,
    start: '',
    question: { kind, term: printer.text(subject) },
    concerns: () => false,
  };
}
