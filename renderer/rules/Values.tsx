import type { ReactNode } from 'react';

import { Typeset } from '../math/Typeset.tsx';
import type { Notes } from '../step/requests.ts';

/** What each metavariable of a rule stands for in the step in hand. */
export function Values({ notes, isStale }: { notes: Notes | null; isStale: boolean }): ReactNode {
  const rule = notes?.source?.rule;
  const values = notes?.values ?? [];
  return (
    <section className="values" aria-label="Values" tabIndex={0}>
      <h2>
        {notes?.source?.isBelow ? 'In the step below' : 'In this step'}{' '}
        {rule && <span className="rule-name">{rule}</span>}
      </h2>
      {rule && values.length > 0 ? (
        <dl inert={isStale}>
          {values.map(({ metavariable, value }) => (
            <div key={metavariable.text}>
              <dt>
                <Typeset formula={metavariable} />
              </dt>
              <dd>
                <Typeset formula={value} />
              </dd>
            </div>
          ))}
        </dl>
      ) : (
        <p className="aside">
          {rule
            ? 'No metavariable of this rule has a value here.'
            : 'Once a step has a rule, the values of its metavariables appear here.'}
        </p>
      )}
    </section>
  );
}
