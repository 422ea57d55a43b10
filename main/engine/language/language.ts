import type { Grammar } from '../syntax/grammar.ts';
import type { Parser } from '../syntax/parser.ts';
import type { Printer } from '../syntax/print.ts';
import type { Equality } from '../term/compare.ts';
import { hasShape } from '../term/shape.ts';
import type { Compound, Form, Metavariable, Sort, Term } from '../term/term.ts';

/** A language file, read and checked. Nothing in it is code. */
export interface Language {
  readonly id: string;
  readonly title: string;
  readonly grammar: Grammar;
  readonly parser: Parser;
  readonly printer: Printer;
  readonly equality: Equality;
  readonly judgments: ReadonlyMap<Form, Judgment>;
  readonly functions: ReadonlyMap<Form, readonly Equation[]>;
  /** The only rules that the kernel accepts. Several may share a name. */
  readonly rules: ReadonlySet<Rule>;
  readonly mistakes: readonly Mistake[];
  readonly deadEnds: readonly Remark[];
  readonly evaluation: Evaluation | undefined;
}

export interface Judgment {
  readonly form: Form;
  /** The parts that a goal has from the start, and those that its derivation gives. */
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly rules: readonly Rule[];
  /** Present if the judgment is one small step, from its last part but one to its last. */
  readonly finals: readonly Term[] | undefined;
}

/** Patterns that share their metavariables. */
export interface Schema {
  /** In the order of their indices. */
  readonly metavariables: readonly Metavariable[];
  readonly conditions: readonly Compound[];
  /** The variables that a condition `x ∉ …` is about. */
  readonly fresh: readonly Term[];
}

export interface Rule extends Schema {
  readonly kind: 'schema';
  readonly name: string;
  /** One of them may be a repeat, as in `a1 ⇓ v1 … an ⇓ vn`. */
  readonly premises: readonly Compound[];
  readonly conclusion: Compound;
  /** Orders in which the kernel can meet every obligation. The first is the one that it explains. */
  readonly plans: readonly (readonly Obligation[])[];
  /** For one of the rules that `a op b` stands for: its operator, and the word that it replaces. */
  readonly operators: ReadonlyMap<string, string>;
}

export type Obligation =
  | { readonly kind: 'conclusion'; readonly part: number }
  | { readonly kind: 'premise'; readonly index: number }
  | Check;

export interface Check {
  readonly kind: 'condition';
  readonly condition: Compound;
  /** The side of an equation that is matched against the value of the other. */
  readonly matched: 0 | 1;
}

/** One equation of a function. The first that fits a call gives its value. */
export interface Equation extends Schema {
  readonly call: Compound;
  readonly checks: readonly Check[];
  readonly value: Term;
}

/** A rule that proves nothing, and only recognises a situation in order to comment on it. */
export interface Remark {
  readonly code: string;
  /** `{t1}` stands for the value of `t1`. */
  readonly message: string;
  readonly rule: Rule;
}

export interface Mistake extends Remark {
  /** The names of the rules that it gets wrong. */
  readonly of: readonly string[];
}

/** How `eval` runs a program. */
export interface Evaluation extends Schema {
  readonly sort: Sort;
  readonly program: Term;
  readonly goal: Compound;
  /** Patterns for what to report, in terms of the goal's outputs. */
  readonly result: Term | undefined;
  readonly store: Term | undefined;
  readonly output: Term | undefined;
  /** A program may have free variables. */
  readonly open: boolean;
  /** Judgments that must be derivable for a program to be well formed. */
  readonly requirements: readonly Compound[];
  /** Results that are reported by a word, such as `procedure`. */
  readonly reports: readonly { readonly pattern: Term; readonly word: string }[];
}

/** Whether a reduction may rightly end at this term. */
export const isFinal = ({ finals = [] }: Judgment, term: Term): boolean =>
  finals.some((pattern) => hasShape(pattern, term));
