// Where in a term a small step does its work.
import type { Checked } from '../kernel/inference.ts';
import type { Language } from '../language/language.ts';
import { partOf } from '../term/build.ts';
import { equal } from '../term/compare.ts';
import { rootOf } from '../term/sort.ts';
import type { Compound, Path, Term } from '../term/term.ts';
import { pathOf, type Place } from '../term/traverse.ts';
import { sourceOf, targetOf } from './step.ts';

/** Whether a judgment rewrites a term to another of its sort, as any kind of step does. */
function rewrites({ form: { slots } }: Compound): boolean {
  const [from, to] = slots.slice(-2);
  return from !== undefined && to !== undefined && rootOf(from.sort) === rootOf(to.sort);
}

/** The inference that does the work, above the rules that only look for the place. */
export function redexStep(step: Checked): Checked {
  for (let inner = step; ;) {
    const [above, other] = inner.premises;
    if (above?.kind !== 'accepted' || other || !rewrites(above.conclusion)) return inner;
    inner = above;
  }
}

/** The way to the program within a configuration such as `⟨E, s⟩`. Empty for a plain term. */
export function programPath({ grammar: { main } }: Language, term: Term): Path {
  if (term.kind !== 'compound' || main.members.has(term.sort)) return [];
  const part = term.form.slots.findIndex(({ sort }) => rootOf(sort) === main);
  return part < 0 || term.form.sort.kind !== 'phrase' || term.form.sort.forms.length > 1
    ? []
    : [part];
}

export function programIn(language: Language, term: Term): Term {
  const [part] = programPath(language, term);
  return part === undefined ? term : partOf(term as Compound, part);
}

/** The place of the redex in a step's source, which is also that of its contractum in the target. */
export function redexPath(language: Language, step: Checked): Path {
  const { conclusion } = redexStep(step);
  const [redex, contractum] = [sourceOf(conclusion), targetOf(conclusion)].map((term) =>
    programIn(language, term),
  );
  // Terms are shared, so the place is where this very redex stands.
  const pairs: (Place & { after: Term | undefined })[] = [
    {
      term: sourceOf(step.conclusion),
      after: targetOf(step.conclusion),
      outer: undefined,
      part: 0,
    },
  ];
  for (const pair of pairs) {
    const { term, after } = pair;
    if (term === redex && after && contractum && equal(after, contractum, language.equality))
      return pathOf(pair);
    if (term === after || term.kind !== 'compound' || after?.kind !== 'compound') continue;
    term.parts.forEach((inner, part) =>
      pairs.push({ term: inner, after: after.parts[part], outer: pair, part }),
    );
  }
  return programPath(language, sourceOf(step.conclusion));
}
