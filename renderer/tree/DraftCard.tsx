import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { LanguageView } from '../../shared/language.ts';
import { JudgmentEditor } from '../editor/JudgmentEditor.tsx';
import { Prose } from '../math/Prose.tsx';
import { Typeset } from '../math/Typeset.tsx';
import type { Draft } from '../step/draft.ts';
import type { Input } from '../step/input.ts';
import type { Point, Size } from './stage.ts';

const NARROWEST = 380;
const CHARACTER = 9;
const EDGE = 12;
/** From the top of the card to the middle of the line that is typed on. */
const LINE = 21;
const USUAL_HEIGHT = 124;

interface Props {
  readonly draft: Draft;
  /** False while a committed draft is being checked. */
  readonly isOpen: boolean;
  readonly language: LanguageView | null;
  readonly frame: Size;
  /** The judgment to cover, or null for a new proof. */
  readonly over: Point | null;
  readonly send: (input: Input) => void;
  readonly onLeave: () => void;
}

/** The editor that opens over a judgment, with what the engine makes of it so far. */
export function DraftCard(props: Props): ReactNode {
  const { draft, isOpen, language, frame, over, send, onLeave } = props;
  const card = useRef<HTMLDivElement>(null);
  const leave = useRef(onLeave);

  useLayoutEffect(() => {
    const [element, giveBack] = [card.current, leave.current];
    if (!isOpen) giveBack();
    return () => {
      if (element?.contains(document.activeElement)) giveBack();
    };
  }, [isOpen]);

  const wanted = Math.max(NARROWEST, draft.text.length * CHARACTER + 80);
  const width = Math.min(wanted, frame.width - 2 * EDGE);
  const { x, y } = over ?? { x: frame.width / 2, y: frame.height / 2 - LINE };
  const left = Math.max(EDGE, Math.min(x - width / 2, frame.width - width - EDGE));
  const top = Math.max(EDGE, Math.min(y - LINE, frame.height - USUAL_HEIGHT));

  return (
    <div
      ref={card}
      className="draft"
      role="group"
      aria-label={draft.step === null ? 'New judgment' : 'Edit the judgment'}
      style={{ left, top, width }}
    >
      <JudgmentEditor {...{ draft, isOpen, language, send }} />
      <div className="reading" role="status" data-wrong={draft.complaint !== null}>
        {draft.complaint ? (
          <Prose text={draft.complaint.message} />
        ) : (
          draft.reading && <Typeset formula={draft.reading} />
        )}
      </div>
      <div className="draft-foot">
        <span className="typing-hints">
          {language?.symbols
            .filter(({ shortcuts }) => shortcuts.length > 0)
            .slice(0, 3)
            .map(({ symbol, shortcuts }) => (
              <span key={symbol}>
                <kbd>{shortcuts[0]}</kbd> {symbol}
              </span>
            ))}
        </span>
        <button onClick={() => send({ type: 'escape' })}>
          Cancel <kbd aria-hidden>Esc</kbd>
        </button>
        <button onClick={() => send({ type: 'commit' })}>
          Done <kbd aria-hidden>Enter</kbd>
        </button>
      </div>
    </div>
  );
}
