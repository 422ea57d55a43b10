// What may stand beside what without brackets. The parser and the printer both take it from here.
//
// A form is *open* on a side if a part of its own sort stands there. An operand is judged only by
// the edge that faces the operator. So `λx. t` may be a last argument, since its left edge is
// closed, but never a function being applied, since its right edge is loose.
import { rootOf, TIGHTEST } from '../term/sort.ts';
import type { Form, Piece, Sort } from '../term/term.ts';

/** The level of a closed edge. */
export const CLOSED = TIGHTEST + 1;

/** The level that the operators of an included sort have among those of the sort around it. */
export const INCLUDED = TIGHTEST - 1;

const isOperand = (piece: Piece | undefined, form: Form): boolean =>
  form.pieces.length > 1 && piece?.kind === 'slot' && rootOf(piece.sort) === form.sort;

export const opensLeft = (form: Form): boolean => isOperand(form.pieces[0], form);
export const opensRight = (form: Form): boolean => isOperand(form.pieces.at(-1), form);

/** The loosest right edge that a form's left operand may have. */
export const leastOnLeft = (form: Form): number => form.level + (form.grouping === 'left' ? 0 : 1);

/** The loosest left edge that a form's right operand may have. */
export function leastOnRight(form: Form): number {
  const nests = form.grouping === 'right' || (form.grouping === 'none' && !opensLeft(form));
  return form.level + (nests ? 0 : 1);
}

/** Whether `( )` may go round a term of this sort. */
export const takesBrackets = (sort: Sort): boolean => sort.kind === 'phrase' && sort.name !== '';

/** Whether a form is like `- t` in a sort with `t - t`, so that it can't directly follow a term. */
export function isSign(form: Form): boolean {
  const [sign, operand, ...rest] = form.pieces;
  if (sign?.kind !== 'symbol' || !isOperand(operand, form) || rest.length > 0) return false;
  const siblings = form.sort.kind === 'phrase' ? form.sort.forms : [];
  return siblings.some((other) => opensLeft(other) && other.pieces[1]?.text === sign.text);
}

/** The sorts of the parts that can end a term of a form. */
function endings(form: Form): Set<Sort> {
  const last = ({ pieces }: Form) =>
    pieces.slice(-1).flatMap((p) => (p.kind === 'slot' ? rootOf(p.sort) : []));
  const found = new Set(last(form));
  for (const sort of found) {
    if (sort.kind === 'list') found.add(rootOf(sort.item));
    if (sort.kind !== 'phrase') continue;
    for (const inner of [...sort.included.map(rootOf), ...sort.forms.flatMap(last)])
      found.add(inner);
  }
  return found;
}

const absorbing = new WeakMap<Form, readonly string[]>();

/** The symbols that a nested form takes for its own: the `else` of an inner `if`, or a next arm. */
export function absorbed(form: Form): readonly string[] {
  const known = absorbing.get(form);
  if (known) return known;
  const symbols: string[] = [];
  const last = form.pieces.at(-1);
  if (form.sort.kind === 'phrase' && endings(form).has(form.sort)) {
    if (last?.kind === 'slot' && last.sort.kind === 'list' && last.sort.separator) {
      symbols.push(last.sort.separator.text);
    }
    for (const longer of form.sort.forms) {
      const next = longer.pieces[form.pieces.length];
      const extended = form.pieces.every((piece, index) => alike(piece, longer.pieces[index]));
      if (extended && next?.kind === 'symbol') symbols.push(next.text);
    }
  }
  absorbing.set(form, symbols);
  return symbols;
}

export function alike(left: Piece, right: Piece | undefined): boolean {
  if (left.kind === 'symbol') return right?.kind === 'symbol' && left.text === right.text;
  if (right?.kind !== 'slot') return false;
  const [ours, theirs] = [rootOf(left.sort), rootOf(right.sort)];
  const lists = ours.kind === 'list' && theirs.kind === 'list';
  return ours === theirs || (lists && rootOf(ours.item) === rootOf(theirs.item));
}
