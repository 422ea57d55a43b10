import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Formula } from '../../shared/language.ts';
import type { Marking } from '../../shared/terms.ts';
import { Typeset } from '../math/Typeset.tsx';
import { tagged } from '../term/tags.ts';

/** Where an occurrence stands along the term. */
export interface Spot {
  readonly centre: number;
  readonly width: number;
}

interface Props {
  readonly formula: Formula;
  readonly marking: Marking | null;
  /** What to lay over the occurrences. The term then stays on one line. */
  readonly children?: (spots: readonly Spot[]) => ReactNode;
}

/** The term of a question, with the occurrences marked that an objection is about. */
export function Posed({ formula, marking, children }: Props): ReactNode {
  const line = useRef<HTMLDivElement>(null);
  const [spots, setSpots] = useState<readonly Spot[]>([]);

  useLayoutEffect(() => {
    const origin = line.current?.getBoundingClientRect().left ?? 0;
    setSpots(
      tagged(line.current, 'occurrence').map(([element]) => {
        const { left, width } = element.getBoundingClientRect();
        return { centre: left + width / 2 - origin, width };
      }),
    );
  }, [formula]);

  useLayoutEffect(() => {
    for (const [element, at] of tagged(line.current, 'occurrence')) {
      element.classList.toggle('marked', marking?.occurrences.includes(at) ?? false);
    }
  }, [formula, marking]);

  return (
    <div className="posed">
      <div ref={line} className={children ? 'overlaid' : 'wraps'}>
        {children?.(spots)}
        <Typeset formula={formula} />
      </div>
    </div>
  );
}
