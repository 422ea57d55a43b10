// The data that the whole engine shares: sorts and forms come from a grammar, and terms are built
// from forms. Terms are immutable and share their parts freely. `build.ts` alone makes them.

export type Term = Name | Literal | Compound | Metavariable;

/** What every term knows about itself, worked out once from its parts. */
interface Cached {
  readonly sort: Sort;
  /** The free variables, or undefined if they are too many to be worth keeping. */
  readonly free: readonly Name[] | undefined;
  /** Equal for α-equivalent terms. */
  readonly hash: number;
  /** A set of `Contains` flags. */
  readonly contains: number;
  /** The bits of the subsorts with a case that the term fits. */
  readonly subsorts: number;
}

export const Contains = {
  /** `?`, a term still to be found. */
  hole: 1,
  /** Makes the term a pattern. */
  metavariable: 2,
  /** A substitution, a call or a sum that has yet to be carried out. */
  computation: 4,
  /** `[]`, which makes the term a context. */
  gap: 8,
} as const;

/** Names are interned, so `===` compares them. */
export interface Name extends Cached {
  readonly kind: 'name';
  readonly sort: NameSort;
  readonly text: string;
}

export interface Literal extends Cached {
  readonly kind: 'literal';
  readonly value: bigint | string;
}

export interface Compound extends Cached {
  readonly kind: 'compound';
  readonly form: Form;
  readonly parts: readonly Term[];
}

export interface Metavariable extends Cached {
  readonly kind: 'metavariable';
  readonly text: string;
  /** Where its value is kept while its rule is matched. */
  readonly index: number;
}

/** The way to a subterm: which part to take at each level. */
export type Path = readonly number[];

export type Sort = PhraseSort | NameSort | LiteralSort | ListSort | Subsort;

interface Named {
  readonly name: string;
  /** The sorts whose every term belongs to this one. */
  readonly members: Set<Sort>;
  /** Its bit in a term's `subsorts`, or 0 if it is not a subsort. */
  readonly bit: number;
}

/** `t ::= λx. t | t t | x` */
export interface PhraseSort extends Named {
  readonly kind: 'phrase';
  readonly forms: Form[];
  /** The alternatives that are just another sort. They leave no trace in a term. */
  readonly included: Sort[];
}

/** `x : name` */
export interface NameSort extends Named {
  readonly kind: 'name';
  /** Whether a word may be such a name. */
  readonly admits: (word: string) => boolean;
  /** Some form binds these names. Other names, such as locations, are constants. */
  variable: boolean;
  readonly interned: Map<string, Name>;
}

/** `n : integer` */
export interface LiteralSort extends Named {
  readonly kind: 'integer' | 'string';
}

/** `a1, …, an` */
export interface ListSort extends Named {
  readonly kind: 'list';
  readonly item: Sort;
  readonly separator: SymbolPiece | undefined;
  readonly least: 0 | 1;
  /** The first part of each item is its key. Keys are distinct, and order means nothing. */
  readonly map: boolean;
  readonly form: Form;
}

/** `v ⊂ t ::= n | λx. t`. It is read as its parent, and only matching tells its terms apart. */
export interface Subsort extends Named {
  readonly kind: 'subsort';
  readonly parent: Sort;
  readonly cases: Term[];
  /** Its terms have a gap. */
  readonly context: boolean;
}

export type Role =
  | 'construct'
  | 'judgment'
  | 'list'
  | 'hole'
  | 'gap'
  | 'substitution'
  // The rest occur only in a language's own rules.
  | 'plug'
  | 'function'
  | 'arithmetic'
  | 'condition'
  | 'repeat';

/** One alternative of a grammar: how it is written, how tightly it holds, and what it binds. */
export interface Form {
  readonly role: Role;
  readonly sort: Sort;
  readonly pieces: readonly Piece[];
  /** The pieces that stand for parts, in the order of the parts. */
  readonly slots: readonly Slot[];
  /** Higher binds tighter. Levels compare only within one sort. */
  readonly level: number;
  readonly grouping: 'left' | 'right' | 'none';
  /** It is printed in brackets as a last operand, though it is read without them too. */
  readonly bracketed: boolean;
  readonly binding: Binding | undefined;
  /** The cases of subsorts that a term of this form might fit. */
  readonly cases: Case[];
  readonly seed: number;
  /** The `Contains` flag that its role gives a term, if any. */
  readonly flag: number;
  /** It is the form of a map, whose entries have no order. */
  readonly unordered: boolean;
}

export interface Case {
  /** That of the subsort. */
  readonly bit: number;
  readonly context: boolean;
  readonly pattern: Compound;
  /** Where the pattern's parts are all metavariables, as most are: their sorts. */
  readonly sorts: readonly Sort[] | undefined;
}

export interface Binding {
  /** The parts that are a bound name, or a list of them. */
  readonly binders: readonly number[];
  /** For each part, the binders that reach into it. A later binder hides an earlier one. */
  readonly scopes: readonly (readonly number[])[];
}

export type Piece = SymbolPiece | Slot;

export interface SymbolPiece {
  readonly kind: 'symbol';
  readonly text: string;
  /** A space goes before it. */
  readonly spaced: boolean;
}

export interface Slot {
  readonly kind: 'slot';
  /** The metavariable that the grammar calls it by. */
  readonly text: string;
  readonly sort: Sort;
  readonly spaced: boolean;
}
