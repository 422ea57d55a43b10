// The meaning of side conditions whose parts are all known.
import { operatorOf, UNLIKE } from '../syntax/conditions.ts';
import { arithmetic, related } from '../term/arithmetic.ts';
import { partOf } from '../term/build.ts';
import { equal, identical, type Equality } from '../term/compare.ts';
import { hasShape } from '../term/shape.ts';
import type { Compound, Term } from '../term/term.ts';
import { isFreeIn } from '../term/variables.ts';

function integers(term: Compound): [bigint, bigint] {
  const [left, right] = term.parts.map((part) =>
    part.kind === 'literal' ? part.value : undefined,
  );
  if (typeof left === 'bigint' && typeof right === 'bigint') return [left, right];
  throw new TypeError('Only integers have an order and arithmetic.');
}

export const calculate = (sum: Compound): bigint | undefined =>
  arithmetic(operatorOf(sum.form), ...integers(sum));

export function isTrue(condition: Compound, equality: Equality): boolean {
  const operator = operatorOf(condition.form);
  const [first, second] = [partOf(condition, 0), partOf(condition, 1)];
  if (condition.form === UNLIKE) return !hasShape(second, first);
  if (operator === '≠') return !equal(first, second, equality);
  if (operator === '∈' || operator === '∉') return isMember(first, second) === (operator === '∈');
  return related(operator, ...integers(condition));
}

export function isMember(element: Term, set: Term): boolean {
  if (set.kind !== 'compound') return false;
  const operator = operatorOf(set.form);
  if (operator === '∪') return set.parts.some((part) => isMember(element, part));
  if (operator === 'FV') return element.kind === 'name' && isFreeIn(element, partOf(set, 0));
  return entriesOf(partOf(set, 0)).some(([key]) => identical(key, element));
}

/** The items of the first list in a term, such as a store, each as its parts. The first is its key. */
export function entriesOf(term: Term): [Term, ...Term[]][] {
  if (term.kind !== 'compound') return [];
  if (term.form.role !== 'list') return term.parts[0] ? entriesOf(term.parts[0]) : [];
  return term.parts.map((item) =>
    item.kind === 'compound' && item.parts[0] ? [item.parts[0], ...item.parts.slice(1)] : [item],
  );
}
