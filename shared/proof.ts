import type { Formula } from './language.ts';
import type { Problem, Span } from './problem.ts';
import type { TableView } from './tables.ts';

/**
 * How much the tool does for the student. `guided` offers only fitting rules and fills in results.
 * `on-request` gives verdicts only when asked, and `exam` checks nothing but syntax.
 */
export const HELP_LEVELS = ['guided', 'practice', 'on-request', 'exam'] as const;
export type Help = (typeof HELP_LEVELS)[number];

/** The text is the only state of a proof. The tree is a view of it, and a tree edit is a text edit. */
export interface ProofDocument {
  readonly text: string;
  /** The language to use if the text has no `language` line. */
  readonly language: string;
  /** The id of the exercise that the text answers. It fixes the language, the goal and the help. */
  readonly exercise?: string;
  /** Asks for the verdicts of an exercise that gives them on request. */
  readonly reveal?: boolean | undefined;
}

export type Status = 'proved' | 'unfinished' | 'wrong' | 'unreadable';

/**
 * The verdict on one inference, whatever becomes of its premises.
 * `open`: it has no rule yet. `waiting`: nothing is wrong so far, but a `?` remains.
 * `unchecked`: the exercise withholds its verdicts.
 */
export type Verdict = 'open' | 'waiting' | 'accepted' | 'rejected' | 'unreadable' | 'unchecked';

/** A step's place in `ProofView.steps`, which is in the order of the text. */
export type StepId = number;

export interface StepView {
  /**
   * A tree is made of `inference`s. A chain is a `start`, whose `premises` are its `link`s and
   * perhaps an `ending`. For those, `judgment` is the line's term or word. A link that is just `?`
   * and has no rule only holds the place of the next line.
   */
  readonly role: 'inference' | 'start' | 'link' | 'ending';
  /** For a start or a link, its arrow or `=`. */
  readonly relation: Formula | null;
  /** The form of judgment that it claims, as in `RuleView.judgment`. */
  readonly form: string | null;
  readonly parent: StepId | null;
  readonly premises: readonly StepId[];
  readonly judgment: Formula;
  /** For the start of a reduction, its term without what the judgment carries beside it. */
  readonly term?: string;
  /** The judgment's place in the document. */
  readonly span: Span;
  /** The rule's name, or null for an open goal. */
  readonly rule: string | null;
  /** The rule's side conditions with the known values put in, to show beside its name. */
  readonly conditions: readonly Formula[];
  readonly verdict: Verdict;
  /** This step and all above it are accepted. */
  readonly proved: boolean;
}

export interface StepProblem extends Problem {
  /** The step that is rejected or unreadable, or null for a problem with the whole document. */
  readonly step: StepId | null;
  /** The step whose judgment has to change: `step` itself, or one of its premises. */
  readonly culprit: StepId | null;
}

export interface ProofView {
  /** The id of the language that the text was read in. */
  readonly language: string;
  /** For an exercise, `proved` means that its own goal is proved. */
  readonly status: Status;
  /** Nothing here depends on whether the proof is right. The status is `unfinished` or `unreadable`. */
  readonly withheld?: boolean;
  /** A damaged text gives the steps that could be read. */
  readonly steps: readonly StepView[];
  readonly roots: readonly StepId[];
  /** What is wrong or unreadable, in the order of the text. Open goals and holes are not listed. */
  readonly problems: readonly StepProblem[];
}

/** What the window shows about the step in hand. */
export interface StepDetail {
  /** The names of the rules to offer for it. */
  readonly rules: readonly string[];
  /** The value of each metavariable of its rule, where known. */
  readonly values: readonly { readonly metavariable: Formula; readonly value: Formula }[];
  /** What to do next, for a step that is open or waiting. Backticks as in a problem's message. */
  readonly advice: string | null;
  /** A `fill` edit would replace a `?` in this step. */
  readonly fillable: boolean;
  /** The environments and stores of its judgment. */
  readonly tables: readonly TableView[];
  /** For `rename` in an α proof: how many fresh names `apply` wants. Otherwise 0. */
  readonly freshNames: number;
}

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
  /** Replaces a step's judgment, and keeps the work above it. */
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
    }
  /** Nothing changed. For `rewrite` and `add`, the span is within the judgment that was sent. */
  | { readonly kind: 'refused'; readonly problem: Problem };

export type Preview =
  | { readonly kind: 'read'; readonly judgment: Formula }
  | { readonly kind: 'refused'; readonly problem: Problem };
