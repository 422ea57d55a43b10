import { useCallback, useMemo, useState } from 'react';
import type { ProofView, StepId, StepView } from '../../shared/proof.ts';
import { layOut, type Layout, type Widths } from './layout.ts';

const CHARACTER = 8.5;
const LONGEST_GUESS = 1500;
const MOST_MEASURED = 20_000;

export type Measure = (step: StepView, widths: Widths) => void;

/** Lays a proof out by guessed widths, and again as the steps in view report their true ones. */
export function useLayout(view: ProofView, root: StepId | null): [Layout, Measure] {
  const [known, setKnown] = useState(() => ({
    judgments: new Map<string, number>(),
    labels: new Map<string, number>(),
  }));
  const { judgments, labels } = known;

  const layout = useMemo(() => {
    const widths = view.steps.map((step) => ({
      judgment: known.judgments.get(step.judgment.tex) ?? guess(step.judgment.text),
      label: known.labels.get(labelOf(step)) ?? guess(labelOf(step)),
    }));
    return layOut(view, root, widths);
  }, [view, root, known]);

  const measure = useCallback<Measure>(
    (step, { judgment, label }) => {
      const [tex, name] = [step.judgment.tex, labelOf(step)];
      if (judgments.get(tex) === judgment && labels.get(name) === label) return;
      note(judgments, tex, judgment);
      note(labels, name, label);
      setKnown({ judgments, labels });
    },
    [judgments, labels],
  );

  return [layout, measure];
}

function labelOf({ rule, conditions }: StepView): string {
  return [rule ?? '', ...conditions.map(({ text }) => text)].join(' ');
}

function guess(text: string): number {
  return 16 + Math.min(text.length, LONGEST_GUESS) * CHARACTER;
}

function note(widths: Map<string, number>, key: string, width: number): void {
  widths.delete(key);
  widths.set(key, width);
  const [oldest] = widths.keys();
  if (widths.size > MOST_MEASURED && oldest !== undefined) widths.delete(oldest);
}
