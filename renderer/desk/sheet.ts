import * as z from 'zod/mini';
import type { ExerciseView, Library, Progress, Work } from '../../shared/library.ts';
import type { ProofDocument } from '../../shared/proof.ts';
import type { Question } from '../../shared/terms.ts';

z.config({ jitless: true });

/** A file as it was when it was last read or written. */
const onDisk = z.object({ handle: z.string(), name: z.string(), text: z.string() });
export type OnDisk = z.infer<typeof onDisk>;

/** One piece of work. Its `key` is what it is autosaved under. */
export type Sheet = ProofSheet | QuestionSheet | PageSheet;

/** A sheet whose text is a proof file. */
export type ProofSheet = ExerciseSheet | Scratchpad | FileSheet;

/** The sheets that there is one of for each language. */
export type OwnSheet = Scratchpad | PageSheet;
export const OWN_KINDS = ['scratchpad', 'terms', 'programs'] as const;

export const nothing: Work = { text: '', status: 'unfinished' };

export interface ExerciseSheet {
  readonly kind: 'exercise';
  readonly key: string;
  readonly exercise: ExerciseView;
}

export interface QuestionSheet {
  readonly kind: 'question';
  readonly key: string;
  readonly exercise: ExerciseView;
  readonly question: Question;
}

/** A place to look at terms, or to run programs. */
export interface PageSheet {
  readonly kind: 'terms' | 'programs';
  readonly key: string;
  readonly language: string;
}

export interface Scratchpad {
  readonly kind: 'scratchpad';
  readonly key: string;
  readonly language: string;
}

export interface FileSheet {
  readonly kind: 'file';
  readonly key: string;
  readonly file: OnDisk;
}

export function exerciseSheet(exercise: ExerciseView): ExerciseSheet | QuestionSheet {
  const { id: key, question } = exercise;
  return question
    ? { kind: 'question', key, exercise, question }
    : { kind: 'exercise', key, exercise };
}

export function isProof(sheet: Sheet): sheet is ProofSheet {
  return sheet.kind === 'exercise' || sheet.kind === 'scratchpad' || sheet.kind === 'file';
}

export function exerciseSheets({ packs }: Library): (ExerciseSheet | QuestionSheet)[] {
  return packs
    .flatMap((pack) => pack.sections.flatMap((section) => section.exercises))
    .map(exerciseSheet);
}

/** The language of the course's first exercise, for work that names none. */
export function usualLanguage(library: Library): string {
  return exerciseSheets(library)[0]?.exercise.language ?? library.languages[0]?.id ?? '';
}

/** Each language has its own, so that changing language spoils no proof. */
export function ownSheet(kind: OwnSheet['kind'], language: string): OwnSheet {
  return { kind, key: `${kind}:${language}`, language };
}

export function familyOf({ languages }: Library, language: string): string {
  return languages.find(({ id }) => id === language)?.family ?? language;
}

export function newFileSheet(file: OnDisk, others: readonly FileSheet[]): FileSheet {
  let number = 1;
  while (others.some(({ key }) => key === `file:${number}`)) number++;
  return { kind: 'file', key: `file:${number}`, file };
}

/** A file's `OnDisk` is autosaved beside its text, so that unsaved changes are known as such later. */
export function onDiskKey(key: string): string {
  return `${key}:on-disk`;
}

export function restoredFiles(work: Progress['work']): FileSheet[] {
  return Object.entries(work).flatMap(([key, { text }]): FileSheet[] => {
    if (!/^file:\d+$/.test(key)) return [];
    const file = readOnDisk(work[onDiskKey(key)]?.text ?? '');
    if (file) return [{ kind: 'file', key, file }];
    // A closed file leaves an empty text. Any other is somebody's work, whatever became of its name.
    return text ? [{ kind: 'file', key, file: { handle: '', name: 'Recovered', text: '' } }] : [];
  });
}

function readOnDisk(json: string): OnDisk | null {
  try {
    return onDisk.parse(JSON.parse(json));
  } catch {
    return null;
  }
}

export function titleOf(sheet: Sheet): string {
  switch (sheet.kind) {
    case 'exercise':
    case 'question':
      return sheet.exercise.title;
    case 'terms':
      return 'Terms';
    case 'programs':
      return 'Programs';
    case 'scratchpad':
      return 'Scratchpad';
    case 'file':
      return sheet.file.name;
  }
}

/** The sheet before any work is done on it. */
export function blankDocument(sheet: ProofSheet, library: Library): ProofDocument {
  switch (sheet.kind) {
    case 'exercise':
      return { text: sheet.exercise.start, language: sheet.exercise.language, exercise: sheet.key };
    case 'scratchpad':
      return { text: `language ${sheet.language}\n\n`, language: sheet.language };
    case 'file':
      return { text: sheet.file.text, language: usualLanguage(library) };
  }
}
