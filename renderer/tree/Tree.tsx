import { useMemo, useRef, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import type { LanguageView } from '../../shared/language.ts';
import type { ProofView, StepId } from '../../shared/proof.ts';
import { currentView } from '../step/context.ts';
import { stepOf } from '../step/draft.ts';
import { opensDraft } from '../step/input.ts';
import type { StepActor, StepSnapshot } from '../step/machine.ts';
import { DraftEditor } from './DraftEditor.tsx';
import { elementIdOf, Inference } from './Inference.tsx';
import { Invitation } from './Invitation.tsx';
import { draftInputFor, inputFor, isCharacter } from './keys.ts';
import { ROW } from './layout.ts';
import { pointOf } from './stage.ts';
import { useCamera } from './useCamera.ts';
import { useLayout } from './useLayout.ts';
import './tree.css';

interface Props {
  readonly actor: StepActor;
  readonly snapshot: StepSnapshot;
  /** Null if there is no tree to draw, as while a new proof is begun. */
  readonly root: StepId | null;
  readonly language: LanguageView | null;
  readonly focusRef: RefObject<HTMLDivElement | null>;
  /** The student has begun to type the name of a rule. */
  readonly onSpell: (letter: string) => void;
}

/** The tree is there before its first check, so that it can take keys. */
const unchecked: ProofView = {
  language: '',
  status: 'unfinished',
  steps: [],
  roots: [],
  problems: [],
};

/** Draws the last view that there is, but withholds its verdicts if the text has changed since. */
export function Tree({ actor, snapshot, root, language, focusRef, onSpell }: Props): ReactNode {
  const { checked, selected, draft, document, notes } = snapshot.context;
  const view = checked?.view ?? unchecked;
  const isCurrent = currentView(snapshot.context) === view;
  const isEmpty = root === null;
  const free = document.exercise === undefined;
  const viewport = useRef<HTMLDivElement>(null);
  const [layout, measure] = useLayout(view, root);
  const { frame, stage, scroll, inView, onScroll } = useCamera(viewport, view, layout, selected);
  const culprits = useMemo(() => new Set(view.problems.map(({ culprit }) => culprit)), [view]);
  const alone = useMemo(() => (root === null ? [] : [root]), [root]);
  const send = useMemo(() => actor.send.bind(actor), [actor]);

  // The selected step is mounted wherever it is, so that a screen reader does not lose it.
  const inHand = selected !== null && layout.places[selected] ? selected : null;
  const mounted = [...new Set(inHand === null ? inView : [...inView, inHand])].sort(
    (a, b) => a - b,
  );
  const edited = draft && layout.places[stepOf(draft) ?? -1];
  // Fresh names are typed where the premise that they go into will stand.
  const covered =
    edited && draft.purpose.kind === 'rename' ? { ...edited, top: edited.top - ROW } : edited;
  const spot = covered && { ...pointOf(covered, stage), width: covered.judgment * stage.scale };

  function onKeyDown(event: KeyboardEvent): void {
    const latest = actor.getSnapshot();
    const drafting = latest.matches('editing') || opensDraft(latest.context.queue);
    const input = drafting ? draftInputFor(event) : inputFor(event, free);
    if (input) {
      send(input);
    } else if (!isCharacter(event) || event.key === ' ') {
      return;
    } else if (isEmpty && latest.matches('settled')) {
      send({ type: 'compose' });
      send({ type: 'key', key: event.key });
    } else {
      onSpell(event.key);
    }
    event.preventDefault();
  }

  return (
    <div className="tree-view">
      <div
        className="viewport"
        ref={(element) => void (viewport.current = focusRef.current = element)}
        role={isEmpty ? 'group' : 'tree'}
        aria-label="Derivation"
        aria-busy={!isCurrent}
        aria-activedescendant={inHand === null ? undefined : elementIdOf(inHand)}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onScroll={onScroll}
      >
        <div
          className="stage"
          style={{ width: stage.width, height: stage.height }}
          onClick={({ target, currentTarget }) =>
            target === currentTarget && send({ type: 'leave' })
          }
        >
          <div
            className="proofs"
            data-glides={!stage.scrolls}
            style={{ transform: `translate(${stage.x}px, ${stage.y}px) scale(${stage.scale})` }}
          >
            {mounted.map((id) => {
              const [step, place] = [view.steps[id], layout.places[id]];
              if (!step || !place || frame.width === 0) return null;
              return (
                <Inference
                  key={id}
                  {...{ id, step, place, measure, send }}
                  verdict={isCurrent ? step.verdict : 'checking'}
                  isCulprit={isCurrent && culprits.has(id)}
                  isSelected={id === inHand}
                  siblings={
                    id === root ? alone : (view.steps[step.parent ?? -1]?.premises ?? alone)
                  }
                />
              );
            })}
          </div>
        </div>
      </div>
      {isEmpty && checked && (
        <Invitation language={language} onAccept={draft ? null : () => send({ type: 'compose' })} />
      )}
      {draft && (
        <DraftEditor
          key={`${draft.purpose.kind} ${stepOf(draft)}`}
          {...{ draft, language, frame, send }}
          freshNames={notes?.freshNames ?? 1}
          isOpen={snapshot.matches('editing')}
          over={spot ? { ...spot, x: spot.x - scroll.x, y: spot.y - scroll.y } : null}
          onLeave={() => viewport.current?.focus()}
        />
      )}
    </div>
  );
}
