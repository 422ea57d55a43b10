import type { Form, Metavariable, Sort, Term } from '../term/term.ts';

/** A symbol is its own text. The other terminals start with a space, which no symbol has. */
export type Terminal = string;

export const END: Terminal = ' end';
export const DIGITS: Terminal = ' digits';
export const QUOTED: Terminal = ' quoted';
export const ABBREVIATION: Terminal = ' abbreviation';
export const abbreviationOf = (sort: Sort): Terminal => ` abbreviation ${sort.name}`;
export const nameOf = (sort: Sort): Terminal => ` name ${sort.name}`;
export const metavariableOf = (sort: Sort): Terminal => ` metavariable ${sort.name}`;
export const isSymbol = (terminal: Terminal): boolean => !terminal.startsWith(' ');

/** The items of a list that is being read, last first, so that parses can share a beginning. */
export interface Items {
  readonly kind: 'items';
  readonly last: Term;
  readonly earlier: Items | undefined;
}

/** What a piece of text was read as: the text itself for a name or a literal. */
export type Value = Term | Items | Abbreviation | string;

/** What `$name` stands for, in each sort that its definition can be read as. */
export interface Abbreviation {
  readonly kind: 'abbreviation';
  readonly readings: ReadonlyMap<Sort, Term>;
}

export type Abbreviations = ReadonlyMap<string, Abbreviation>;

/** The metavariables of one rule, by their text. */
export type Metavariables = Map<string, Metavariable>;

export interface Production {
  readonly sort: Sort;
  readonly symbols: readonly (Terminal | Sort)[];
  /** Gets a value for each of `symbols` that is not a fixed symbol. May throw a `Malformed`. */
  readonly build: (values: Value[], metavariables: Metavariables) => Value;
  /** Gives the production its precedence. */
  readonly form?: Form;
  /** It can't directly follow a term, where it would be read as an infix operator. */
  readonly signed?: boolean;
  /** Of two readings of one text, the cheaper wins. */
  readonly cost?: number;
}

/** The text fits the grammar, and yet is no term: a key twice in a map, say. */
export class Malformed extends Error {}

/** For a production that only passes its one value on, as brackets do. */
export const only = ([value]: Value[]): Value => value ?? '';
