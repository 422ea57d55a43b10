// Turns a class's results into the files that an instructor keeps, uploads and sends out.
import { canvasGradebook, plainGradebook } from './gradebook.ts';
import type { ClassResults } from './results.ts';

export interface ReportOptions {
  /** The name of the assignment in Canvas. By default, the pack's title. */
  readonly assignment?: string | undefined;
}

export interface Reports {
  /** By path within the output folder, with `/` between its parts. */
  readonly files: ReadonlyMap<string, string>;
  /** What the instructor should know before uploading them. */
  readonly warnings: readonly string[];
}

export function reportsOf(results: ClassResults, { assignment }: ReportOptions = {}): Reports {
  const files = new Map([['gradebook.csv', plainGradebook(results)]]);
  const canvas = canvasGradebook(results, assignment);
  if (canvas) files.set('canvas.csv', canvas);
  return { files, warnings: [] };
}
