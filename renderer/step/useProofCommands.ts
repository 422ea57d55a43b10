import { useCommand } from '../commands/offers.ts';
import { abilitiesOf } from './abilities.ts';
import type { StepContext } from './context.ts';
import type { Input } from './input.ts';

/** Offers the commands that are inputs of the step machine. */
export function useProofCommands(
  context: StepContext,
  isDrawn: boolean,
  send: (input: Input) => void,
): void {
  const can = abilitiesOf(context);
  const when = (isPossible: boolean, input: Input) => isPossible && (() => send(input));
  const hasOthers = (context.checked?.view.roots.length ?? 0) > 1;

  useCommand('undo', () => send({ type: 'undo' }));
  useCommand('redo', () => send({ type: 'redo' }));
  useCommand('edit', when(isDrawn && can.edit, { type: 'edit' }));
  useCommand('clear', when(can.clear, { type: 'clear' }));
  useCommand('remove', when(can.remove, { type: 'remove' }));
  useCommand('fill', when(can.fill, { type: 'fill' }));
  useCommand('derive', when(can.derive, { type: 'derive' }));
  useCommand('new-proof', when(isDrawn && can.isFree, { type: 'compose' }));
  useCommand('previous-proof', when(hasOthers, { type: 'move', direction: 'previous-proof' }));
  useCommand('next-proof', when(hasOthers, { type: 'move', direction: 'next-proof' }));
}
