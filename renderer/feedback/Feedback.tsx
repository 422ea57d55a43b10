import { ArrowRight } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { ProofView, StepProblem } from '../../shared/proof.ts';
import { Prose } from '../math/Prose.tsx';
import { currentView, notesAreStale } from '../step/context.ts';
import type { Input } from '../step/input.ts';
import type { StepSnapshot } from '../step/machine.ts';
import { StatusMark } from '../window/StatusMark.tsx';
import { Problems } from './Problems.tsx';
import { Searching } from './Searching.tsx';
import { StepActions } from './StepActions.tsx';
import { counted, summary } from './summary.ts';
import './feedback.css';

interface Props {
  readonly snapshot: StepSnapshot;
  readonly inTree: boolean;
  readonly send: (input: Input) => void;
  readonly onVisit: (problem: StepProblem) => void;
  /** Goes on to the next exercise, if there is one. */
  readonly onNext: (() => void) | null;
}

/** Where the proof answers back. */
export function Feedback({ snapshot, inTree, send, onVisit, onNext }: Props): ReactNode {
  const { context } = snapshot;
  const { checked, selected, notes, setback } = context;
  const view = currentView(context);
  const hasFailed = snapshot.matches('failed');
  const standing = useMemo(() => view && summary(view), [view]);
  // A step that has to be mended needs no other advice.
  const isBlamed = checked?.view.problems.some(
    ({ culprit }) => culprit !== null && culprit === selected,
  );
  const advice = !setback && !isBlamed && view?.status !== 'proved' && notes?.advice;

  return (
    <section className="feedback" aria-label="Feedback" data-status={view?.status ?? 'checking'}>
      <header>
        <p className="standing" role="status">
          <StatusMark status={view?.status ?? null} />
          {standing ?? (hasFailed ? 'Not checked' : 'Checking…')}
        </p>
        <StepActions {...{ context, inTree, send }} />
      </header>
      <div className="remarks" aria-live="polite" tabIndex={0} role="group" aria-label="Remarks">
        {setback && (
          <div className="outcome setback">
            <p>
              <Prose text={setback} />
            </p>
            {hasFailed && (
              <button className="outlined" onClick={() => send({ type: 'retry' })}>
                Try again
              </button>
            )}
          </div>
        )}
        {snapshot.matches('searching') ? (
          <Searching onCancel={() => send({ type: 'cancel' })} />
        ) : (
          // Remarks on an older text fade, and cannot be followed, until the new ones are in.
          <div className="findings" inert={!view}>
            {view?.status === 'proved' && <Proved view={view} onNext={onNext} />}
            <Problems problems={checked?.view.problems ?? []} {...{ selected, onVisit }} />
            {advice && (
              <p className="advice" inert={notesAreStale(context)}>
                <Prose text={advice} />
              </p>
            )}
          </div>
        )}
      </div>
    </section>
  );
}

function Proved({ view, onNext }: { view: ProofView; onNext: Props['onNext'] }): ReactNode {
  const { length } = view.steps;
  return (
    <div className="outcome proved">
      <p>
        <strong>
          That is a derivation.
          <span className="tombstone" aria-hidden />
        </strong>
        {length === 1
          ? 'Its one inference follows from the rules.'
          : `All ${counted(length, 'inference')} follow from the rules.`}
      </p>
      {onNext && (
        <button className="primary" onClick={onNext}>
          Next exercise <ArrowRight />
        </button>
      )}
    </div>
  );
}
