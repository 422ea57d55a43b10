// The rules of α-equivalence, for any grammar. Here terms are compared by name: up to α, every one
// of these proofs would be right before it began.
import { compound, hasHole, HOLE, partOf, withParts } from '../term/build.ts';
import { childrenOf, mapSubterms, positionOf, type Position } from '../term/children.ts';
import {
  alignedEntries,
  alphaEquivalent,
  compare,
  differences,
  type Difference,
} from '../term/compare.ts';
import { form, phraseSort } from '../term/sort.ts';
import { isFreeUnder, renaming, withBinders } from '../term/substitute.ts';
import type { Compound, Name, Term } from '../term/term.ts';
import { bindersOf, isBinder } from '../term/variables.ts';
import { hasBinderHole, isOutcome } from './outcome.ts';
import type { Inference } from './schema.ts';

export const ALPHA_RULES = ['var', 'cong', 'bind', 'rename'] as const;

export interface AlphaRule {
  readonly kind: 'alpha';
  readonly name: (typeof ALPHA_RULES)[number];
}

/** Shows `A ≁ B` by pointing at a place where the two differ. */
export interface Pointing {
  readonly kind: 'differ';
  readonly name: 'differ';
  readonly position: Position;
}

export type AlphaFailure =
  | { readonly kind: 'premise-count' }
  /** The two sides differ at their very top, or in a part that is no subterm. */
  | { readonly kind: 'unlike'; readonly difference: Difference }
  /** They are alike, but not of the kind that this rule is for. */
  | { readonly kind: 'unsuited' }
  | {
      readonly kind: 'subgoal';
      readonly premise: number;
      readonly expected: Compound;
      readonly difference: Difference;
    }
  | { readonly kind: 'renamed-shape'; readonly side: number }
  | { readonly kind: 'renamed-apart' }
  | { readonly kind: 'not-fresh'; readonly name: Name; readonly side: number }
  | { readonly kind: 'renamed-body'; readonly side: number; readonly part: number }
  | { readonly kind: 'no-difference' };

const isVariable = (term: Term) => term.kind === 'name' && term.sort.variable;

/** Not a hole, which would agree with anything. */
const BLANK = compound(form('construct', phraseSort('blank'), []), []);

/** A term's top: without its subterms, and with one name at every binder. */
function outlineOf(term: Term): Term {
  if (term.kind !== 'compound') return term;
  return withBinders(
    mapSubterms(term, () => BLANK),
    bindersOf(term).map(() => BLANK),
  );
}

/** The one rule that can apply to two terms, or how they differ if none can. */
export function ruleFor(left: Term, right: Term): AlphaRule['name'][] | Difference {
  const difference = compare(outlineOf(left), outlineOf(right), 'by-name');
  if (typeof difference !== 'string') return difference;
  if (isVariable(left)) return ['var'];
  if (left.kind !== 'compound' || right.kind !== 'compound' || !left.form.binding) return ['cong'];
  const [ours, theirs] = [bindersOf(left), bindersOf(right)];
  if (ours.length === 0) return ['cong', 'bind'];
  return ours.every((name, position) => name === theirs[position]) ? ['bind'] : ['rename'];
}

/** The premises of `cong` and `bind`: each subterm against its counterpart. */
export function subgoalsOf(conclusion: Compound): Compound[] {
  const [left, right] = [partOf(conclusion, 0), partOf(conclusion, 1)];
  const [lefts = [], rights = []] = [left, inOrderOf(left, right)].map((side) =>
    childrenOf(side).filter(({ subterm }) => subterm),
  );
  return lefts.map(({ term }, at) => compound(conclusion.form, [term, rights[at]?.term ?? HOLE]));
}

/** A term with the entries of its own maps in the order that another has them in. */
function inOrderOf(model: Term | undefined, term: Term, top = true): Term {
  if (
    model?.kind !== 'compound' ||
    term.kind !== 'compound' ||
    (!top && term.form.role !== 'list' && term.sort.name !== '')
  )
    return term;
  const parts = (term.form.unordered && alignedEntries(term, model)) || term.parts;
  return withParts(
    term,
    parts.map((part, at) => inOrderOf(model.parts[at], part, false)),
  );
}

/** Where a language has several sorts of variables, `a ~ a` alone does not say which is meant. */
const spellsAlike = (expected: Compound, premise: Term) =>
  premise.kind === 'compound' &&
  premise.form === expected.form &&
  expected.parts.every(
    (side, at) =>
      side.kind === 'name' &&
      premise.parts[at]?.kind === 'name' &&
      side.text === premise.parts[at].text,
  );

/** Undefined also if holes in the conclusion leave it open. */
export function alphaFailure(
  { name }: AlphaRule,
  { conclusion, premises }: Inference,
): AlphaFailure | undefined {
  const [left, right] = [partOf(conclusion, 0), partOf(conclusion, 1)];
  if (
    conclusion.parts.some(
      (side) => side === HOLE || (side.kind === 'compound' && hasBinderHole(side)),
    )
  )
    return undefined;
  const suited = ruleFor(left, right);
  if (!Array.isArray(suited)) return { kind: 'unlike', difference: suited };
  if (!suited.includes(name)) return { kind: 'unsuited' };
  if (name === 'rename') return renameFailure(conclusion, premises);

  const subgoals = subgoalsOf(conclusion);
  if (subgoals.length !== premises.length)
    return hasHole(conclusion) ? undefined : { kind: 'premise-count' };
  for (const [premise, expected] of subgoals.entries()) {
    const difference = compare(expected, premises[premise] as Term, 'by-name');
    if (typeof difference !== 'string' && !spellsAlike(expected, premises[premise] as Term))
      return { kind: 'subgoal', premise, expected, difference };
  }
  // Whatever else has been checked, true premises must not give a false conclusion.
  const holds = (claim: Term) =>
    claim.kind === 'compound' &&
    claim.parts.length === 2 &&
    alphaEquivalent(partOf(claim, 0), partOf(claim, 1));
  return hasHole(conclusion) || holds(conclusion) || !premises.every(holds)
    ? undefined
    : { kind: 'unsuited' };
}

/** A form may bind several names. Each is kept on both sides, or renamed to one name on both. */
function renameFailure(
  conclusion: Compound,
  [premise, ...more]: readonly Term[],
): AlphaFailure | undefined {
  if (!premise || more.length > 0) return { kind: 'premise-count' };
  if (premise === HOLE) return undefined;
  if (premise.kind !== 'compound' || premise.form !== conclusion.form)
    return { kind: 'renamed-shape', side: 0 };
  const before = conclusion.parts as [Compound, Compound];
  const side = premise.parts.findIndex(
    (after, at) =>
      typeof compare(outlineOf(partOf(conclusion, at)), outlineOf(after), 'by-name') !== 'string',
  );
  if (side >= 0) return { kind: 'renamed-shape', side };
  const after = premise.parts as [Compound, Compound];
  if (after.some((one) => one === HOLE || hasBinderHole(one))) return undefined;

  const [oldLeft = [], oldRight = [], newLeft = [], newRight = []] = [...before, ...after].map(
    bindersOf,
  );
  const changed = newLeft.flatMap((name, at) =>
    name === oldLeft[at] && newRight[at] === oldRight[at] ? [] : [{ name, at }],
  );
  const agreed = changed.every(({ name, at }) => name === newRight[at]);
  if (!agreed || changed.every(({ at }) => oldLeft[at] === oldRight[at]))
    return { kind: 'renamed-apart' };

  for (const { name, at } of changed) {
    const side = [newLeft, newRight].findIndex((names, which) => {
      const old = before[which] as Compound;
      return (
        isFreeUnder(name, old, bindersOf(old)[at] as Name) ||
        names.indexOf(name) !== names.lastIndexOf(name)
      );
    });
    if (side >= 0) return { kind: 'not-fresh', name, side };
  }
  for (const [side, old] of before.entries()) {
    const renamed = after[side] as Compound;
    const part = old.parts.findIndex(
      (body, at) =>
        !isBinder(old, at) &&
        !hasHole(body) &&
        !isOutcome(renaming(old, renamed, at), body, partOf(renamed, at)),
    );
    if (part >= 0) return { kind: 'renamed-body', side, part };
    // Whatever else has been checked, this is what makes the rule sound.
    if (!hasHole(old) && !hasHole(renamed) && !alphaEquivalent(old, renamed))
      return { kind: 'renamed-body', side, part: 0 };
  }
  return undefined;
}

/** The outermost places where the two sides of `A ≁ B` differ, whatever their bound names. */
export function placesApart(
  conclusion: Compound,
): { position: Position; difference: Difference }[] {
  const [left, right] = [partOf(conclusion, 0), partOf(conclusion, 1)];
  return differences(left, right, 'up-to-alpha', Infinity).map((difference) => ({
    position: positionOf(right, difference.path),
    difference,
  }));
}

export function pointingFailure(
  { position }: Pointing,
  { conclusion, premises }: Inference,
): AlphaFailure | undefined {
  if (premises.length > 0) return { kind: 'premise-count' };
  const found = placesApart(conclusion).some((place) => place.position.join() === position.join());
  return found || hasHole(conclusion) ? undefined : { kind: 'no-difference' };
}
