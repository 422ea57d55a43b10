import type { Formula } from '../../shared/language.ts';
import type { Span } from '../../shared/problem.ts';
import type { Edit, Preview, StepId } from '../../shared/proof.ts';

/** A judgment that is being typed, and is not yet part of the proof. */
export interface Draft {
  /** The step that it will rewrite, or null if it starts a new proof. */
  readonly step: StepId | null;
  readonly original: string;
  readonly text: string;
  readonly selection: Span;
  /** The last text that could be read, typeset. */
  readonly reading: Formula | null;
  readonly complaint: { readonly message: string; readonly span: Span | null } | null;
}

export function holesIn(text: string): Span[] {
  return Array.from(text.matchAll(/\?/g), ({ index }) => ({ start: index, end: index + 1 }));
}

export function openDraft(step: StepId | null, judgment: Formula | null, hole = 0): Draft {
  const text = judgment?.text ?? '';
  const selection = holesIn(text)[hole] ?? { start: text.length, end: text.length };
  return { step, original: text, text, selection, reading: judgment, complaint: null };
}

/** Takes a key that was pressed before the editor had appeared. */
export function withKey(draft: Draft, key: string): Draft {
  const { start, end } = draft.selection;
  const erasing = key === 'Backspace';
  const from = erasing && start === end ? Math.max(0, start - 1) : start;
  const head = draft.text.slice(0, from) + (erasing ? '' : key);
  const selection = { start: head.length, end: head.length };
  return { ...draft, text: head + draft.text.slice(end), selection };
}

export function needsPreview({ text, reading, complaint }: Draft): boolean {
  return complaint === null && text.trim() !== '' && text !== reading?.text;
}

export function withPreview(draft: Draft, preview: Preview): Draft {
  return preview.kind === 'read'
    ? { ...draft, reading: preview.judgment, complaint: null }
    : { ...draft, complaint: preview.problem };
}

export function isChanged(draft: Draft): boolean {
  return draft.text.trim() !== draft.original.trim();
}

export function editOf({ step, text }: Draft): Edit {
  return step === null
    ? { kind: 'add', judgment: text }
    : { kind: 'rewrite', step, judgment: text };
}
