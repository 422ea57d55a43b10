import { fitsCase } from './shape.ts';
import { form, INTEGERS, phraseSort, STRINGS } from './sort.ts';
import {
  Contains,
  type Compound,
  type Form,
  type Literal,
  type Metavariable,
  type Name,
  type NameSort,
  type Role,
  type Sort,
  type Term,
} from './term.ts';

const CLOSED: readonly Name[] = [];

/** Keeping larger sets would make a term with many distinct variables quadratic to build. */
const MOST_FREE = 48;

export function name(sort: NameSort, text: string): Name {
  const known = sort.interned.get(text);
  if (known) return known;
  const free: Name[] = [];
  const hash = sort.variable ? 1 : hashOf(text);
  const made: Name = { kind: 'name', sort, free, hash, contains: 0, subsorts: 0, text };
  if (sort.variable) free.push(made);
  sort.interned.set(text, made);
  return made;
}

export function literal(value: bigint | string): Literal {
  const text = typeof value === 'string';
  const hash = text ? hashOf(value) : Number(BigInt.asIntN(31, value));
  const sort = text ? STRINGS : INTEGERS;
  return { kind: 'literal', sort, free: CLOSED, hash, contains: 0, subsorts: 0, value };
}

export function metavariable(sort: Sort, text: string, index: number): Metavariable {
  const contains = Contains.metavariable;
  const hash = hashOf(text);
  return { kind: 'metavariable', sort, free: CLOSED, hash, contains, subsorts: 0, text, index };
}

export function compound(form: Form, parts: readonly Term[]): Compound {
  const { sort, binding } = form;
  const unordered = sort.kind === 'list' && sort.map;
  let free: readonly Name[] | undefined = CLOSED;
  let hash = form.seed;
  let contains = flagOf(form.role);
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Term;
    contains |= part.contains;
    hash = unordered
      ? (hash + part.hash) | 0
      : Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) ^ part.hash;
    if (part.free?.length === 0) continue;
    free = union(free, binding ? escaping(form, parts, index) : part.free);
  }
  let subsorts = 0;
  for (const { subsort, pattern } of form.cases) {
    if (subsort.context && (contains & (Contains.gap | Contains.hole)) === 0) continue;
    if (fitsCase(pattern, parts)) subsorts |= subsort.bit;
  }
  // Thirty-one bits are what the runtime stores without boxing.
  return { kind: 'compound', sort, free, hash: (hash << 1) >> 1, contains, subsorts, form, parts };
}

export const HOLE = compound(
  form('hole', phraseSort('?'), [{ kind: 'symbol', text: '?', spaced: false }]),
  [],
);

export const hasHole = (term: Term): boolean => (term.contains & Contains.hole) !== 0;

/** The term with other parts, or the term itself if they are the same. */
export function withParts(term: Compound, parts: readonly Term[]): Compound {
  const same = parts.length === term.parts.length && parts.every((p, i) => p === term.parts[i]);
  return same ? term : compound(term.form, parts);
}

/** A part that the term's form guarantees. */
export function partOf(term: Compound, index: number): Term {
  const part = term.parts[index];
  if (!part) throw new RangeError(`A ${term.form.role} has no part ${index}.`);
  return part;
}

function flagOf(role: Role): number {
  switch (role) {
    case 'construct':
    case 'judgment':
    case 'list':
    case 'condition':
    case 'repeat':
      return 0;
    case 'hole':
      return Contains.hole;
    case 'gap':
      return Contains.gap;
    case 'substitution':
    case 'plug':
    case 'function':
    case 'arithmetic':
      return Contains.computation;
  }
}

/** The free variables of one part that the form does not bind. */
function escaping({ binding }: Form, parts: readonly Term[], index: number) {
  if (binding?.binders.includes(index)) return CLOSED;
  let free = parts[index]?.free;
  for (const binder of binding?.scopes[index] ?? []) {
    const bound = parts[binder]?.free;
    if (!free || !bound) return undefined;
    if (bound.some((name) => free?.includes(name))) free = free.filter((n) => !bound.includes(n));
  }
  return free;
}

function union(left: readonly Name[] | undefined, right: readonly Name[] | undefined) {
  if (!left || !right) return undefined;
  if (left === right || right.length === 0) return left;
  if (left.length === 0) return right;
  const larger = left.length < right.length ? right : left;
  let all: Name[] | undefined;
  for (const name of larger === left ? right : left) {
    if (!larger.includes(name)) (all ??= larger.slice()).push(name);
  }
  return !all ? larger : all.length > MOST_FREE ? undefined : all;
}

function hashOf(text: string): number {
  let hash = 7;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash >> 1;
}
