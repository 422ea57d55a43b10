import { code } from '../syntax/wording.ts';
import type { Binding, NameSort, Piece, Slot } from '../term/term.ts';
import type { Snippet } from './snippet.ts';

/** Reads a form's `(binds x in t)` annotations, and makes the bound sorts variables. */
export function bindingOf(
  pieces: readonly Piece[],
  annotations: readonly Snippet[],
): Binding | undefined {
  if (annotations.length === 0) return undefined;
  const slots = pieces.filter((piece) => piece.kind === 'slot');
  const scopes = slots.map(() => new Set<number>());
  const binders = new Set<number>();
  for (const annotation of annotations) {
    const [names, bodies] = annotation.match(/^(.+?)\sin\s(.+)$/ds) ?? [];
    if (!names || !bodies) throw annotation.fault('Write this as `(binds x in t)`.');
    for (const [binder, word] of partsNamed(names, slots)) {
      const sort = boundSort(slots[binder]);
      if (!sort)
        throw word.fault(
          `Only a name or a sequence of names can be bound, and ${code(word.text)} is neither.`,
        );
      sort.variable = true;
      binders.add(binder);
      for (const [body] of partsNamed(bodies, slots)) scopes[body]?.add(binder);
    }
    if ([...binders].some((binder) => scopes[binder]?.size))
      throw bodies.fault("A binder can't lie in the scope of a binder of the same form.");
  }
  // A scope keeps the order of the annotations, which says who hides whom.
  return { binders: [...binders].sort((a, b) => a - b), scopes: scopes.map((one) => [...one]) };
}

function boundSort(slot: Slot | undefined): NameSort | undefined {
  const sort = slot?.sort.kind === 'list' ? slot.sort.item : slot?.sort;
  return sort?.kind === 'name' ? sort : undefined;
}

/** A sequence goes by either of its ends, so `x1, …, xn` names it as well as `x1` does. */
export function partsNamed(list: Snippet, slots: readonly Slot[]): [number, Snippet][] {
  const words = list.words().filter(({ text }) => text !== '…' && text !== '...');
  return words.map((word) => {
    const parts = slots.flatMap(({ text }, part) =>
      text.split(/[^\p{L}\d_']+/u).includes(word.text) ? part : [],
    );
    const [part, other] = parts;
    if (part === undefined) throw word.fault(`${code(word.text)} is not a part of this form.`);
    if (other !== undefined) {
      throw word.fault(
        `This form has more than one ${code(word.text)}. Number them, as in ${code(`${word.text}1`)} and ${code(`${word.text}2`)}.`,
      );
    }
    return [part, word];
  });
}
