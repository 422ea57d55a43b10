import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { ProofView, StepId } from '../../shared/proof.ts';
import { neighbour } from '../step/selection.ts';
import { elementIdOf, Inference } from '../tree/Inference.tsx';
import { inputFor } from '../tree/keys.ts';
import { useLayout } from '../tree/useLayout.ts';
import { Fitted } from '../window/Fitted.tsx';
import '../tree/tree.css';

/** Room for the name of the topmost rule, which stands astride its line. */
const HEADROOM = 14;

interface Props {
  readonly view: ProofView;
  /** The number of the chosen step, counted from 1. */
  readonly answer: string;
  readonly takesFocus: boolean;
  readonly onChange: (answer: string) => void;
}

/** A derivation without verdicts, in which one step is to be pointed at. */
export function StepChoice({ view, answer, takesFocus, onChange }: Props): ReactNode {
  const [{ places, width, height }, measure] = useLayout(view, view.roots[0] ?? null);
  const chosen = view.steps[Number(answer) - 1] ? Number(answer) - 1 : null;
  const [cursor, setCursor] = useState(chosen ?? 0);
  const tree = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (takesFocus) tree.current?.focus({ preventScroll: true });
  }, [takesFocus]);

  function choose(step: StepId): void {
    setCursor(step);
    if (step !== chosen) onChange(String(step + 1));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const input = inputFor(event, false);
    if (event.key === 'Enter' || event.key === ' ') {
      choose(cursor);
    } else if (input?.type === 'move') {
      const next = neighbour(view, cursor, input.direction);
      setCursor(next);
      tree.current?.children[next]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <div className="step-choice">
      <Fitted
        label="Derivation"
        anchor={places[0]?.centre}
        size={{ width, height: height + HEADROOM }}
      >
        <div
          ref={tree}
          className="proofs"
          role="tree"
          aria-label="Derivation"
          aria-activedescendant={elementIdOf(cursor)}
          tabIndex={0}
          style={{ top: HEADROOM, width, height }}
          onKeyDown={onKeyDown}
        >
          {places.map((place, id) => {
            const step = view.steps[id];
            return (
              step && (
                <Inference
                  key={id}
                  {...{ id, step, place, measure }}
                  verdict={step.verdict}
                  isCulprit={id === chosen}
                  isSelected={id === cursor}
                  siblings={view.steps[step.parent ?? -1]?.premises ?? view.roots}
                  send={() => choose(id)}
                />
              )
            );
          })}
        </div>
      </Fitted>
      <p className="aside">
        Click a step’s conclusion, or move with the arrows and press <kbd>Enter</kbd>.
      </p>
    </div>
  );
}
