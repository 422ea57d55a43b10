import type { Formula } from './language.ts';
import type { Problem } from './problem.ts';
import type { ProofView, StepId } from './proof.ts';

/** After every edit, whatever is known flows into the holes that wait for it. */
export type Edit =
  /** Justifies a step by a rule, and makes the rule's premises new goals. */
  | {
      readonly kind: 'apply';
      readonly step: StepId;
      /** On a link this only names the rule or the clauses, as in `hit, miss`. */
      readonly rule: string;
      /** The student's fresh names for `rename`, separated by commas or spaces. */
      readonly names?: string | undefined;
    }
  /** Replaces a step's judgment. The steps above it follow, and keep their rules. */
  | { readonly kind: 'rewrite'; readonly step: StepId; readonly judgment: string }
  /** Takes away a step's rule and premises, which leaves an open goal. */
  | { readonly kind: 'clear'; readonly step: StepId }
  /** Deletes a step and all above it. */
  | { readonly kind: 'remove'; readonly step: StepId }
  /**
   * Starts another proof at the end of the document. A term with a substitution in it starts a
   * chain of equations, and `a → ?` for a small step stays a judgment unless `chain` is set.
   */
  | { readonly kind: 'add'; readonly judgment: string; readonly chain?: boolean | undefined }
  /** Turns `A ~ B` into `A ≁ B`, or back, and clears the step. */
  | { readonly kind: 'flip'; readonly step: StepId }
  /** Claims that the two terms of `A ~ B` or `A ≁ B` differ at a `TermNode.position`. */
  | { readonly kind: 'point'; readonly step: StepId; readonly position: string }
  /** Adds a line to the chain that `step` belongs to. A `relation` other than the last may be given. */
  | {
      readonly kind: 'extend';
      readonly step: StepId;
      readonly judgment: string;
      readonly rule?: string | undefined;
      readonly relation?: string | undefined;
    }
  /**
   * Adds the line that rewrites the redex at a position of the chain's last term. For a
   * substitution, unless help is guided, the line has a `?` there for the student to fill.
   */
  | { readonly kind: 'contract'; readonly step: StepId; readonly position: string }
  /** Says how the reduction that `step` belongs to ends. */
  | {
      readonly kind: 'conclude';
      readonly step: StepId;
      readonly ending: 'value' | 'stuck' | 'diverges';
    }
  /** Gives a `clipping` of a step and all above it. `cut` also clears the step, or removes a line. */
  | { readonly kind: 'copy' | 'cut'; readonly step: StepId }
  /** Puts in a clipping, or any proof as a file would hold it. */
  | { readonly kind: 'paste'; readonly step: StepId | null; readonly text: string }
  /** Finishes the goals of the step's tree that take no thought. */
  | { readonly kind: 'trivial'; readonly step: StepId }
  /** Makes a lemma of a step and all above it. */
  | { readonly kind: 'lemma'; readonly step: StepId; readonly name: string }
  /** Defines `$name`, and writes it for the term in every tree. */
  | {
      readonly kind: 'abbreviate';
      readonly step: StepId;
      readonly term: string;
      readonly name: string;
    }
  /** Only lets results flow, as is needed after typing in the text view. */
  | { readonly kind: 'fill' };

export type EditResult =
  | {
      readonly kind: 'edited';
      readonly text: string;
      /** The check of `text`. */
      readonly view: ProofView;
      /** The step that most needs attention next: what just went wrong, or the next goal or hole. */
      readonly next: StepId | null;
      /** What the edit did that does not show at a glance. Backticks as in a problem's message. */
      readonly remark?: string;
      readonly clipping?: string;
    }
  /** Nothing changed. For `rewrite` and `add`, the span is within the judgment that was sent. */
  | { readonly kind: 'refused'; readonly problem: Problem };

export type Preview =
  | { readonly kind: 'read'; readonly judgment: Formula }
  | { readonly kind: 'refused'; readonly problem: Problem };

/** A part of a judgment that could be abbreviated, and how often it stands in the document. */
export interface NamableView {
  readonly term: Formula;
  readonly uses: number;
}

/** Help with one step, from the least to the most. */
export interface Hint {
  readonly step: StepId;
  /** Where to look, which rule, and what goes there. Fewer where the search can't tell. */
  readonly rungs: readonly string[];
  /** Takes the step. */
  readonly edit: Edit | null;
}
