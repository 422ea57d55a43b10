import type { ReactNode } from 'react';
import type { ProofView } from '../../shared/proof.ts';
import { Fitted } from '../window/Fitted.tsx';
import { Inference } from './Inference.tsx';
import { useLayout } from './useLayout.ts';
import './tree.css';

/** Room for the name of the topmost rule, which stands astride its line. */
const HEADROOM = 14;

const ignore = () => undefined;

/** A small finished derivation, to be looked at and not worked on. */
export function Derivation({ view, label }: { view: ProofView; label: string }): ReactNode {
  const [{ places, width, height }, measure] = useLayout(view, view.roots[0] ?? null);
  return (
    <Fitted label={label} anchor={places[0]?.centre} size={{ width, height: height + HEADROOM }}>
      <div className="proofs finished" role="tree" aria-label={label} style={{ top: HEADROOM }}>
        {places.map((place, id) => {
          const step = view.steps[id];
          return (
            step && (
              <Inference
                key={id}
                {...{ id, step, place, measure }}
                verdict={step.verdict}
                isCulprit={false}
                isSelected={false}
                siblings={view.steps[step.parent ?? -1]?.premises ?? view.roots}
                send={ignore}
              />
            )
          );
        })}
      </div>
    </Fitted>
  );
}
