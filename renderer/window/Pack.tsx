import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ExerciseView, PackView } from '../../shared/library.ts';
import type { Desk, DeskState } from '../desk/desk.ts';
import { exerciseSheet } from '../desk/sheet.ts';
import { reveal } from './reveal.ts';
import { StatusMark } from './StatusMark.tsx';

interface Props {
  readonly desk: Desk;
  readonly state: DeskState;
}

/** A pack folds away, and opens by itself when one of its exercises comes on screen. */
export function Pack({ desk, state, pack }: Props & { pack: PackView }): ReactNode {
  const all = pack.sections.flatMap(({ exercises }) => exercises);
  const holdsCurrent = all.some(({ id }) => id === state.current.key);
  const [isOpen, setOpen] = useState(holdsCurrent || desk.library.packs.length === 1);
  const [seen, setSeen] = useState(state.current.key);
  if (seen !== state.current.key) {
    setSeen(state.current.key);
    if (holdsCurrent) setOpen(true);
  }
  return (
    <div role="group" aria-label={pack.title}>
      <button className="pack-title" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <span>{pack.title}</span>
        {!isOpen && <Tally state={state} exercises={all} />}
        <ChevronRight />
      </button>
      {isOpen &&
        pack.sections.map(({ title, exercises }) => (
          <div key={title}>
            <h2>
              <span>{keepingGreek(title)}</span>
              <Tally state={state} exercises={exercises} />
            </h2>
            <ul>
              {exercises.map((exercise) => (
                <Entry key={exercise.id} {...{ desk, state, exercise }} />
              ))}
            </ul>
          </div>
        ))}
    </div>
  );
}

/** Headings are set in capitals, and a capital α would read as an A. */
function keepingGreek(title: string): ReactNode {
  return title.split(/(\p{Script=Greek}+)/u).map((part, at) =>
    at % 2 === 0 ? (
      part
    ) : (
      <span key={at} className="greek">
        {part}
      </span>
    ),
  );
}

function Tally(props: { state: DeskState; exercises: readonly ExerciseView[] }): ReactNode {
  const { state, exercises } = props;
  const proved = exercises.filter(({ id }) => state.work[id]?.status === 'proved').length;
  return (
    <span className="tally" role="img" aria-label={`${proved} of ${exercises.length} proved`}>
      {proved}/{exercises.length}
    </span>
  );
}

function Entry({ desk, state, exercise }: Props & { exercise: ExerciseView }): ReactNode {
  const work = state.work[exercise.id];
  const status = work && work.text !== exercise.start ? work.status : null;
  return (
    <li>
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
}
