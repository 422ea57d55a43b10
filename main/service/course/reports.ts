// Turns a class's results into the files that an instructor keeps, uploads and sends out.
import { feedbackNames, feedbackOn } from './feedback.ts';
import { canvasGradebook, plainGradebook } from './gradebook.ts';
import { filledWorksheet, type Worksheet } from './moodle.ts';
import { classReport } from './report/page.ts';
import type { ClassResults, Row } from './results.ts';
import type { Sender } from './sender.ts';

export const OUTPUTS = {
  gradebook: 'gradebook.csv',
  canvas: 'canvas.csv',
  moodle: 'moodle.csv',
  report: 'report.html',
  feedback: 'feedback',
} as const;

export interface ReportOptions {
  /** The name of the assignment in Canvas. By default, the pack's title. */
  readonly assignment?: string | undefined;
  /** From `readWorksheet`. */
  readonly worksheet?: Worksheet | undefined;
}

export interface Reports {
  /** By path within the output folder, with `/` between its parts. */
  readonly files: ReadonlyMap<string, string>;
  /** What the instructor should know before uploading them. */
  readonly warnings: readonly string[];
}

export function reportsOf(
  results: ClassResults,
  { assignment, worksheet }: ReportOptions = {},
): Reports {
  const { rows } = results;
  const feedback = feedbackNames(rows).map((name) => `${OUTPUTS.feedback}/${name}`);
  const canvas = canvasGradebook(results, assignment);
  const moodle = worksheet && filledWorksheet(worksheet, results);

  const files = new Map<string, string>([[OUTPUTS.gradebook, plainGradebook(results)]]);
  if (canvas) files.set(OUTPUTS.canvas, canvas);
  if (moodle) files.set(OUTPUTS.moodle, moodle.csv);
  files.set(OUTPUTS.report, classReport(results, feedback));
  feedback.forEach((path, at) => files.set(path, feedbackOn(results, rows[at] as Row)));

  const from = (site: Sender['site']) => rows.some(({ sender }) => sender?.site === site);
  const warnings = [...(moodle?.warnings ?? [])];
  if (from('moodle') && !moodle)
    warnings.push('For a file that Moodle can import, also give its grading worksheet.');
  if (from('canvas-anonymous'))
    warnings.push('Canvas hides who sent anonymous work, so those scores cannot be imported.');
  return { files, warnings };
}
