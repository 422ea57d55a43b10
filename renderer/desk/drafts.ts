// The packs that an author is writing, as they are autosaved.
import * as z from 'zod/mini';
import type { Progress, Work } from '../../shared/library.ts';
import { MANIFEST_NAME, type PackSources } from '../../shared/packs.ts';
import { asNote, noteIn } from './notes.ts';

type Works = Progress['work'];

const saved = z.object({ format: z.literal(1), files: z.record(z.string(), z.string()) });

export interface Draft {
  readonly key: string;
  readonly sources: PackSources;
}

export const sourcesUnder = (work: Works, key: string): PackSources | null =>
  noteIn(work, key, saved)?.files ?? null;

export const asDraft = (files: PackSources): Work => asNote({ format: 1, files });

export function draftsIn(work: Works): Draft[] {
  return Object.keys(work)
    .filter((key) => /^draft:\d+$/.test(key))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .flatMap((key) => {
      const sources = sourcesUnder(work, key);
      return sources ? [{ key, sources }] : [];
    });
}

/** A key that holds a text, even one that this version cannot read, is never taken again. */
export function freeDraftKey(work: Works): string {
  let number = 1;
  while (work[`draft:${number}`]?.text) number++;
  return `draft:${number}`;
}

/** A line of the manifest, read without the engine, so that a faulty draft has a name too. */
export function headingIn(sources: PackSources, name: 'id' | 'title'): string {
  const value = new RegExp(`^${name}:(.*)$`, 'm').exec(sources[MANIFEST_NAME] ?? '')?.[1];
  return value?.trim().replace(/^(['"])(.*)\1$/, '$2') || 'Untitled';
}
