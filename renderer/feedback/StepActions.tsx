import type { ReactNode } from 'react';
import { stepInHand, type StepContext } from '../step/context.ts';
import type { Input } from '../step/input.ts';
import { CONTROL } from '../window/keys.ts';

interface Props {
  readonly context: StepContext;
  /** Judgments are edited in place only in the tree. */
  readonly inTree: boolean;
  readonly send: (input: Input) => void;
}

export function StepActions({ context, inTree, send }: Props): ReactNode {
  const step = stepInHand(context);
  const free = context.document.exercise === undefined;
  const action = (type: Action, name: string, key: string, enabled: boolean) => (
    <button disabled={!enabled} title={key && `${name} (${key})`} onClick={() => send({ type })}>
      {name}
      {!free && inTree && key && <kbd aria-hidden>{key}</kbd>}
    </button>
  );
  return (
    <div className="step-actions" role="group" aria-label="This step">
      {context.notes?.fillable && action('fill', 'Fill in', '', step !== null)}
      {inTree && action('edit', 'Edit', 'Enter', step !== null)}
      {action('clear', 'Clear', 'Del', step !== null && step.rule !== null)}
      {free && action('remove', 'Remove', 'Shift+Del', step !== null)}
      {free && action('derive', 'Derive it', `${CONTROL}+Enter`, step !== null && !step.proved)}
      {free && inTree && action('compose', 'New proof', '+', true)}
    </div>
  );
}

type Action = 'fill' | 'edit' | 'clear' | 'remove' | 'derive' | 'compose';
