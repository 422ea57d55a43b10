import { PencilLine } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import type { SectionView } from '../../shared/library.ts';
import type { Autosave } from '../desk/autosave.ts';
import type { Desk, DeskState } from '../desk/desk.ts';
import { exerciseSheet } from '../desk/sheet.ts';
import { Files } from './Files.tsx';
import { reveal } from './reveal.ts';
import { StatusMark } from './StatusMark.tsx';
import './contents.css';

interface Props {
  readonly desk: Desk;
  readonly state: DeskState;
}

/** The left-hand column: everything that there is to work on. */
export function Contents({ desk, state, onKeys }: Props & { onKeys: () => void }): ReactNode {
  const { packs } = desk.library;
  return (
    <nav className="table-of-contents" aria-label="Contents">
      <p className="wordmark">
        Bigstep <span aria-hidden>⇓</span>
      </p>
      <div className="entries">
        {packs.map((pack) => (
          <div key={pack.id}>
            <p className="pack-title">{pack.title}</p>
            {pack.sections.map((section) => (
              <Section key={section.title} {...{ desk, state, section }} />
            ))}
          </div>
        ))}
      </div>
      <div className="own-work">
        <h2>Your own</h2>
        <ul>
          <li>
            <button
              className="entry"
              aria-current={state.current.kind === 'scratchpad'}
              onClick={() => desk.show(state.scratchpad)}
            >
              <PencilLine /> Scratchpad
            </button>
          </li>
          <Files desk={desk} state={state} />
        </ul>
        <div className="file-actions">
          <button onClick={() => void desk.open()}>Open…</button>
          <button onClick={() => void desk.save(state.current, 'in-place')}>Save</button>
          <button onClick={() => void desk.save(state.current, 'ask')}>Save as…</button>
        </div>
      </div>
      <footer>
        <button onClick={onKeys}>
          Keys <kbd aria-hidden>F1</kbd>
        </button>
        <AutosaveNote autosave={desk.autosave} />
      </footer>
    </nav>
  );
}

function Section({ desk, state, section }: Props & { section: SectionView }): ReactNode {
  const { title, exercises } = section;
  const proved = exercises.filter(({ id }) => state.work[id]?.status === 'proved').length;
  return (
    <>
      <h2>
        {title}
        <span className="tally" role="img" aria-label={`${proved} of ${exercises.length} proved`}>
          {proved}/{exercises.length}
        </span>
      </h2>
      <ul>
        {exercises.map((exercise) => {
          const work = state.work[exercise.id];
          const status = work && work.text !== exercise.start ? work.status : null;
          return (
            <li key={exercise.id}>
              <button
                className="entry"
                aria-label={status ? `${exercise.title}, ${status}` : undefined}
                ref={exercise.id === state.current.key ? reveal : null}
                aria-current={exercise.id === state.current.key}
                onClick={() => desk.show(exerciseSheet(exercise))}
              >
                <StatusMark status={status} />
                {exercise.title}
              </button>
            </li>
          );
        })}
      </ul>
    </>
  );
}

function AutosaveNote({ autosave }: { autosave: Autosave }): ReactNode {
  const { saving, failure } = useSyncExternalStore(autosave.status.subscribe, autosave.status.get);
  return <span className="aside">{failure ? 'Not saved' : saving ? 'Saving…' : 'Autosaved'}</span>;
}
