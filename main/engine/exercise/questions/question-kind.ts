import type { Span } from '../../../../shared/problem.ts';
import type { Language } from '../../language/language.ts';
import type { Term } from '../../term/term.ts';

/** What is wrong with an answer. */
export interface Objection {
  readonly code: string;
  readonly message: string;
  readonly span?: Span;
  /** The occurrences of the question's term that it is about, counted from 0. */
  readonly occurrences?: readonly number[];
}

export interface QuestionKind {
  /** A right answer. */
  answer(language: Language, term: Term): string;
  /** Undefined if the answer is right. */
  object(language: Language, term: Term, answer: string): Objection | undefined;
}
