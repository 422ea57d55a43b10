import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { decodeText } from '../../shared/decode.ts';
import { attempt, checkFileSize } from '../../shared/file-errors.ts';
import { counted, listed } from '../engine/syntax/wording.ts';
import { gradeClass } from '../service/course/grade.ts';
import { readWorksheet } from '../service/course/moodle.ts';
import { prepareFolder, writeReports } from '../service/course/output.ts';
import { OUTPUTS, reportsOf, type Reports } from '../service/course/reports.ts';
import { nameIn, type ClassResults, type Row, type RowStatus } from '../service/course/results.ts';
import { spreadOf } from '../service/course/statistics.ts';
import { openPack } from './pack-review.ts';
import { Exit, print, problemJson, refusal, warn, type Reply } from './reply.ts';
import { showProgress } from './terminal.ts';

export interface GradeOptions {
  readonly out: string;
  readonly json?: boolean;
  readonly canvasAssignment?: string;
  readonly moodleWorksheet?: string;
  readonly moodleColumn?: string;
  readonly maxSeconds?: number;
  readonly maxMegabytes?: number;
  readonly threads?: number;
}

const EXITS: Readonly<Record<RowStatus, Exit>> = {
  graded: Exit.well,
  'partly-graded': Exit.negative,
  duplicate: Exit.negative,
  'wrong-pack': Exit.negative,
  'too-large': Exit.unreadable,
  unreadable: Exit.unreadable,
};

export async function gradeSubmissions(
  path: string,
  submissions: readonly string[],
  options: GradeOptions,
): Promise<void> {
  const { out, json, moodleWorksheet: sheet } = options;
  // Whatever would waste the run is found before it.
  const open = await openPack(path);
  if ('exit' in open) return print(open, json);
  // A mistyped name must not cost the results of an earlier run.
  if (!submissions.some((file) => existsSync(file))) {
    for (const file of submissions)
      print(
        refusal('file', 'There is no such file or folder. Nothing was written.', { file }),
        json,
      );
    return;
  }
  const worksheet =
    sheet === undefined ? undefined : await worksheetAt(sheet, options.moodleColumn);
  await attempt(`write to ${out}`, () => prepareFolder(out));

  const results = await gradeClass({
    pack: open.files,
    submissions,
    onProgress: ({ done, total }) => showProgress('Grading', done, total),
    seconds: options.maxSeconds,
    megabytes: options.maxMegabytes,
    threads: options.threads,
  });
  const reports = reportsOf(results, { assignment: options.canvasAssignment, worksheet });
  await attempt(`write to ${out}`, () => writeReports(out, reports));

  for (const row of results.rows) print(replyFor(results, row), json, process.stdout);
  if (!json) console.log(`\n${summaryOf(results, reports, out)}`);
  for (const warning of reports.warnings) warn(warning);
}

const worksheetAt = (path: string, gradeColumn: string | undefined) =>
  attempt(`use the worksheet ${path}`, async () => {
    checkFileSize((await stat(path)).size);
    return readWorksheet(decodeText(await readFile(path)), gradeColumn);
  });

function replyFor({ exercises, outOf }: ClassResults, row: Row): Reply {
  const { file, status, student, sender, score, notes, marks } = row;
  const outcome = [
    ...(status === 'graded' ? [] : [status]),
    ...(score === undefined ? [] : [`${score} of ${outOf}`]),
  ];
  return {
    exit: EXITS[status],
    json: () => ({
      file,
      status,
      student,
      sender,
      score,
      outOf,
      notes,
      marks: marks.map(({ exercise, status: outcome, points, problems, mistakes }, at) => ({
        exercise,
        status: outcome,
        score: points,
        outOf: exercises[at]?.points,
        problems: problems.map(problemJson),
        mistakes,
      })),
    }),
    text: () =>
      [
        `${file}: ${outcome.join(', ')}${nameIn(row) && ` (${nameIn(row)})`}`,
        ...notes.map(({ message }) => `  ${message}`),
      ].join('\n'),
  };
}

function summaryOf(results: ClassResults, { files }: Reports, out: string): string {
  const spread = spreadOf(results);
  const noted = results.rows.filter(({ notes }) => notes.length > 0).length;
  const written = Object.values(OUTPUTS).filter((name) => files.has(name));
  return [
    `Graded ${(spread?.count ?? 0).toLocaleString('en')} of ${counted(results.rows.length, 'file')}`,
    spread ? `, with a median of ${spread.median} of ${results.outOf}.` : '.',
    noted > 0 ? ` Look at the notes on ${noted}.` : '',
    `\nWrote ${listed([...written, `${OUTPUTS.feedback}/`], 'and')} to ${out}.`,
  ].join('');
}
