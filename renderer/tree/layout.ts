import type { ProofView, StepId } from '../../shared/proof.ts';

/** The height of a judgment together with the line above it. */
export const ROW = 48;
const PREMISE_GAP = 18;

/** The widths of what is written for a step: its judgment, and the label right of its line. */
export interface Widths {
  readonly judgment: number;
  readonly label: number;
}

/** Where a step stands. Its line runs along `top`, and its judgment hangs below the line's centre. */
export interface Place extends Widths {
  readonly centre: number;
  readonly top: number;
  readonly line: number;
  readonly depth: number;
}

export interface Layout {
  /** Indexed by step, with holes for the steps of other proofs. */
  readonly places: readonly Place[];
  readonly width: number;
  readonly height: number;
}

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A step with all above it, measured from the centre of its judgment. */
interface Subtree extends Widths {
  line: number;
  left: number;
  right: number;
  rows: number;
  /** From the centre of its conclusion to its own. */
  offset: number;
}

/**
 * Sets the tree above `root` as a textbook does. A premise comes after its conclusion in
 * `steps`, so one pass backwards sizes the subtrees and one forwards places them, with no recursion.
 */
export function layOut(
  view: Pick<ProofView, 'steps'>,
  root: StepId | null,
  widths: readonly Widths[],
): Layout {
  const subtrees = widths.map(({ judgment, label }): Subtree => ({
    judgment,
    label,
    line: 0,
    left: 0,
    right: 0,
    rows: 1,
    offset: 0,
  }));
  const pick = (ids: readonly StepId[]) => ids.flatMap((id) => subtrees[id] ?? []);
  for (let id = subtrees.length - 1; id >= 0; id--) {
    const subtree = subtrees[id];
    if (subtree) setAbove(subtree, pick(view.steps[id]?.premises ?? []));
  }

  const whole = subtrees[root ?? -1];
  if (!whole) return { places: [], width: 0, height: 0 };
  const [width, height] = [whole.right - whole.left, whole.rows * ROW];
  const places: Place[] = [];
  subtrees.forEach(({ judgment, label, line, offset }, id) => {
    const conclusion = places[view.steps[id]?.parent ?? -1];
    if (!conclusion && id !== root) return;
    const centre = conclusion ? conclusion.centre + offset : -whole.left;
    const top = (conclusion?.top ?? height) - ROW;
    const depth = conclusion ? conclusion.depth + 1 : 0;
    places[id] = { judgment, label, line, centre, top, depth };
  });
  return { places, width, height };
}

/** Puts premises side by side, and centres the conclusion below their judgments. */
function setAbove(conclusion: Subtree, premises: readonly Subtree[]): void {
  let edge = 0;
  for (const premise of premises) {
    premise.offset = edge - premise.left;
    edge = premise.offset + premise.right + PREMISE_GAP;
  }
  const [first, last] = [premises[0], premises.at(-1)];
  const from = first ? first.offset - first.judgment / 2 : 0;
  const to = last ? last.offset + last.judgment / 2 : 0;

  conclusion.line = Math.max(conclusion.judgment, to - from);
  conclusion.left = -conclusion.line / 2;
  conclusion.right = conclusion.line / 2 + conclusion.label;
  for (const premise of premises) {
    premise.offset -= (from + to) / 2;
    conclusion.left = Math.min(conclusion.left, premise.offset + premise.left);
    conclusion.right = Math.max(conclusion.right, premise.offset + premise.right);
    conclusion.rows = Math.max(conclusion.rows, premise.rows + 1);
  }
}

export function stepsWithin({ places }: Layout, area: Rectangle): StepId[] {
  const within: StepId[] = [];
  places.forEach(({ centre, top, line, label }, id) => {
    const across = centre + line / 2 + label >= area.left && centre - line / 2 <= area.right;
    if (across && top + ROW >= area.top && top <= area.bottom) within.push(id);
  });
  return within;
}
