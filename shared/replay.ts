import type { Abbreviable } from './abbreviations.ts';
import type { StepId } from './proof.ts';

/** A finished derivation, as an evaluator would come upon it. */
export interface ReplayView {
  /** Each step twice: when it is set as a goal, and when its result is in. */
  readonly order: readonly StepId[];
  /** The judgment of each step from the root on, with `\htmlClass{result}` round its results. */
  readonly judgments: readonly Abbreviable[];
  /** The same as text, with a `?` for each result. */
  readonly questions: readonly string[];
}
