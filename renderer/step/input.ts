import type { Span } from '../../shared/problem.ts';
import type { StepId } from '../../shared/proof.ts';
import type { Direction } from './selection.ts';

/** All that the student can do to a proof. Whatever names no step is meant for the step in hand. */
export type Input =
  | { type: 'select'; step: StepId }
  | { type: 'move'; direction: Direction }
  /** The caret of the text view has moved. */
  | { type: 'point'; offset: number }
  | { type: 'apply'; rule: string }
  | { type: 'clear' }
  | { type: 'remove' }
  | { type: 'fill' }
  | { type: 'derive' }
  | { type: 'cancel' }
  /** Opens a draft of the step's judgment, with one of its holes selected. */
  | { type: 'edit'; hole?: number }
  /** Opens a draft of a new proof's goal. */
  | { type: 'compose' }
  | { type: 'draft'; text: string; selection: Span }
  | { type: 'key'; key: string }
  | { type: 'commit' }
  | { type: 'escape' }
  /** The text view has changed. Typing that `continues` is undone with what came before it. */
  | { type: 'typed'; text: string; continues: boolean }
  | { type: 'replace'; text: string }
  | { type: 'undo' }
  | { type: 'redo' }
  | { type: 'retry' };

/**
 * Inputs that waited while the steps were renumbered. If one picks a step that is gone, it is
 * dropped with all that was meant for that step.
 */
export function readdress(
  queue: readonly Input[],
  follow: (step: StepId) => StepId | null,
): Input[] {
  let lost = false;
  return queue.flatMap((input): Input[] => {
    if (input.type !== 'select') return lost ? [] : [input];
    const step = follow(input.step);
    lost = step === null;
    return step === null ? [] : [{ type: 'select', step }];
  });
}

/** Whether a draft will be open once these inputs have had their turn. */
export function opensDraft(queue: readonly Input[]): boolean {
  const last = queue.findLast(({ type }) => type !== 'key');
  return last?.type === 'edit' || last?.type === 'compose';
}
