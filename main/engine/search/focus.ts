// Finding each redex from the root again would make a long reduction quadratic. A focus stays
// inside the rules that only lead down to the redex, such as `t1 t2 → t1' t2`, for as long as
// nothing that they look at has changed. The plain way is kept in the tests, as its oracle.
import { judgmentIn, type AnyRule, type Checked } from '../kernel/inference.ts';
import { Instance } from '../kernel/instance.ts';
import { fit } from '../kernel/schema.ts';
import type { Language, Rule } from '../language/language.ts';
import { needs } from '../language/plan.ts';
import { UNLIKE } from '../syntax/conditions.ts';
import { partOf } from '../term/build.ts';
import { identical } from '../term/compare.ts';
import { Contains, type Compound, type Term } from '../term/term.ts';
import { rewrite } from '../term/traverse.ts';
import { sourceOf, targetOf } from './step.ts';

/** A use of such a rule, with the term that stood in its premise. */
export interface Frame {
  readonly rule: Rule;
  readonly values: readonly (Term | undefined)[];
  readonly inner: Term;
  readonly outer: Frame | undefined;
}

export class Focus {
  frame: Frame | undefined;
  /** How far below its conclusion's top any rule of the judgment looks. */
  private readonly reach: number;
  private readonly congruences: ReadonlySet<AnyRule>;

  constructor(
    private readonly language: Language,
    rules: readonly Rule[],
    /** The subterm in focus. */
    public term: Term,
  ) {
    this.congruences = new Set(rules.filter(isCongruence));
    const patterns = rules.flatMap(({ conclusion, conditions }) => [
      sourceOf(conclusion),
      ...conditions,
    ]);
    this.reach = Math.max(1, ...patterns.map((pattern) => depthOf(pattern) - 1));
  }

  /** Takes a step of the term in focus, and moves to where the next one is to be looked for. */
  follow(step: Checked): void {
    let inner = step;
    while (this.congruences.has(inner.rule)) {
      const above = inner.premises[0] as Checked;
      this.frame = {
        rule: inner.rule as Rule,
        values: valuesOf(this.language, inner),
        inner: sourceOf(above.conclusion),
        outer: this.frame,
      };
      inner = above;
    }
    this.term = targetOf(inner.conclusion);
    while (this.frame && !looksAlike(this.frame.inner, this.term, this.reach)) this.widen();
  }

  /** False at the root. */
  widen(): boolean {
    if (!this.frame) return false;
    this.term = this.around(this.frame, this.term);
    this.frame = this.frame.outer;
    return true;
  }

  whole(): Term {
    let { term } = this;
    for (let { frame } = this; frame; frame = frame.outer) term = this.around(frame, term);
    return term;
  }

  private around({ rule, values }: Frame, inner: Term): Term {
    const instance = new Instance(this.language);
    const target = targetOf(rule.premises[0] as Compound);
    values.forEach((value, index) => (instance.values[index] = value));
    for (const { index } of needs(target)) instance.values[index] = undefined;
    instance.match(target, inner);
    return instance.build(targetOf(rule.conclusion)) as Term;
  }
}

/** Whether a rule does nothing but pass a step of a part on to the whole. */
function isCongruence({ premises: [premise, ...others], conclusion, conditions }: Rule): boolean {
  if (
    premise?.form !== conclusion.form ||
    others.length > 0 ||
    conditions.some(({ form }) => form !== UNLIKE)
  )
    return false;
  const [before, after] = [needs(sourceOf(premise)), needs(targetOf(premise))];
  const source = sourceOf(conclusion);
  const all = [...needs(source), ...after];
  const moved = (pattern: Term) =>
    rewrite(pattern, undefined, {
      visit: (term) => after[before.findIndex((one) => one === term)],
    });
  return (
    !(source.contains & Contains.computation) &&
    new Set(all).size === all.length &&
    after.every(({ sort }) => sort.kind !== 'subsort') &&
    premise.parts
      .slice(0, -2)
      .every(
        (context, part) => context.kind === 'metavariable' && context === partOf(conclusion, part),
      ) &&
    identical(moved(sourceOf(premise)), targetOf(premise)) &&
    identical(moved(source), targetOf(conclusion)) &&
    depthOf(sourceOf(premise)) <= 1 &&
    !premise.parts.some((part) => part.sort.kind === 'list' && part.kind === 'compound')
  );
}

function valuesOf(
  language: Language,
  { rule, conclusion, premises }: Checked,
): readonly (Term | undefined)[] {
  const own = rule as Rule;
  return fit(language, own, { conclusion, premises: premises.map(judgmentIn) }, own.plans[0] ?? [])
    .instance.values;
}

const depthOf = (pattern: Term): number =>
  pattern.kind === 'compound' ? 1 + Math.max(0, ...pattern.parts.map(depthOf)) : 0;

/** Whether no pattern of some depth can tell two terms apart. */
function looksAlike(before: Term, after: Term, depth: number): boolean {
  if (before === after) return true;
  if (before.kind !== 'compound' || after.kind !== 'compound') return false;
  if (
    before.form !== after.form ||
    before.subsorts !== after.subsorts ||
    before.parts.length !== after.parts.length
  )
    return false;
  return (
    depth === 0 || before.parts.every((part, at) => looksAlike(part, partOf(after, at), depth - 1))
  );
}
