import type { Base64 } from './base64.ts';

/** A submission, or a zip of them. */
export interface Upload {
  readonly name: string;
  readonly bytes: Base64;
}

/** What the app takes at once. `bigstep grade` reads from the disk, and has no such limit. */
export const UPLOAD_MEGABYTES = 128;

export interface GradeRow {
  readonly file: string;
  readonly name: string;
  readonly id: string;
  readonly status:
    'graded' | 'partly-graded' | 'duplicate' | 'wrong-pack' | 'too-large' | 'unreadable';
  /** Null unless it is the student's grade. */
  readonly score: number | null;
  /** One for each exercise, or none. Null where there is no answer. */
  readonly points: readonly (number | null)[];
  readonly notes: readonly string[];
}

export interface Grades {
  readonly pack: { readonly id: string; readonly title: string };
  readonly exercises: readonly { readonly title: string; readonly points: number }[];
  readonly outOf: number;
  readonly rows: readonly GradeRow[];
  /** The gradebooks, the report and the feedback, by path. */
  readonly reports: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
}

export type GradingState =
  | { readonly kind: 'idle' }
  | { readonly kind: 'running'; readonly done: number; readonly total: number }
  | { readonly kind: 'done'; readonly grades: Grades }
  | { readonly kind: 'failed'; readonly message: string };
