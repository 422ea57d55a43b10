import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { tipOf } from '../commands/chords.ts';
import { useCommand } from '../commands/offers.ts';
import type { Desk } from '../desk/desk.ts';
import { noteMistakes } from '../desk/mistakes.ts';
import { nothing, type AnswerSheet } from '../desk/sheet.ts';
import { useWork } from '../desk/useNote.ts';
import { Page } from '../window/Page.tsx';
import { useLanguage } from '../window/useLanguage.ts';
import { Answer } from './Answer.tsx';
import { Brief } from './Brief.tsx';

/** About how wide a character of a tree is, at its smallest. A wide tree gets the rules' column too. */
const CHARACTER = 7;

/** An exercise that is answered rather than proved. */
export function AnswerPage({ desk, sheet }: { desk: Desk; sheet: AnswerSheet }): ReactNode {
  const { service } = desk.host;
  const { key, address, entry, task } = sheet;
  const work = useWork(desk, key);
  const language = useLanguage(service, task.language, work);
  const { kind } = task.form;
  const needsRoom = kind === 'step' && (task.goal?.text.length ?? 0) * CHARACTER > innerWidth / 2;
  // A program is too much to lose at a click, and its editor has undo.
  const mayRestart = kind !== 'code';
  const restart = () => desk.keep(key, nothing);
  useCommand('restart', mayRestart && work.text !== '' && restart);
  return (
    <Page
      title={entry.title}
      language={language}
      opensSyntax={kind !== 'question' && !needsRoom}
      withRules={kind !== 'question'}
      judgment={task.judgment}
      tools={
        mayRestart && (
          <button disabled={work.text === ''} title={tipOf('restart')} onClick={restart}>
            <RotateCcw /> Start over
          </button>
        )
      }
      heading={<Brief desk={desk} sheet={sheet} />}
    >
      <div className="page-body">
        <Answer
          {...{ service, address, task, language, work }}
          help={entry.help}
          takesFocus
          keep={(changed) => desk.keep(key, changed)}
          onProblems={(problems) => sheet.pack.origin !== 'draft' && noteMistakes(key, problems)}
        />
      </div>
    </Page>
  );
}
