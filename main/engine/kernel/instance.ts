import type { Check, Language } from '../language/language.ts';
import { operatorOf, UNLIKE } from '../syntax/conditions.ts';
import { compound, hasHole, HOLE, literal, partOf } from '../term/build.ts';
import { alphaEquivalent, compare } from '../term/compare.ts';
import { LimitError, LIMITS } from '../term/limit.ts';
import { bodyOf, substitutionOf } from '../term/pending.ts';
import { belongs } from '../term/sort.ts';
import { rebind, substitute } from '../term/substitute.ts';
import { Contains, type Compound, type Metavariable, type Term } from '../term/term.ts';
import { bindersOf, inScope, namesIn } from '../term/variables.ts';
import { Choices } from './choices.ts';
import { calculate, isTrue } from './conditions.ts';
import { plug, split, splitLike } from './contexts.ts';
import { buildList, isMap, isTooShort, matchList, type Matcher } from './lists.ts';
import { Variants } from './variants.ts';

/** Where a term fails to fit a pattern. */
export interface Mismatch {
  /** The innermost part of the pattern that failed, and what stood there. */
  readonly pattern: Term;
  readonly found: Term;
  /** What had to stand there, if the pattern was a known metavariable or a computation. */
  readonly expected: Term | undefined;
  /** The place of `found`. */
  readonly path: number[];
}

/** An array that has to grow takes far more room than one that starts out large enough. */
const USUAL_METAVARIABLES = 8;

/** The values of a rule's metavariables, as they are found by matching and used by building. */
export class Instance implements Matcher {
  readonly values: (Term | undefined)[] = new Array<Term | undefined>(USUAL_METAVARIABLES);
  mismatch: Mismatch | undefined;
  /** Set if a condition of the rule may call for another bound name. */
  variants: Variants | undefined;
  /** Something was let pass because it is not known yet. */
  uncertain = false;

  constructor(
    private readonly language: Language,
    public choices = new Choices(),
    private calls?: { depth: number; made: number },
  ) {}

  /** False only if the term can't be an instance of the pattern, whatever fills the holes. */
  match(pattern: Term, term: Term): boolean {
    if (term === HOLE) return (this.uncertain = true);
    if (pattern.kind === 'metavariable') return this.bind(pattern, term);
    if (pattern.kind !== 'compound') return this.agree(pattern, pattern, term);
    switch (pattern.form.role) {
      case 'substitution':
      case 'function':
      case 'arithmetic':
        return this.agree(pattern, this.build(pattern), term);
      case 'plug': {
        const context = partOf(pattern, 0);
        const found =
          splitLike(term, this.build(context) ?? HOLE) ?? split(term, context, this.choices);
        if (!found) return this.fail(pattern, term);
        return (
          this.match(context, found.context) &&
          this.matchAt(found.path, partOf(pattern, 1), found.inner)
        );
      }
      default: {
        if (term.kind !== 'compound' || term.form !== pattern.form) return this.fail(pattern, term);
        if (pattern.form.role === 'list') {
          // Building a map may replace an entry, which no matching could undo.
          const known = isMap(pattern) ? this.build(pattern) : undefined;
          return known && !hasHole(known)
            ? this.agree(pattern, known, term)
            : matchList(this, pattern, term);
        }
        const { parts } = pattern.form.binding ? this.aligned(pattern, term) : term;
        for (let part = 0; part < parts.length; part++) {
          if (!this.match(partOf(pattern, part), parts[part] as Term)) return this.failedIn(part);
        }
        return true;
      }
    }
  }

  /** A hole stands for what is not known. Undefined if a function has no value for its arguments. */
  build(pattern: Term): Term | undefined {
    if (pattern.kind === 'metavariable') return this.values[pattern.index] ?? HOLE;
    if (
      pattern.kind !== 'compound' ||
      !(pattern.contains & (Contains.metavariable | Contains.computation))
    )
      return pattern;
    if (pattern.form.role === 'list') return buildList(this, pattern);
    const parts = pattern.parts.slice();
    for (let part = pattern.form === UNLIKE ? 0 : parts.length - 1; part >= 0; part--) {
      const value = this.build(partOf(pattern, part));
      if (!value || (pattern.form.role === 'construct' && isTooShort(value))) return undefined;
      parts[part] = value;
    }
    const term = compound(pattern.form, parts);
    return term.contains & Contains.computation ? this.compute(term) : term;
  }

  /** False only if the condition fails, whatever fills the holes. An equation may bind one side. */
  check({ condition, matched }: Check): boolean {
    if (operatorOf(condition.form) === '=') {
      const value = this.build(partOf(condition, 1 - matched));
      return value !== undefined && this.match(partOf(condition, matched), value);
    }
    const known = this.build(condition);
    if (known && hasHole(known)) return (this.uncertain = true);
    return known?.kind === 'compound' && isTrue(known, this.language.equality);
  }

  matchAt(path: readonly number[], pattern: Term, term: Term): boolean {
    if (this.match(pattern, term)) return true;
    this.mismatch?.path.unshift(...path);
    return false;
  }

  fail(pattern: Term, found: Term, expected?: Term): false {
    this.mismatch = { pattern, found, expected, path: [] };
    return false;
  }

  protected compute(term: Compound): Term | undefined {
    if (hasHole(term)) return HOLE;
    switch (term.form.role) {
      case 'substitution': {
        const substitution = substitutionOf(term, 'last');
        return substitution && substitute(bodyOf(term), substitution);
      }
      case 'plug':
        return plug(partOf(term, 0), partOf(term, 1));
      case 'arithmetic': {
        const value = calculate(term);
        return value === undefined ? undefined : literal(value);
      }
      default:
        return this.call(term);
    }
  }

  private failedIn(part: number): false {
    this.mismatch?.path.unshift(part);
    return false;
  }

  private bind(metavariable: Metavariable, term: Term): boolean {
    const known = this.values[metavariable.index];
    if (known && !this.agree(metavariable, known, term)) return false;
    if (known && !hasHole(known)) return true;
    if (!belongs(term, metavariable.sort)) return this.fail(metavariable, term);
    this.values[metavariable.index] = term;
    return true;
  }

  private agree(pattern: Term, expected: Term | undefined, term: Term): boolean {
    const comparison = expected && compare(expected, term, this.language.equality);
    if (comparison === 'unknown') this.uncertain = true;
    return typeof comparison === 'string' || this.fail(pattern, term, expected);
  }

  /** The α-variant of a term that binds the names which the pattern already stands for. */
  private aligned(pattern: Compound, term: Compound): Compound {
    if (this.language.equality === 'by-name') return term;
    const binders = pattern.form.binding?.binders ?? [];
    let known: Term[] | undefined;
    for (let at = 0; at < binders.length; at++) {
      const binder = this.binderFor(pattern, term, binders[at] as number);
      if (binder !== term.parts[binders[at] as number])
        (known ??= binders.map((part) => partOf(term, part)))[at] = binder;
    }
    if (!known) return term;
    const wanted = known.flatMap(namesIn);
    if (wanted.length !== bindersOf(term).length) return term;
    const renamed = rebind(term, wanted);
    return hasHole(term) || alphaEquivalent(renamed, term) ? renamed : term;
  }

  /** The binder's own value, or else the name that a known body has where the term has its binder. */
  private binderFor(pattern: Compound, term: Compound, binder: number): Term {
    const own = partOf(term, binder);
    const known = this.build(partOf(pattern, binder));
    if (known && !hasHole(known)) return known;
    if (this.variants && !hasHole(own)) {
      const others = this.variants.alternatives(partOf(pattern, binder), own);
      const other = others[this.choices.choose(others.length + 1) - 1];
      if (other) return other;
    }
    for (let part = 0; part < pattern.parts.length; part++) {
      const body = partOf(pattern, part);
      const value = body.kind === 'metavariable' ? this.values[body.index] : undefined;
      const difference =
        value && inScope(term, part) && compare(partOf(term, part), value, 'up-to-alpha');
      if (
        typeof difference === 'object' &&
        difference.left === own &&
        difference.right.sort === own.sort
      )
        return difference.right;
    }
    return own;
  }

  private call(call: Compound): Term | undefined {
    const calls = (this.calls ??= { depth: 0, made: 0 });
    if (calls.depth === 0) calls.made = 0;
    if (++calls.depth > LIMITS.calls || ++calls.made > LIMITS.choices) {
      throw new LimitError('A function of the language calls itself too often. It may be looping.');
    }
    try {
      for (const equation of this.language.functions.get(call.form) ?? []) {
        const choices = new Choices();
        do {
          const inner = new Instance(this.language, choices, calls);
          inner.variants = Variants.of(equation, call);
          const fits = equation.call.parts.every((pattern, part) =>
            inner.match(pattern, partOf(call, part)),
          );
          if (!fits || !equation.checks.every((check) => inner.check(check))) continue;
          return inner.uncertain ? HOLE : inner.build(equation.value);
        } while (choices.advance());
      }
      return undefined;
    } finally {
      calls.depth--;
    }
  }
}
