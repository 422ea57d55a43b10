// The clauses of substitution, for any grammar. A step of a chain rewrites one or more separate
// places, each by one clause.
import { hasHole, HOLE, partOf } from '../term/build.ts';
import { mapSubterms } from '../term/children.ts';
import { alphaEquivalent, compare } from '../term/compare.ts';
import {
  bodyOf,
  carryOut,
  isPending,
  leafSorts,
  pending,
  substitutionOf,
} from '../term/pending.ts';
import {
  captures,
  reaching,
  renaming,
  safeBinders,
  substitute,
  withBinders,
  type Substitution,
} from '../term/substitute.ts';
import type { Compound, Form, Name, Path, Term } from '../term/term.ts';
import { pathOf, type Place } from '../term/traverse.ts';
import { bindersOf, inScope, isFreeIn } from '../term/variables.ts';
import { areSafeBinders, hasBinderHole } from './outcome.ts';

export const CLAUSES = [
  'hit',
  'miss',
  'cong',
  'shadow',
  'unused',
  'under',
  'rename',
  'alpha',
] as const;
export type Clause = (typeof CLAUSES)[number];

/** A step by the named clauses, or by any if none is named. */
export interface Rewriting {
  readonly kind: 'clauses';
  readonly name: string;
  readonly clauses: readonly Clause[];
}

/** The whole of a substitution in one step, right up to α. */
export interface Answering {
  readonly kind: 'answer';
  readonly name: 'answer';
}

/** A place that a step changes, with the clauses that justify the change. */
export interface Site {
  readonly path: Path;
  readonly left: Term;
  readonly right: Term;
  readonly clauses: readonly Clause[];
}

export type ClauseFailure =
  | { readonly kind: 'unchanged' }
  | { readonly kind: 'no-clause'; readonly site: Site }
  | { readonly kind: 'other-clause'; readonly site: Site }
  | { readonly kind: 'unequal' };

/** What each clause that applies makes of a substitution. `rename` takes the given binders. */
export function rewritings(redex: Compound, names?: readonly Name[]): Map<Clause, Term> {
  const results = new Map<Clause, Term>();
  const written = substitutionOf(redex);
  const body = bodyOf(redex);
  if (!written || isPending(body) || hasHole(redex)) return results;
  if (body.kind === 'name' && body.sort.variable) {
    const hit = written.find(({ name }) => name === body);
    return results.set(hit ? 'hit' : 'miss', hit?.term ?? body);
  }
  if (body.kind !== 'compound') return results.set('cong', body);
  const into = (term: Compound, each: (subterm: Term, part: number) => Term) =>
    mapSubterms(term, (subterm, part) =>
      pending(redex.form, reaching(body, part, written), each(subterm, part)),
    );
  const binders = bindersOf(body);
  if (binders.length === 0)
    return results.set(
      'cong',
      into(body, (subterm) => subterm),
    );

  // Side conditions speak of the terms that inner substitutions stand for.
  const plain = carryOut(body) as Compound;
  const meant: Substitution = written.map(({ name, term }) => ({ name, term: carryOut(term) }));
  if (binders.some((binder) => captures(plain, binder, meant))) {
    const fresh = names ?? safeBinders(plain, meant) ?? [];
    if (!areSafeBinders(plain, fresh, meant)) return results;
    const renamed = withBinders(body, fresh);
    return results.set(
      'rename',
      into(renamed, (subterm, part) =>
        renamedIn(redex.form, renaming(body, renamed, part), subterm),
      ),
    );
  }
  const entering = plain.parts.flatMap((inner, part) =>
    inScope(plain, part) ? reaching(plain, part, meant).map((one) => ({ ...one, inner })) : [],
  );
  const used = entering.some(({ name, inner }) => isFreeIn(name, inner));
  if (used || !entering.some(({ term }) => binders.some((binder) => isFreeIn(binder, term)))) {
    const hidden = meant.some(({ name }) => binders.includes(name));
    results.set(
      hidden ? 'shadow' : 'under',
      into(body, (subterm) => subterm),
    );
  }
  if (!used && entering.length > 0) {
    results.set(
      'unused',
      mapSubterms(body, (subterm, part) =>
        inScope(body, part) ? subterm : pending(redex.form, written, subterm),
      ),
    );
  }
  return results;
}

/** A renaming that the notation has no way to write, being of another sort of variable, is done at once. */
function renamedIn(notation: Form, names: Substitution, term: Term): Term {
  const writable = names.every(({ name }) => leafSorts(notation).includes(name.sort));
  return writable ? pending(notation, names, term) : substitute(carryOut(term), names);
}

const agree = (left: Term, right: Term) => typeof compare(left, right, 'by-name') === 'string';

function clausesFor(left: Term, right: Term): Clause[] {
  if (!isPending(left)) return [];
  const renamed =
    right.kind === 'compound' && right.form.binding && !hasBinderHole(right)
      ? bindersOf(right)
      : undefined;
  return [...rewritings(left, renamed)].flatMap(([clause, result]) =>
    agree(result, right) ? clause : [],
  );
}

/** The places at which a step changes something, in reading order. */
export function sitesOf(before: Term, after: Term): Site[] {
  const sites: Site[] = [];
  const pairs: (Place & { right: Term })[] = [
    { term: before, right: after, outer: undefined, part: 0 },
  ];
  for (let pair; (pair = pairs.pop());) {
    const { term: left, right } = pair;
    if (left === HOLE || right === HOLE || (left.hash === right.hash && agree(left, right)))
      continue;
    const clauses = clausesFor(left, right);
    const alike =
      left.kind === 'compound' &&
      right.kind === 'compound' &&
      left.form === right.form &&
      left.parts.length === right.parts.length;
    const rebound =
      alike &&
      !hasBinderHole(right) &&
      bindersOf(left).some((name, at) => name !== bindersOf(right)[at]);
    if (rebound && typeof compare(left, right, 'up-to-alpha') === 'string') clauses.push('alpha');
    if (clauses.length > 0 || !alike || rebound)
      sites.push({ path: pathOf(pair), left, right, clauses });
    else
      for (let part = left.parts.length - 1; part >= 0; part--) {
        pairs.push({ term: partOf(left, part), right: partOf(right, part), outer: pair, part });
      }
  }
  return sites;
}

export function clauseFailure(
  rule: Rewriting | Answering,
  equation: Compound,
): ClauseFailure | undefined {
  const [before, after] = [partOf(equation, 0), partOf(equation, 1)];
  if (rule.kind === 'clauses') {
    const sites = sitesOf(before, after);
    const unjustified = sites.find(({ clauses }) => clauses.length === 0);
    if (unjustified)
      return hasHole(equation) ? undefined : { kind: 'no-clause', site: unjustified };
    const named = (site: Site) =>
      rule.clauses.length === 0 || rule.clauses.some((one) => site.clauses.includes(one));
    const misnamed = sites.find((site) => !named(site));
    if (misnamed) return { kind: 'other-clause', site: misnamed };
    if (hasHole(equation)) return undefined;
    if (!sites[0]) return { kind: 'unchanged' };
    if (!rule.clauses.every((one) => sites.some(({ clauses }) => clauses.includes(one))))
      return { kind: 'other-clause', site: sites[0] };
  }
  // Whatever else has been checked, this is what makes a step sound.
  return hasHole(equation) || alphaEquivalent(carryOut(before), carryOut(after))
    ? undefined
    : { kind: 'unequal' };
}
