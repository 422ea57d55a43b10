import type { ProofView, StepId } from '../../shared/proof.ts';

/** As the tree is drawn: premises are up, and the conclusion is down. */
export type Direction = 'up' | 'down' | 'left' | 'right' | 'root' | 'previous-proof' | 'next-proof';

/** Where to take up a proof: at its first mistake, or else at the first step that can be worked on. */
export function firstToWorkOn({ steps, roots, problems }: ProofView): StepId | null {
  const culprit = problems.find((problem) => problem.culprit !== null)?.culprit;
  const ready = steps.findIndex(
    (step) => !step.proved && step.premises.every((premise) => steps[premise]?.proved),
  );
  return culprit ?? (ready >= 0 ? ready : (roots[0] ?? null));
}

export function stepAt({ steps }: ProofView, offset: number): StepId | null {
  if (steps.length === 0) return null;
  return Math.max(
    0,
    steps.findLastIndex((step) => step.span.start <= offset),
  );
}

/** The step in that direction, or `from` itself at the edge of the tree. */
export function neighbour(view: ProofView, from: StepId, direction: Direction): StepId {
  const step = view.steps[from];
  const proof = view.roots.findLastIndex((root) => root <= from);
  switch (direction) {
    case 'up':
      return step?.premises[0] ?? from;
    case 'down':
      return step?.parent ?? from;
    case 'left':
    case 'right':
      return besideInRow(view, from, direction === 'left' ? -1 : 1);
    case 'root':
      return view.roots[proof] ?? from;
    case 'previous-proof':
      return view.roots[proof - 1] ?? from;
    case 'next-proof':
      return view.roots[proof + 1] ?? from;
  }
}

function besideInRow(view: ProofView, from: StepId, way: 1 | -1): StepId {
  const depths = depthsOf(view);
  for (let step = from + way; depths[from] && depths[step]; step += way) {
    if (depths[step] === depths[from]) return step;
  }
  return from;
}

/** How many inferences lie between each step and its root. */
export function depthsOf({ steps }: Pick<ProofView, 'steps'>): number[] {
  const depths: number[] = [];
  for (const { parent } of steps) depths.push(parent === null ? 0 : (depths[parent] ?? 0) + 1);
  return depths;
}

/**
 * The id that a step of `before` has in `after`, or null if it is gone. Ids count steps in the
 * order of the text, so those that follow a change shift by the number of steps that it added.
 */
export function follow(
  step: StepId,
  before: ProofView,
  after: ProofView,
  replaced: StepId | null,
): StepId | null {
  const shifted = step + after.steps.length - before.steps.length;
  if (replaced === null) {
    const text = before.steps[step]?.judgment.text;
    const same = [step, shifted].find((id) => after.steps[id]?.judgment.text === text);
    return same ?? (shifted === step ? step : null);
  }
  if (step <= replaced) return step;
  return isAbove(before, step, replaced) ? null : shifted;
}

function isAbove({ steps }: ProofView, step: StepId, conclusion: StepId): boolean {
  let below: StepId | null = step;
  while (below !== null && below > conclusion) below = steps[below]?.parent ?? null;
  return below === conclusion;
}
