// Patterns for lists. An item of one is a plain pattern, a repeat (`v1, …, vn`), or a metavariable
// for a run of items (`E` in `E, x = v`). A repeat keeps the values of `vn` as one sequence.
import { compound, HOLE, literal, partOf } from '../term/build.ts';
import { keyOf } from '../term/compare.ts';
import { repeatedItem } from '../term/shape.ts';
import { listSort, phraseSort } from '../term/sort.ts';
import type { Compound, Form, Metavariable, Term } from '../term/term.ts';
import type { Choices } from './choices.ts';

export interface Matcher {
  readonly values: (Term | undefined)[];
  readonly choices: Choices;
  match(pattern: Term, term: Term): boolean;
  matchAt(path: readonly number[], pattern: Term, term: Term): boolean;
  build(pattern: Term): Term | undefined;
  fail(pattern: Term, found: Term): false;
}

const comma = { kind: 'symbol', text: ',', spaced: false } as const;
const SEQUENCE: Form = listSort({
  name: '',
  item: phraseSort(''),
  separator: comma,
  least: 0,
  map: false,
}).form;

const isRun = (item: Term, list: Compound) =>
  item.sort === list.sort || repeatedItem(item) !== undefined;
export const isMap = ({ form }: Compound): boolean => form.unordered;

export function matchList(matcher: Matcher, pattern: Compound, list: Compound): boolean {
  const singles = pattern.parts.filter((item) => !isRun(item, pattern)).length;
  let runs = pattern.parts.length - singles;
  let spare = list.parts.length - singles;
  if (spare < 0 || (runs === 0 && spare > 0)) return matcher.fail(pattern, list);

  // The entries of a map have no order, so each single item may take any of them.
  const items = isMap(list)
    ? pattern.parts.toSorted((a, b) => Number(isRun(a, pattern)) - Number(isRun(b, pattern)))
    : pattern.parts;
  const left = list.parts.map((_, part) => part);
  return items.every((item) => {
    if (!isRun(item, pattern)) {
      const [part = 0] = left.splice(isMap(list) ? matcher.choices.choose(left.length) : 0, 1);
      return matcher.matchAt([part], item, partOf(list, part));
    }
    // The longest run is tried first, so that `E1, x = v, E2` finds the newest `x`.
    const length = --runs === 0 ? spare : spare - matcher.choices.choose(spare + 1);
    spare -= length;
    const parts = left.splice(0, length);
    const terms = parts.map((part) => partOf(list, part));
    if (item.kind !== 'compound') return matcher.match(item, compound(list.form, terms));
    if (!matcher.match(partOf(item, 2), literal(BigInt(length))))
      return matcher.fail(pattern, list);
    return matchRepeat(matcher, item, terms, parts[0] ?? 0);
  });
}

/** `offset` is the place of the first term in its list. The repeat's length must be bound to fit. */
export function matchRepeat(
  matcher: Matcher,
  repeat: Compound,
  terms: readonly Term[],
  offset: number,
): boolean {
  return eachItem(matcher, repeat, terms.length, (at) =>
    matcher.matchAt([offset + at], partOf(repeat, 0), terms[at] as Term),
  );
}

/** The items of a repeat: undefined if one has no value, and null if their number is not known. */
export function buildRepeat(matcher: Matcher, repeat: Compound): Term[] | undefined | null {
  const length = matcher.build(partOf(repeat, 2));
  if (length?.kind !== 'literal') return null;
  const items: Term[] = [];
  const built = eachItem(matcher, repeat, Number(length.value), () => {
    const item = matcher.build(partOf(repeat, 0));
    return item !== undefined && items.push(item) > 0;
  });
  return built ? items : undefined;
}

/** Runs `visit` with each of a repeat's own metavariables standing for one item of its sequence. */
function eachItem(
  { values }: Matcher,
  repeat: Compound,
  length: number,
  visit: (at: number) => boolean,
): boolean {
  const columns = (repeat.parts.slice(3) as Metavariable[]).map(({ index }) => {
    const whole = values[index];
    return { index, whole, items: whole?.kind === 'compound' ? [...whole.parts] : [] };
  });
  let fits = true;
  for (let at = 0; fits && at < length; at++) {
    for (const { index, items } of columns) values[index] = items[at];
    fits = visit(at);
    for (const { index, items } of columns) items[at] = values[index] ?? HOLE;
  }
  for (const { index, whole, items } of columns) {
    const learnt = items.length === 0 || items.some((item) => item !== HOLE);
    values[index] = fits && learnt ? compound(SEQUENCE, items) : whole;
  }
  return fits;
}

export function buildList(matcher: Matcher, pattern: Compound): Term | undefined {
  const items: Term[] = [];
  for (const item of pattern.parts) {
    const value =
      item.kind === 'compound' && repeatedItem(item)
        ? buildRepeat(matcher, item)
        : matcher.build(item);
    if (value === undefined) return undefined;
    if (value === null || (value === HOLE && isRun(item, pattern))) return HOLE;
    if (Array.isArray(value)) for (const one of value) items.push(one);
    else if (value.kind === 'compound' && isRun(item, pattern))
      for (const one of value.parts) items.push(one);
    else items.push(value);
  }
  if (!isMap(pattern)) return compound(pattern.form, items);
  // A later entry takes the place of an earlier one with its key.
  const entries = new Map(items.map((entry) => [keyOf(entry), entry]));
  return entries.has(undefined) ? HOLE : compound(pattern.form, [...entries.values()]);
}

/** Whether a list is empty where its grammar wants an item. */
export const isTooShort = (term: Term): boolean =>
  term.kind === 'compound' && term.sort.kind === 'list' && term.parts.length < term.sort.least;
