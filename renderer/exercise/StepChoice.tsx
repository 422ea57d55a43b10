import {
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { ProofView, StepId } from '../../shared/proof.ts';
import { neighbour } from '../step/selection.ts';
import { Inference } from '../tree/Inference.tsx';
import { elementIdOf, plainItem } from '../tree/item.ts';
import { inputFor } from '../tree/keys.ts';
import { Shown } from '../tree/shown.ts';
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
  const shown = useMemo(() => new Shown(view.steps, view.roots[0] ?? null), [view]);
  const [layout, measure] = useLayout(shown, false);
  const { width, height } = layout;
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
        anchor={layout.placeOf(shown.root)?.centre}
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
          {shown.ids.map((id) => {
            const place = layout.placeOf(id);
            const item = {
              ...plainItem(shown, id),
              isCulprit: id === chosen,
              isSelected: id === cursor,
            };
            return (
              place && (
                <Inference key={id} {...{ item, place, measure }} onClick={() => choose(id)} />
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
