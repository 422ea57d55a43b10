import type { Formula } from './language.ts';

/** An environment, a store, or any other sequence that a judgment carries. */
export interface TableView {
  /** The metavariable of its sort, such as `Γ`. */
  readonly label: Formula;
  /** Whether the judgment is given it, or gives it. */
  readonly side: 'before' | 'after';
  readonly rows: readonly RowView[];
}

export interface RowView {
  readonly key: Formula | null;
  /** For a closure, the value with `…` in place of its environment. */
  readonly value: Formula;
  readonly environment: readonly RowView[] | null;
  /** The step added this row, or changed its value. */
  readonly changed: boolean;
}
