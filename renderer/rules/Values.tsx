import type { ReactNode } from 'react';
import type { StepDetail } from '../../shared/proof.ts';
import { Typeset } from '../math/Typeset.tsx';

interface Props {
  readonly rule: string | null;
  readonly values: StepDetail['values'];
}

/** What each metavariable of a rule stands for in the step in hand. */
export function Values({ rule, values }: Props): ReactNode {
  return (
    <section className="values" aria-label="Values in this step" tabIndex={0}>
      <h2>In this step {rule && <span className="rule-name">{rule}</span>}</h2>
      {rule && values.length > 0 ? (
        <dl>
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
