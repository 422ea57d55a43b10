import { useSelector } from '@xstate/react';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Span } from '../../shared/problem.ts';
import type { StepProblem } from '../../shared/proof.ts';
import type { Desk } from '../desk/desk.ts';
import { exerciseSheets, type Sheet } from '../desk/sheet.ts';
import { TextView, type TextHandle } from '../editor/TextView.tsx';
import { Feedback } from '../feedback/Feedback.tsx';
import { Reference, type ReferenceHandle } from '../rules/Reference.tsx';
import type { Input } from '../step/input.ts';
import { Tree } from '../tree/Tree.tsx';
import { Heading, type Mode } from './Heading.tsx';
import { hasControl } from './keys.ts';
import { useKeys } from './useKeys.ts';
import { useLanguage } from './useLanguage.ts';

/** One sheet, with the rules to work on it. */
export function Workbench({ desk, sheet }: { desk: Desk; sheet: Sheet }): ReactNode {
  const actor = desk.actorOf(sheet);
  const snapshot = useSelector(actor, (latest) => latest);
  const { context } = snapshot;
  const view = context.checked?.view;
  const languageId = view?.language ?? context.document.language;
  const language = useLanguage(desk.host.service, languageId, view);

  const [mode, setMode] = useState<Mode>('Tree');
  const [spot, setSpot] = useState<Span | null>(null);
  const tree = useRef<HTMLDivElement>(null);
  const text = useRef<TextHandle>(null);
  const reference = useRef<ReferenceHandle>(null);
  const focusProof = () => (tree.current ?? text.current)?.focus();

  useLayoutEffect(() => tree.current?.focus(), [mode]);

  /** After any button the keyboard is back in the proof, where the next thing will happen. */
  function send(input: Input): void {
    focusProof();
    actor.send(input);
  }

  function switchTo(next: Mode): void {
    send({ type: 'commit' });
    setSpot(null);
    setMode(next);
  }

  function visit({ culprit, step, span }: StepProblem): void {
    const target = culprit ?? step;
    if (target === null) switchTo('Text');
    else send({ type: 'select', step: target });
    setSpot({ ...span });
  }

  useKeys((event) => {
    const switches = hasControl(event) && event.key.toLowerCase() === 'e';
    if (switches) switchTo(mode === 'Tree' ? 'Text' : 'Tree');
    return switches;
  });

  // A draft is kept when the student turns to another sheet, as when they turn to another step.
  useEffect(
    () => () => {
      if (actor.getSnapshot().status === 'active') actor.send({ type: 'commit' });
    },
    [actor],
  );

  const next = nextExercise(desk, sheet);
  return (
    <>
      <main className="workbench">
        <Heading {...{ desk, sheet, context, mode, send }} onMode={switchTo} />
        <div className="proof">
          {mode === 'Text' && <TextView {...{ actor, snapshot, language, spot }} focusRef={text} />}
          {mode === 'Tree' && (
            <Tree
              {...{ actor, snapshot, language }}
              focusRef={tree}
              onSpell={(letter) => reference.current?.spell(letter)}
            />
          )}
        </div>
        <Feedback
          {...{ snapshot, send }}
          inTree={mode === 'Tree'}
          onVisit={visit}
          onNext={next && (() => desk.show(next))}
        />
      </main>
      <Reference
        ref={reference}
        {...{ language, context }}
        onPick={(rule) => (rule === null ? focusProof() : send({ type: 'apply', rule }))}
      />
    </>
  );
}

/** The first exercise after this one that is not proved, going round to those that were skipped. */
function nextExercise(desk: Desk, sheet: Sheet): Sheet | null {
  const all = exerciseSheets(desk.library);
  const place = all.findIndex(({ key }) => key === sheet.key);
  const others = place < 0 ? [] : [...all.slice(place + 1), ...all.slice(0, place)];
  return others.find(({ key }) => desk.state.get().work[key]?.status !== 'proved') ?? null;
}
