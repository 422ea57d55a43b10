// `E[a]`: a context is a term with a gap, and its grammar says where the gap may be.
import { allCases, isContextVariable } from '../language/subsorts.ts';
import { compound, HOLE } from '../term/build.ts';
import { hasShape } from '../term/shape.ts';
import { rootOf } from '../term/sort.ts';
import { Contains, type Path, type Subsort, type Term } from '../term/term.ts';
import { pathOf, places, replaceAt, rewrite, subtermAt } from '../term/traverse.ts';
import type { Choices } from './choices.ts';

const hasGap = (term: Term) => (term.contains & Contains.gap) !== 0;

/** Fills the gap. Unlike substitution, this lets the context's binders capture. */
export function plug(context: Term, inner: Term): Term {
  return rewrite(context, undefined, {
    visit: (term) =>
      !hasGap(term)
        ? term
        : term.kind === 'compound' && term.form.role === 'gap'
          ? inner
          : undefined,
  });
}

export interface Split {
  readonly context: Term;
  readonly inner: Term;
  readonly path: Path;
}

/** Splits a term at the place where a known context has its gap. */
export function splitLike(term: Term, context: Term): Split | undefined {
  for (const place of places(context, hasGap)) {
    if (place.term.kind !== 'compound' || place.term.form.role !== 'gap') continue;
    const path = pathOf(place);
    const inner = subtermAt(term, path);
    return inner && { context: replaceAt(term, path, place.term), inner, path };
  }
  return undefined;
}

/**
 * One way to see a term as a context around a subterm. The grammar only guides the choice:
 * matching the context against its metavariable is what checks it.
 */
export function split(term: Term, { sort }: Term, choices: Choices): Split | undefined {
  const root = rootOf(sort);
  const form = root.kind === 'phrase' ? root.forms.find(({ role }) => role === 'gap') : undefined;
  if (!form || sort.kind !== 'subsort') return undefined;
  const gap = compound(form, []);
  const path: number[] = [];
  for (let inner = term, within = sort; ;) {
    const way = [undefined, ...waysInto(inner, within)];
    const taken = way[choices.choose(way.length)];
    if (!taken) return { context: replaceAt(term, path, gap), inner, path };
    path.push(...taken.path);
    [inner, within] = [subtermAt(inner, taken.path) ?? inner, taken.sort];
  }
}

/** The places just inside a term where a case of the context's grammar lets the gap go on. */
function waysInto(term: Term, sort: Subsort): { path: Path; sort: Subsort }[] {
  return allCases(sort).flatMap((pattern) => {
    if (pattern.kind !== 'compound' || term.kind !== 'compound' || pattern.form !== term.form)
      return [];
    const place = [...places(pattern)].find((one) => isContextVariable(one.term));
    const inner = place?.term.sort;
    if (!place || inner?.kind !== 'subsort') return [];
    return candidates(pattern, term, pathOf(place))
      .filter((path) => hasShape(pattern, replaceAt(term, path, HOLE)))
      .map((path) => ({ path, sort: inner }));
  });
}

/** Where a place in a pattern may lie in a term. In a list it may be any item. */
function candidates(
  pattern: Term | undefined,
  term: Term | undefined,
  [part, ...rest]: Path,
): Path[] {
  if (part === undefined) return term ? [[]] : [];
  if (pattern?.kind !== 'compound' || term?.kind !== 'compound' || pattern.form !== term.form)
    return [];
  const parts = term.form.role === 'list' ? term.parts.map((_, at) => at) : [part];
  return parts.flatMap((at) =>
    candidates(pattern.parts[part], term.parts[at], rest).map((path) => [at, ...path]),
  );
}
