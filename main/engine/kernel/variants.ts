// Up to α, `where x ∉ FV(Γ)` is no demand on a bound `x`: the rule applies to a variant of the term
// that binds another name. These are the names that are worth trying in its place.
import type { Schema } from '../language/language.ts';
import { withParts } from '../term/build.ts';
import { freshName } from '../term/fresh.ts';
import { repeatedItem } from '../term/shape.ts';
import type { Name, Term } from '../term/term.ts';
import { freeVariables, isFreeIn, namesIn } from '../term/variables.ts';

export class Variants {
  private constructor(
    private readonly names: readonly Term[],
    private readonly conclusion: Term,
    private readonly premises: readonly Term[] = [],
  ) {}

  /** Undefined for a rule that asks for no fresh name, as most do not. */
  static of({ fresh }: Schema, conclusion: Term, premises?: readonly Term[]): Variants | undefined {
    return fresh.length > 0 ? new Variants(fresh, conclusion, premises) : undefined;
  }

  /** What a binder might be instead: the names that the premises bring in, or a fresh one. */
  alternatives(pattern: Term, binder: Term): Term[] {
    const items =
      pattern.kind === 'compound'
        ? pattern.parts.map((item) => repeatedItem(item) ?? item)
        : [pattern];
    if (!items.some((item) => this.names.includes(item))) return [];
    const chosen: Name[] = [];
    const taken = (name: Name) =>
      chosen.includes(name) ||
      [this.conclusion, ...this.premises].some((term) => isFreeIn(name, term));
    for (const name of namesIn(binder)) chosen.push(freshName(name, taken));
    if (binder.kind === 'compound') return [withParts(binder, chosen)];
    const brought = this.premises
      .flatMap(freeVariables)
      .filter((name) => name.sort === binder.sort && !isFreeIn(name, this.conclusion));
    return [...new Set([...brought, ...chosen])];
  }
}
