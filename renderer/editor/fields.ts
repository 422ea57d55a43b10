import { holesIn, type Draft } from '../step/draft.ts';
import type { Input } from '../step/input.ts';
import { Field } from './field.ts';
import { monaco } from './monaco.ts';
import { followWindowTheme } from './theme.ts';

const { KeyCode, KeyMod } = monaco;

/** A pause this long in typing starts a new step of the history. */
const PAUSE_MS = 1000;

type Send = (input: Input) => void;

followWindowTheme();

/** One line, for a judgment. */
export function judgmentField(element: HTMLElement, draft: Draft, send: Send): Field {
  const field = new Field(element, draft.text, {
    ariaLabel: 'Judgment',
    fontSize: 15,
    lineHeight: 24,
    lineNumbers: 'off',
    lineDecorationsWidth: 0,
    folding: false,
    scrollBeyondLastColumn: 1,
    revealHorizontalRightPadding: 4,
    overviewRulerLanes: 0,
    renderLineHighlight: 'none',

    hover: { enabled: 'off' },
    scrollbar: { vertical: 'hidden', horizontal: 'hidden', useShadows: false },
  });
  field.select(draft.selection);

  field.onTyped(() =>
    queueMicrotask(() => {
      field.setText(field.text.replace(/\s*\n\s*/g, ' '));
      send({ type: 'draft', text: field.text, selection: field.selection });
    }),
  );
  const enter = [0, KeyMod.Shift, KeyMod.CtrlCmd].map((modifier) => modifier | KeyCode.Enter);
  field.bind(enter, () => send({ type: 'commit' }), '!suggestWidgetVisible');
  field.bind([KeyCode.Escape], () => send({ type: 'escape' }), '!suggestWidgetVisible');
  field.editor.onKeyDown((event) => {
    const next = holesIn(field.text).find(({ start }) => start >= field.selection.end);
    if (!next || !event.equals(KeyCode.Tab)) return;
    event.preventDefault();
    field.select(next);
  });
  return field;
}

/** A whole proof. Monaco's own history is set aside for the one that the tree shares. */
export function proofField(element: HTMLElement, text: string, send: Send): Field {
  const field = new Field(element, text, {
    ariaLabel: 'Proof text',
    lineHeight: 24,
    lineNumbersMinChars: 4,
    padding: { top: 18, bottom: 18 },
    scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  });

  field.suggestsUnasked = true;

  let typedAt = -Infinity;
  const point = () => send({ type: 'point', offset: field.selection.start });
  field.onTyped(() => {
    send({ type: 'typed', text: field.text, continues: performance.now() - typedAt < PAUSE_MS });
    typedAt = performance.now();
    point();
  });
  field.editor.onDidChangeCursorPosition(({ reason, source }) => {
    const isDeliberate = reason === monaco.editor.CursorChangeReason.Explicit;
    if (isDeliberate || source === 'api') typedAt = -Infinity;
    if (isDeliberate) point();
  });
  field.bind([KeyMod.CtrlCmd | KeyCode.KeyZ], () => send({ type: 'undo' }));
  field.bind([KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ, KeyMod.CtrlCmd | KeyCode.KeyY], () =>
    send({ type: 'redo' }),
  );
  return field;
}
