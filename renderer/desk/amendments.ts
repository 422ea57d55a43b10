// Saving megabytes would hold up the next key. While a long text is being changed, only how it
// differs from the last whole save is kept, under a key of its own.
import * as z from 'zod/mini';
import type { Progress, Work } from '../../shared/library.ts';
import { fingerprint } from '../../shared/fingerprint.ts';
import { difference, patchedText } from '../../shared/text-patches.ts';
import { asNote, readNote } from './notes.ts';

/** Of a change, in characters. A page that is closing could not send a much longer one. */
const LONGEST = 10_000;
const PREFIX = 'amendment:';

const amendment = z.object({ of: z.string(), head: z.int(), middle: z.string(), tail: z.int() });

/** A text that is on disk whole. */
export interface Basis {
  readonly text: string;
  readonly fingerprint: string;
}

export const amendmentKey = (key: string): string => PREFIX + key;

/** Null if the work had better be saved whole. */
export function amendmentTo(basis: Basis, work: Work): Work | null {
  const patch = difference(basis.text, work.text);
  if (patch.middle.length > LONGEST) return null;
  return { ...work, text: asNote({ of: basis.fingerprint, ...patch }).text };
}

/** The work as it was last written. An amendment counts only for the very text that it was made to. */
export function amended(saved: Progress['work']): Progress['work'] {
  const whole = Object.entries(saved).filter(([key]) => !key.startsWith(PREFIX));
  return Object.fromEntries(
    whole.map(([key, work]) => {
      const later = saved[amendmentKey(key)];
      const patch = later && readNote(later.text, amendment);
      if (!patch || patch.of !== fingerprint(work.text)) return [key, work];
      return [key, { ...later, text: patchedText(work.text, patch) }];
    }),
  );
}
