import { Redo2, RotateCcw, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Desk } from '../desk/desk.ts';
import { blankDocument, scratchpad, titleOf, type Sheet } from '../desk/sheet.ts';
import { Prose } from '../math/Prose.tsx';
import { Typeset } from '../math/Typeset.tsx';
import type { StepContext } from '../step/context.ts';
import type { Input } from '../step/input.ts';
import { CONTROL } from './keys.ts';
import { Switch } from './Switch.tsx';

export type Mode = 'Tree' | 'Text';

interface Props {
  readonly desk: Desk;
  readonly sheet: Sheet;
  readonly context: StepContext;
  readonly mode: Mode;
  readonly onMode: (mode: Mode) => void;
  readonly send: (input: Input) => void;
}

export function Heading({ desk, sheet, context, mode, onMode, send }: Props): ReactNode {
  const { text } = blankDocument(sheet, desk.library);
  const restart = sheet.kind === 'file' ? 'Revert to the saved file' : 'Start over';
  return (
    <header className="heading">
      <h1>{titleOf(sheet)}</h1>
      <div className="tools">
        <button
          className="icon"
          aria-label="Undo"
          title={`Undo (${CONTROL}+Z)`}
          disabled={context.history.past.length === 0}
          onClick={() => send({ type: 'undo' })}
        >
          <Undo2 />
        </button>
        <button
          className="icon"
          aria-label="Redo"
          title={`Redo (${CONTROL}+Shift+Z)`}
          disabled={context.history.future.length === 0}
          onClick={() => send({ type: 'redo' })}
        >
          <Redo2 />
        </button>
        <button
          title={`${restart}. You can undo this.`}
          disabled={context.document.text === text}
          onClick={() => send({ type: 'replace', text })}
        >
          <RotateCcw /> {sheet.kind === 'file' ? 'Revert' : 'Start over'}
        </button>
        <Switch label="View" options={['Tree', 'Text']} value={mode} onChange={onMode} />
      </div>
      <p className="prompt">
        <Prompt desk={desk} sheet={sheet} />
      </p>
    </header>
  );
}

function Prompt({ desk, sheet }: Pick<Props, 'desk' | 'sheet'>): ReactNode {
  switch (sheet.kind) {
    case 'exercise':
      return (
        <>
          <span className="goal">
            Derive <Typeset formula={sheet.exercise.goal} />
          </span>
          <Prose text={sheet.exercise.prompt} />
        </>
      );
    case 'scratchpad':
      return (
        <>
          Derive any judgment of{' '}
          <select
            aria-label="Language"
            value={sheet.language}
            onChange={(event) => desk.show(scratchpad(event.target.value))}
          >
            {desk.library.languages.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        </>
      );
    case 'file':
      return desk.isUnsaved(sheet)
        ? 'Your changes are kept here, but are not in the file until you save.'
        : 'This is the file as it was last opened or saved.';
  }
}
