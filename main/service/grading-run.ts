import { attempt } from '../../shared/file-errors.ts';
import type { Grades, GradingState } from '../../shared/grading.ts';
import { messageOf, type RequestOf } from '../../shared/wire.ts';
import { gradeClass } from './course/grade.ts';
import { readWorksheet } from './course/moodle.ts';
import { reportsOf, type ReportOptions } from './course/reports.ts';
import { counts, nameIn, type ClassResults } from './course/results.ts';
import { filesOf } from './stock.ts';

/** The class that is being graded, or was graded last. */
export class GradingRun {
  state: GradingState = { kind: 'idle' };
  private control = new AbortController();
  private ended = Promise.resolve();

  start(request: RequestOf<'startGrading'>): null {
    this.control.abort();
    const { signal } = (this.control = new AbortController());
    const report = (state: GradingState) => {
      if (!signal.aborted) this.state = state;
    };
    report({ kind: 'running', done: 0, total: request.submissions.length });
    this.ended = grade(request, signal, report).catch((error: unknown) =>
      report({ kind: 'failed', message: messageOf(error) }),
    );
    return null;
  }

  async stop(): Promise<null> {
    this.control.abort();
    this.state = { kind: 'idle' };
    await this.ended;
    return null;
  }
}

async function grade(
  { sources, submissions, worksheet: table }: RequestOf<'startGrading'>,
  signal: AbortSignal,
  report: (state: GradingState) => void,
): Promise<void> {
  const worksheet =
    table === null
      ? undefined
      : await attempt('read the worksheet', () => Promise.resolve(readWorksheet(table)));
  const results = await gradeClass({
    pack: filesOf(sources),
    submissions: submissions.map(({ name, bytes }) => ({
      name,
      bytes: Buffer.from(bytes, 'base64'),
    })),
    onProgress: (progress) => report({ kind: 'running', ...progress }),
    signal,
  });
  report({ kind: 'done', grades: gradesOf(results, { worksheet }) });
}

function gradesOf(results: ClassResults, options: ReportOptions): Grades {
  const { pack, exercises, outOf, rows } = results;
  const { files, warnings } = reportsOf(results, options);
  return {
    pack,
    exercises,
    outOf,
    rows: rows.map((row) => ({
      file: row.file,
      name: nameIn(row),
      id: row.student?.id ?? '',
      status: row.status,
      score: counts(row) ? row.score : null,
      points: row.marks.map(({ status, points }) => (status === 'unanswered' ? null : points)),
      notes: row.notes.map(({ message }) => message),
    })),
    reports: Object.fromEntries(files),
    warnings,
  };
}
