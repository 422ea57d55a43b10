// The kernel's one entry. Search, the editor and the proof checker propose inferences; nothing
// counts as proved unless it is a `Checked`, and only `checkInference` can make one.
import type { Language, Rule } from '../language/language.ts';
import { Contains, type Compound, type Form } from '../term/term.ts';
import {
  alphaFailure,
  pointingFailure,
  type AlphaFailure,
  type AlphaRule,
  type Pointing,
} from './alpha.ts';
import { clauseFailure, type Answering, type ClauseFailure, type Rewriting } from './clauses.ts';
import type { Instance } from './instance.ts';
import { fit, type Inference, type SchemaFailure } from './schema.ts';

export type AnyRule = Rule | AlphaRule | Pointing | Rewriting | Answering;

export type Failure = SchemaFailure | AlphaFailure | ClauseFailure;

/** A premise is either derived, or a judgment that is taken on trust for now. */
export type Premise = Checked | Compound;

class Checked {
  readonly kind = 'accepted';
  /** The inferences of the whole derivation, or 0 if it still takes a premise on trust. */
  readonly size: number;

  constructor(
    // A private member is what keeps an object that merely looks like this one from passing for it.
    private readonly language: Language,
    readonly rule: AnyRule,
    readonly conclusion: Compound,
    readonly premises: readonly Premise[],
  ) {
    let size = 1;
    for (const premise of premises) {
      const derived =
        premise.kind === 'accepted' && premise.language === this.language && premise.size > 0;
      size = derived && size > 0 ? size + premise.size : 0;
    }
    this.size = size;
  }

  get proved(): boolean {
    return this.size > 0;
  }
}

export type { Checked };

export interface Rejected {
  readonly kind: 'rejected';
  readonly failure: Failure;
  /** For a rule of the language: what was known at the failure, and how far matching got. */
  readonly instance?: Instance;
  readonly progress?: number;
}

/** `waiting`: nothing is wrong so far, but there is a hole. */
export type Finding = Checked | Rejected | { readonly kind: 'waiting' };

export const judgmentIn = (premise: Premise): Compound =>
  premise.kind === 'accepted' ? premise.conclusion : premise;

export function checkInference(
  language: Language,
  rule: AnyRule,
  conclusion: Compound,
  premises: readonly Premise[],
): Finding {
  const inference = { conclusion, premises: premises.map(judgmentIn) };
  let { contains } = conclusion;
  for (const premise of inference.premises) contains |= premise.contains;
  const pendingAllowed = conclusion.form === language.grammar.builtIn.equation;
  if (contains & (Contains.metavariable | (pendingAllowed ? 0 : Contains.computation))) {
    throw new TypeError('The kernel checks terms, with their substitutions carried out.');
  }
  const finding =
    rule.kind === 'schema'
      ? bySchema(language, rule, inference)
      : byBuiltIn(language, rule, inference);
  if (finding) return finding;
  return contains & Contains.hole
    ? { kind: 'waiting' }
    : new Checked(language, rule, conclusion, premises);
}

/** Undefined if the inference is an instance of the rule. */
function bySchema(
  language: Language,
  rule: Rule,
  inference: Inference,
): Exclude<Finding, Checked> | undefined {
  if (!language.rules.has(rule))
    throw new TypeError(`${rule.name} is not a rule of ${language.id}.`);
  let rejected: Rejected | undefined;
  for (const plan of rule.plans) {
    const { failure, instance, progress } = fit(language, rule, inference, plan);
    // A later plan is there to accept more, and so must be sure.
    if (!failure && !instance.uncertain) return undefined;
    if (!failure && !rejected) return { kind: 'waiting' };
    if (failure) rejected ??= { kind: 'rejected', failure, instance, progress };
  }
  return rejected ?? { kind: 'waiting' };
}

function byBuiltIn(
  language: Language,
  rule: Exclude<AnyRule, Rule>,
  inference: Inference,
): Rejected | undefined {
  const { alpha, apart, equation } = language.grammar.builtIn;
  const about = (form: Form, check: () => Failure | undefined): Rejected | undefined => {
    const failure = inference.conclusion.form === form ? check() : ({ kind: 'judgment' } as const);
    return failure && { kind: 'rejected', failure };
  };
  switch (rule.kind) {
    case 'alpha':
      return about(alpha, () => alphaFailure(rule, inference));
    case 'differ':
      return about(apart, () => pointingFailure(rule, inference));
    case 'clauses':
    case 'answer':
      return about(equation, () =>
        inference.premises.length > 0
          ? { kind: 'premise-count' }
          : clauseFailure(rule, inference.conclusion),
      );
  }
}
