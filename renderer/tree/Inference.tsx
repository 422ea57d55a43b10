import { memo, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { StepId, StepView, Verdict } from '../../shared/proof.ts';
import { abridged } from '../math/katex.ts';
import { spoken } from '../math/speech.ts';
import { Typeset } from '../math/Typeset.tsx';
import type { Input } from '../step/input.ts';
import { inputsFor } from './clicks.ts';
import type { Place } from './layout.ts';
import type { Measure } from './useLayout.ts';
import { verdicts } from './verdicts.tsx';

interface Props {
  readonly id: StepId;
  readonly step: StepView;
  /** `checking` while the step on screen is of an older text. */
  readonly verdict: Verdict | 'checking';
  readonly isCulprit: boolean;
  readonly isSelected: boolean;
  readonly siblings: readonly StepId[];
  readonly place: Place;
  readonly measure: Measure;
  readonly send: (input: Input) => void;
}

export function elementIdOf(step: StepId): string {
  return `step-${step}`;
}

/** One step: its judgment, the line above it, and its rule's name. */
export const Inference = memo(function Inference(props: Props): ReactNode {
  const { id, step, verdict, isCulprit, isSelected, siblings, place, measure, send } = props;
  const judgment = useRef<HTMLDivElement>(null);
  const label = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!judgment.current || !label.current) return;
    measure(step, { judgment: judgment.current.offsetWidth, label: label.current.offsetWidth });
  }, [step, measure]);

  const described = (say: (text: string, form?: string | null) => string) =>
    [
      say(abridged(step.judgment), step.form),
      step.rule && `by ${step.rule}`,
      ...step.conditions.map((condition) => `where ${say(abridged(condition))}`),
      verdicts[verdict].spoken,
      isCulprit && 'needs mending',
    ]
      .filter(Boolean)
      .join(', ');

  return (
    <div
      id={isSelected ? elementIdOf(id) : undefined}
      className="inference"
      role="treeitem"
      aria-label={described(spoken)}
      aria-braillelabel={described((text) => text)}
      aria-level={place.depth + 1}
      aria-posinset={siblings.indexOf(id) + 1}
      aria-setsize={siblings.length}
      aria-selected={isSelected}
      data-verdict={verdict}
      data-culprit={isCulprit || undefined}
      style={{ left: place.centre - place.judgment / 2, top: place.top, width: place.judgment }}
      onClick={(click) => inputsFor(click, id).forEach(send)}
    >
      <div className="line" data-ruled={step.rule !== null} style={{ width: place.line }}>
        <div className="label" ref={label}>
          <span className="rule-name">
            {step.rule}
            <span className="mark">{verdicts[verdict].mark}</span>
          </span>
          {step.conditions.length > 0 && (
            <span className="conditions">
              {step.conditions.map((condition, index) => (
                <Typeset key={index} formula={condition} />
              ))}
            </span>
          )}
        </div>
      </div>
      <div className="judgment" ref={judgment}>
        {step.relation && <Typeset formula={step.relation} />} <Typeset formula={step.judgment} />
      </div>
    </div>
  );
});
