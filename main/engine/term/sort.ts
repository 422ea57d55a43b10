import {
  Contains,
  type Form,
  type ListSort,
  type LiteralSort,
  type PhraseSort,
  type Piece,
  type Role,
  type Sort,
  type Term,
} from './term.ts';

/** The level of what holds tighter than any level of a grammar. */
export const TIGHTEST = 100;

export const INTEGERS = selfMember<LiteralSort>({ kind: 'integer', name: 'n', members: new Set() });
export const STRINGS = selfMember<LiteralSort>({ kind: 'string', name: 's', members: new Set() });

export function selfMember<S extends Sort>(sort: S): S {
  sort.members.add(sort);
  return sort;
}

export function phraseSort(name: string): PhraseSort {
  return selfMember({ kind: 'phrase', name, members: new Set(), forms: [], included: [] });
}

export function listSort(shape: Omit<ListSort, 'kind' | 'members' | 'form'>): ListSort {
  const sort = selfMember<ListSort>({
    ...shape,
    kind: 'list',
    members: new Set(),
    get form() {
      return own;
    },
  });
  const own: Form = form('list', sort, []);
  return sort;
}

let forms = 0;

export function form(
  role: Role,
  sort: Sort,
  pieces: readonly Piece[],
  traits: Partial<Pick<Form, 'level' | 'grouping' | 'bracketed' | 'binding'>> = {},
): Form {
  return {
    role,
    sort,
    pieces,
    slots: pieces.filter((piece) => piece.kind === 'slot'),
    level: traits.level ?? TIGHTEST,
    grouping: traits.grouping ?? 'none',
    bracketed: traits.bracketed ?? false,
    binding: traits.binding,
    cases: [],
    seed: Math.imul(++forms, 0x9e3779b1),
  };
}

/** The sort that text of this sort is read as. */
export function rootOf(sort: Sort): Sort {
  return sort.kind === 'subsort' ? rootOf(sort.parent) : sort;
}

/** Whether a term belongs to a sort. One with holes does if filling them could make it so. */
export function belongs(term: Term, sort: Sort): boolean {
  if (sort.kind === 'subsort' && (term.subsorts & sort.bit) !== 0) return true;
  if (term.kind === 'compound' && term.form.role === 'hole') return true;
  return sort.members.has(term.sort) && (term.contains & Contains.gap) === 0;
}

/** The sorts of the immediate parts of a sort's terms. */
function partsOf(sort: Sort): readonly Sort[] {
  if (sort.kind === 'list') return [sort.item];
  if (sort.kind === 'subsort') return [sort.parent];
  if (sort.kind !== 'phrase') return [];
  return [...sort.included, ...sort.forms.flatMap(({ slots }) => slots.map((slot) => slot.sort))];
}

/** Every sort that can occur in a term of this one, itself included. */
export function sortsWithin(sort: Sort): Set<Sort> {
  const found = new Set([sort]);
  for (const outer of found) for (const inner of partsOf(outer)) found.add(inner);
  return found;
}

/** False for the likes of types and locations, which binding never touches. */
export function holdsVariables(sort: Sort): boolean {
  const holds =
    holding.get(sort) ??
    [...sortsWithin(sort)].some((inner) => inner.kind === 'name' && inner.variable);
  holding.set(sort, holds);
  return holds;
}

const holding = new WeakMap<Sort, boolean>();
