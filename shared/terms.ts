import type { Formula } from './language.ts';
import type { Problem } from './problem.ts';
import type { Status } from './proof.ts';

/**
 * A term with its syntax tree and its binding graph. Its TeX says nothing about binding, so that it
 * can pose a question. Each subterm is in `\htmlData{node=N}`, and each variable, in the formula and
 * in the labels, is in `\htmlData{occurrence=K}`. N and K index `nodes` and `occurrences`.
 */
export interface TermView {
  readonly formula: Formula;
  /** The root is the first. */
  readonly nodes: readonly TermNode[];
  /** In reading order. */
  readonly occurrences: readonly OccurrenceView[];
  readonly free: readonly string[];
  readonly bound: readonly string[];
  readonly bracketed: Formula;
  readonly nameless: Formula;
}

export interface TermNode {
  /** `λx.`, `+`, `x`, or `@` for an application. */
  readonly label: Formula;
  readonly parent: number | null;
  readonly children: readonly number[];
  /** How an edit points at it: `top`, or `2.1` for the first child of the second child. */
  readonly position: string;
  readonly isSubstitution: boolean;
}

export interface OccurrenceView {
  readonly name: string;
  readonly role: 'binder' | 'bound' | 'free';
  /** The node in whose label it stands. */
  readonly node: number;
  /** For a bound occurrence, its binder. */
  readonly binder: number | null;
}

/** A place at which two terms differ, whatever their bound names. */
export interface DifferenceView {
  readonly position: string;
  readonly message: string;
}

export type Inspection =
  | {
      readonly kind: 'read';
      /** The term, or the terms of a judgment. A substitution stays as it is written. */
      readonly terms: readonly TermView[];
      /** For `A ~ B` and `A ≁ B`. Empty if they are α-equivalent. */
      readonly differences: readonly DifferenceView[] | null;
    }
  | { readonly kind: 'refused'; readonly problem: Problem };

/**
 * The answer to each kind is text:
 * - `free`, `bound`: names, such as `x, y`, or `none`;
 * - `closed`: `yes` or `no`;
 * - `free-occurrences`: occurrences counted from 1, such as `2, 5`, or `none`;
 * - `links`: each occurrence that is no binder, with its binder or `free`: `2:1, 3:free`;
 * - `brackets`, `to-nameless`, `from-nameless`: a term.
 */
export const QUESTION_KINDS = [
  'free',
  'bound',
  'closed',
  'free-occurrences',
  'links',
  'brackets',
  'to-nameless',
  'from-nameless',
] as const;

export interface Question {
  readonly kind: (typeof QUESTION_KINDS)[number];
  /** With names, even for `from-nameless`, which shows the student only its nameless form. */
  readonly term: string;
}

export interface Marking {
  /** `unfinished` for an empty answer. */
  readonly status: Status;
  /** Its span is within the answer. */
  readonly problem: Problem | null;
  /** The occurrences of the question's term that the problem is about, counted from 0. */
  readonly occurrences: readonly number[];
}
