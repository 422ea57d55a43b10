import { withParts } from './build.ts';
import { freshName } from './fresh.ts';
import type { Compound, Name, Term } from './term.ts';
import { rewrite, type Rewriter } from './traverse.ts';
import { bindersOf, boundIn, isBinder, isFreeIn } from './variables.ts';

export interface Replacement {
  readonly name: Name;
  readonly term: Term;
}

/** Replacements that happen all at once. Their names are distinct. */
export type Substitution = readonly Replacement[];

const NOTHING: Substitution = [];

/** Capture-avoiding substitution. It renames a binder only where it must. */
export function substitute(term: Term, substitution: Substitution): Term {
  return rewrite(term, substitution, substituting);
}

export const substituting: Required<Omit<Rewriter<Substitution>, 'leave'>> = {
  visit(term, substitution) {
    for (const { name, term: replacement } of substitution) {
      if (term === name) return replacement;
      if (term.kind === 'compound' && (term.free?.includes(name) ?? true)) return undefined;
    }
    return term;
  },
  enter(term, substitution) {
    const safe = term.form.binding && safeBinders(term, substitution);
    return safe ? rebind(term, safe) : term;
  },
  within: (term, part, substitution) =>
    term.form.binding ? reaching(term, part, substitution) : substitution,
};

/** The replacements that get past a term's binders into one of its parts. */
export function reaching(term: Compound, part: number, substitution: Substitution): Substitution {
  if (isBinder(term, part)) return NOTHING;
  const bound = boundIn(term, part);
  const hidden = ({ name }: Replacement) => bound.includes(name);
  return substitution.some(hidden) ? substitution.filter((one) => !hidden(one)) : substitution;
}

/** Whether a binder at the top of a term would catch a variable that a substitution brings in. */
export function captures(term: Compound, binder: Name, substitution: Substitution): boolean {
  if (!substitution.some((one) => isFreeIn(binder, one.term))) return false;
  return term.parts.some(
    (body, part) =>
      boundIn(term, part).includes(binder) &&
      reaching(term, part, substitution).some(
        (one) => isFreeIn(binder, one.term) && isFreeIn(one.name, body),
      ),
  );
}

/** Whether a name is free in a part that a binder of the term reaches. */
export function isFreeUnder(name: Name, term: Compound, binder: Name): boolean {
  return term.parts.some(
    (body, part) => boundIn(term, part).includes(binder) && isFreeIn(name, body),
  );
}

/** The term's binders with fresh names for those that would capture, or undefined if none would. */
export function safeBinders(term: Compound, substitution: Substitution): Name[] | undefined {
  const binders = bindersOf(term);
  let safe: Name[] | undefined;
  binders.forEach((binder, position) => {
    if (!captures(term, binder, substitution)) return;
    const chosen = (safe ??= binders.slice());
    chosen[position] = freshName(
      binder,
      (fresh) =>
        chosen.includes(fresh) ||
        isFreeUnder(fresh, term, binder) ||
        substitution.some((one) => one.name === fresh || isFreeIn(fresh, one.term)),
    );
  });
  return safe;
}

/** The term with other names at its binders, and nothing else changed. */
export function withBinders(term: Compound, names: readonly Term[]): Compound {
  let position = 0;
  const swap = (old: Term): Term =>
    old.kind === 'compound' ? withParts(old, old.parts.map(swap)) : (names[position++] ?? old);
  return withParts(
    term,
    term.parts.map((part, index) => (isBinder(term, index) ? swap(part) : part)),
  );
}

/** What a part must undergo when the binders of `term` become those of `renamed`. */
export function renaming(term: Compound, renamed: Compound, part: number): Substitution {
  const after = boundIn(renamed, part);
  return boundIn(term, part).flatMap((name, position, before) => {
    const fresh = after[position] ?? name;
    return fresh === name || before.lastIndexOf(name) > position ? [] : [{ name, term: fresh }];
  });
}

/** Renames a term's binders and their occurrences. The caller sees to it that the names are fresh. */
export function rebind(term: Compound, names: readonly Name[]): Compound {
  const renamed = withBinders(term, names);
  return withParts(
    renamed,
    renamed.parts.map((body, part) => substitute(body, renaming(term, renamed, part))),
  );
}
