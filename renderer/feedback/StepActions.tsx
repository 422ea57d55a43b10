import type { ReactNode } from 'react';
import { chainAt, isPlaceholder } from '../step/chain.ts';
import { stepInHand, type StepContext } from '../step/context.ts';
import type { Input } from '../step/input.ts';
import { CONTROL } from '../window/keys.ts';

interface Props {
  readonly context: StepContext;
  /** Judgments are not edited in place in the text view. */
  readonly isDrawn: boolean;
  readonly send: (input: Input) => void;
  /** Draws the step's terms. Null where that would give the answer away. */
  readonly onSee: (() => void) | null;
}

export function StepActions({ context, isDrawn, send, onSee }: Props): ReactNode {
  const step = stepInHand(context);
  const free = context.document.exercise === undefined;
  const action = (type: Action, name: string, key: string, enabled: boolean) => (
    <button disabled={!enabled} title={key && `${name} (${key})`} onClick={() => send({ type })}>
      {name}
      {!free && isDrawn && /^\w+$/.test(key) && <kbd aria-hidden>{key}</kbd>}
    </button>
  );

  // While a check is under way there is no step in hand, and the buttons should stay as they were.
  const { role = 'inference', parent } = context.checked?.view.steps[context.selected ?? -1] ?? {};
  const chain = context.checked && chainAt(context.checked.view, context.selected);
  const inChain = role !== 'inference';
  const isLine = inChain && role !== 'start';
  const isOwnProof = parent === null && context.selected !== 0;
  const isWritten = step !== null && !isPlaceholder(step);
  const hasTerm = isWritten && role !== 'ending';
  return (
    <div className="step-actions" role="group" aria-label="This step">
      {context.notes?.fillable && action('fill', 'Fill in', '', step !== null)}
      <button disabled={!onSee} title={`See terms (${CONTROL}+I)`} onClick={() => onSee?.()}>
        See terms
      </button>
      {isDrawn && action('edit', 'Edit', inChain ? 'F2' : 'Enter', hasTerm)}
      {!isLine && action('clear', 'Clear', 'Del', step !== null && (inChain || step.rule !== null))}
      {(free || isLine || isOwnProof) &&
        action('remove', 'Remove', isLine ? 'Del' : free ? 'Shift+Del' : '', isWritten)}
      {free &&
        action(
          'derive',
          inChain ? 'Finish it' : 'Derive it',
          `${CONTROL}+Enter`,
          step !== null && (chain ? chain.isOpen : !step.proved),
        )}
    </div>
  );
}

type Action = 'fill' | 'edit' | 'clear' | 'remove' | 'derive';
