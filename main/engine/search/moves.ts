// A rule read as a program: from its conclusion's inputs, through its premises, to its outputs.
import type { Check, Judgment, Language, Rule } from '../language/language.ts';
import {
  afterMatching,
  canBuild,
  checking,
  matching,
  needs,
  schedule,
  type Known,
  type Task,
} from '../language/plan.ts';
import { isContextVariable } from '../language/subsorts.ts';
import { operatorOf } from '../syntax/conditions.ts';
import { partOf } from '../term/build.ts';
import { repeatedItem } from '../term/shape.ts';
import type { Compound, Metavariable, Term } from '../term/term.ts';
import { places } from '../term/traverse.ts';

type Action =
  | { readonly kind: 'input'; readonly part: number }
  /** Makes the premise a goal, or several for a repeat, and takes an answer of each. */
  | { readonly kind: 'derive'; readonly premise: number; readonly judgment: Judgment }
  /** Matches those answers against the premise. */
  | { readonly kind: 'receive'; readonly premise: number; readonly judgment: Judgment }
  | { readonly kind: 'fresh'; readonly name: Metavariable; readonly avoiding: readonly Term[] }
  | Check;

export type Move = Action & {
  /** The metavariables that it is the first to bind. They are forgotten when it is made again. */
  readonly binds: readonly number[];
  /** It may succeed in more than one way. */
  readonly branches: boolean;
};

export interface Program {
  readonly rule: Rule;
  readonly moves: readonly Move[];
  /** After the moves, something is still unknown that would have to be guessed. */
  readonly guesses: boolean;
}

export function programFor(language: Language, rule: Rule, judgment: Judgment): Program {
  const tasks: Task<Action[]>[] = [
    ...judgment.inputs.map((part) =>
      matching<Action[]>([partOf(rule.conclusion, part)], [{ kind: 'input', part }]),
    ),
    ...rule.conditions.map((condition) => alone(checking(condition))),
    ...rule.premises.map((pattern, premise) => deriving(language, pattern, premise)),
  ];
  // A name that only a freshness condition speaks of is ours to choose, once nothing else can be done.
  const determined = schedule(tasks, new Set()).known;
  const choices = freshNames(rule)
    .filter(({ name }) => !determined.has(name))
    .map(choosing);
  const { steps, known, done } = schedule([...tasks, ...choices].map(noting), new Set());
  const moves = steps.flatMap(({ actions, binds }) =>
    actions.map((action) => ({
      ...action,
      binds: action.kind === 'derive' ? [] : binds,
      branches: branches(rule, action),
    })),
  );
  return { rule, moves, guesses: !done || !canBuild(rule.conclusion, known) };
}

function alone(task: Task<Action>): Task<Action[]> {
  return (before) => {
    const outcome = task(before);
    return outcome && { step: [outcome.step], known: outcome.known };
  };
}

function noting(task: Task<Action[]>): Task<{ actions: Action[]; binds: number[] }> {
  return (before) => {
    const outcome = task(before);
    if (!outcome) return undefined;
    const binds = [...outcome.known].flatMap((one) => (before.has(one) ? [] : one.index));
    return { step: { actions: outcome.step, binds }, known: outcome.known };
  };
}

function deriving(language: Language, pattern: Compound, premise: number): Task<Action[]> {
  const item = (repeatedItem(pattern) ?? pattern) as Compound;
  const judgment = language.judgments.get(item.form);
  return (before: Known) => {
    const inputs = judgment?.inputs.map((part) => partOf(item, part)) ?? [];
    const ready = [...inputs, ...(item === pattern ? [] : [partOf(pattern, 2)])].every((one) =>
      canBuild(one, before),
    );
    const known = ready ? afterMatching([pattern], before) : undefined;
    return (
      judgment &&
      known && {
        step: (['derive', 'receive'] as const).map((kind) => ({ kind, premise, judgment })),
        known,
      }
    );
  };
}

function freshNames({ conditions }: Rule): Extract<Action, { kind: 'fresh' }>[] {
  const avoided = new Map<Metavariable, Term[]>();
  for (const {
    form,
    parts: [name, set],
  } of conditions) {
    if (
      operatorOf(form) !== '∉' ||
      name?.kind !== 'metavariable' ||
      name.sort.kind !== 'name' ||
      !set
    )
      continue;
    avoided.set(name, [...(avoided.get(name) ?? []), set]);
  }
  return Array.from(avoided, ([name, avoiding]) => ({ kind: 'fresh', name, avoiding }));
}

function choosing(action: Extract<Action, { kind: 'fresh' }>): Task<Action[]> {
  return (before) =>
    action.avoiding.flatMap(needs).every((one) => before.has(one))
      ? { step: [action], known: new Set([...before, action.name]) }
      : undefined;
}

function branches(rule: Rule, action: Action): boolean {
  const splits = (pattern: Term) =>
    rule.fresh.length > 0 ||
    [...places(pattern)].some(
      ({ term }) =>
        isContextVariable(term) || (term.kind === 'compound' && term.form.role === 'list'),
    );
  switch (action.kind) {
    case 'input':
      return splits(partOf(rule.conclusion, action.part));
    case 'receive':
      return splits(rule.premises[action.premise] as Term);
    case 'condition':
      return splits(action.condition);
    case 'derive':
    case 'fresh':
      return false;
  }
}
