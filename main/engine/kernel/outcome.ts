import { hasHole, HOLE, partOf } from '../term/build.ts';
import { compare } from '../term/compare.ts';
import {
  captures,
  isFreeUnder,
  reaching,
  renaming,
  type Substitution,
} from '../term/substitute.ts';
import type { Compound, Name, Term } from '../term/term.ts';
import { bindersOf, isBinder, isFreeIn } from '../term/variables.ts';

/**
 * Whether the clauses of substitution can give exactly this result, names and all. They leave one
 * thing open, which fresh name to take where a binder has to be renamed. Holes match anything.
 */
export function isOutcome(substitution: Substitution, term: Term, result: Term): boolean {
  const pending = [{ substitution, term, result }];
  for (let task; (task = pending.pop());) {
    const { term, result } = task;
    const live = task.substitution.filter(({ name }) => isFreeIn(name, term));
    if (result === HOLE) continue;
    if (live.length === 0 || term.kind !== 'compound') {
      if (typeof compare(live[0]?.term ?? term, result, 'by-name') !== 'string') return false;
      continue;
    }
    if (
      result.kind !== 'compound' ||
      result.form !== term.form ||
      result.parts.length !== term.parts.length
    )
      return false;
    if (hasBinderHole(result)) continue;
    if (!areSafeBinders(term, bindersOf(result), live)) return false;
    term.parts.forEach((inner, part) => {
      if (isBinder(term, part)) return;
      const substitution = [...reaching(term, part, live), ...renaming(term, result, part)];
      pending.push({ substitution, term: inner, result: partOf(result, part) });
    });
  }
  return true;
}

export const hasBinderHole = (term: Compound): boolean =>
  term.parts.some((inner, part) => isBinder(term, part) && hasHole(inner));

/** Whether these names give a fresh one to each binder that would capture, and keep the rest. */
export function areSafeBinders(
  term: Compound,
  names: readonly Name[],
  substitution: Substitution,
): boolean {
  const binders = bindersOf(term);
  return (
    names.length === binders.length &&
    binders.every((binder, position) => {
      const name = names[position] as Name;
      if (!captures(term, binder, substitution)) return name === binder;
      const clashes = substitution.some((one) => one.name === name || isFreeIn(name, one.term));
      return (
        !clashes &&
        !isFreeUnder(name, term, binder) &&
        names.indexOf(name) === names.lastIndexOf(name)
      );
    })
  );
}
