import type { ReactNode } from 'react';
import { Typeset } from '../math/Typeset.tsx';
import type { Notes } from '../step/requests.ts';
import { Tables } from '../tables/Tables.tsx';

interface Props {
  readonly notes: Notes | null;
  readonly isStale: boolean;
  readonly inChain: boolean;
}

/** The environments and stores of the step in hand, and what its rule's metavariables stand for. */
export function Values({ notes, isStale, inChain }: Props): ReactNode {
  const tables = notes?.tables ?? [];
  return (
    <section className="values" aria-label="Values" tabIndex={0}>
      {tables.length > 0 && (
        <div className="carried" inert={isStale}>
          <Tables tables={tables} />
        </div>
      )}
      {inChain ? <Legend /> : <Metavariables notes={notes} isStale={isStale} />}
    </section>
  );
}

function Legend(): ReactNode {
  return (
    <>
      <h2>In a chain</h2>
      <p className="aside legend formula">
        <span className="redex">Underlined</span> is what the next step rewrites.{' '}
        <span className="changed">Shaded</span> is what the last step made.
      </p>
    </>
  );
}

function Metavariables({ notes, isStale }: Omit<Props, 'inChain'>): ReactNode {
  const rule = notes?.source?.rule;
  const values = notes?.values ?? [];
  return (
    <>
      <h2>
        {notes?.source?.isBelow ? 'In the step below' : 'In this step'}{' '}
        {rule && <span className="rule-name">{rule}</span>}
      </h2>
      {rule && values.length > 0 ? (
        <dl className="wraps plain" inert={isStale}>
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
    </>
  );
}
