import type { Formula } from './language.ts';
import type { Problem } from './problem.ts';
import type { ProofView } from './proof.ts';
import type { RowView, TableView } from './tables.ts';

export interface Program {
  readonly language: string;
  readonly text: string;
  /** One of `LanguageView.relations`. By default, whatever the language runs programs by. */
  readonly relation?: string | undefined;
}

export interface StateView {
  /** With `\htmlClass{redex}` on what the next step rewrites, and `changed` on what the last one made. */
  readonly term: Formula;
  /** The rule at the redex of the step that led here. Null for the first state. */
  readonly rule: string | null;
  readonly tables: readonly TableView[];
}

export interface RunView {
  readonly language: string;
  readonly status: 'value' | 'stuck' | 'diverges' | 'limit' | 'invalid';
  /** Why there is no value. Backticks as in a problem's message. */
  readonly reason: string | null;
  readonly result: Formula | null;
  readonly store: readonly RowView[] | null;
  readonly output: readonly Formula[] | null;
  /** Small steps, or inferences in a language that is run by big steps. Null if there is no derivation. */
  readonly count: { readonly unit: 'step' | 'inference'; readonly amount: number } | null;
  /** The arrow between the states. Null, with no states, in a language that is run by big steps. */
  readonly arrow: Formula | null;
  /** The beginning of the reduction, if it is long. */
  readonly states: readonly StateView[];
  /** The reduction or the derivation as a proof file, if it is short enough to open. */
  readonly proof: string | null;
}

export interface GraphView {
  /** The first is the program. `unexplored` lies at the bound: it may have more edges than are shown. */
  readonly nodes: readonly {
    readonly term: Formula;
    readonly status: 'reducible' | 'value' | 'stuck' | 'unexplored';
  }[];
  readonly edges: readonly { readonly from: number; readonly to: number; readonly rule: string }[];
}

export interface ContrastView {
  /** In the order in which they were asked for. A language that can't read the program says why. */
  readonly runs: readonly (
    RunView | { readonly language: string; readonly status: 'unreadable'; readonly reason: string }
  )[];
  /** The first point at which the runs part, with what each does there. Null if they never do, as far as they are shown. */
  readonly parting: {
    /** An index into each run's `states`, if runs by small steps were compared. */
    readonly state: number | null;
    /** What they all last had in common. */
    readonly common: Formula | null;
    /** Null for a run that has ended by then, is unreadable, or is of the rarer kind, small or big. */
    readonly next: readonly (Formula | null)[];
  } | null;
}

/** One step of a reduction, opened up. */
export interface Unfolding {
  /** The step as a judgment, which a student can add as a goal and prove by hand. */
  readonly judgment: Formula;
  readonly derivation: ProofView;
  readonly context: Formula;
  readonly redex: Formula;
  readonly contractum: Formula;
}

export type Answer<View> =
  | { readonly kind: 'done'; readonly view: View }
  | { readonly kind: 'refused'; readonly problem: Problem };
