import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Command } from '../../shared/host.ts';
import type { Desk } from '../desk/desk.ts';
import { isProof, titleOf, type Sheet } from '../desk/sheet.ts';
import { QuestionPage } from '../question/QuestionPage.tsx';
import { RunPage } from '../run/RunPage.tsx';
import { TermsPage } from '../term/TermsPage.tsx';
import { Contents } from './Contents.tsx';
import { commandFor } from './keys.ts';
import { KeysDialog } from './KeysDialog.tsx';
import { SafetyNet } from './Mishap.tsx';
import { Notices } from './Notices.tsx';
import { useKeys } from './useKeys.ts';
import { Workbench } from './Workbench.tsx';
import './window.css';

export function Window({ desk }: { desk: Desk }): ReactNode {
  const state = useSyncExternalStore(desk.state.subscribe, desk.state.get);
  const [showsKeys, setShowsKeys] = useState(false);
  const sheet = state.current;

  useEffect(() => desk.host.onCommand((command) => obey(desk, command)), [desk]);

  useKeys((event) => {
    const command = desk.host.kind === 'browser' ? commandFor(event) : null;
    if (command) obey(desk, command);
    else if (event.key === 'F1') setShowsKeys(true);
    else return false;
    return true;
  });

  return (
    <div className="window">
      <title>{`${titleOf(sheet)} – Bigstep`}</title>
      <Contents desk={desk} state={state} onKeys={() => setShowsKeys(true)} />
      <SafetyNet key={sheet.key}>
        <OpenSheet desk={desk} sheet={sheet} />
      </SafetyNet>
      <Notices desk={desk} notices={state.notices} />
      {showsKeys && <KeysDialog onClose={() => setShowsKeys(false)} />}
    </div>
  );
}

function OpenSheet({ desk, sheet }: { desk: Desk; sheet: Sheet }): ReactNode {
  switch (sheet.kind) {
    case 'question':
      return <QuestionPage desk={desk} sheet={sheet} />;
    case 'terms':
      return <TermsPage desk={desk} sheet={sheet} />;
    case 'programs':
      return <RunPage desk={desk} sheet={sheet} />;
    default:
      return <Workbench desk={desk} sheet={sheet} />;
  }
}

function obey(desk: Desk, command: Command): void {
  const { current } = desk.state.get();
  if (command === 'open') return void desk.open();
  if (!isProof(current)) return;
  switch (command) {
    case 'save':
      return void desk.save(current, 'in-place');
    case 'save-as':
      return void desk.save(current, 'ask');
    case 'undo':
    case 'redo':
      return desk.actorOf(current).send({ type: command });
  }
}
