import { mkdir, readFile, stat } from 'node:fs/promises';
import { decodeText } from '../../shared/decode.ts';
import { attempt, checkFileSize } from '../../shared/file-errors.ts';
import { counted, listed } from '../engine/syntax/wording.ts';
import { gradeClass, type Grading, type Progress } from '../service/course/grade.ts';
import { readWorksheet } from '../service/course/moodle.ts';
import { writeReports } from '../service/course/output.ts';
import { OUTPUTS, reportsOf, type Reports } from '../service/course/reports.ts';
import { nameIn, type ClassResults, type Row, type RowStatus } from '../service/course/results.ts';
import { spreadOf } from '../service/course/statistics.ts';
import { openPack } from './pack-review.ts';
import { Exit, print, type Reply } from './reply.ts';

export interface GradeOptions extends Pick<Grading, 'seconds' | 'megabytes' | 'threads'> {
  readonly out: string;
  readonly json?: boolean;
  readonly assignment?: string;
  readonly worksheet?: string;
  readonly gradeColumn?: string;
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
  { out, json, assignment, worksheet: sheet, gradeColumn, ...limits }: GradeOptions,
): Promise<void> {
  // Whatever would waste the run is found before it.
  const open = await openPack(path);
  if ('exit' in open) return print(open, json);
  const worksheet = sheet === undefined ? undefined : await worksheetAt(sheet, gradeColumn);
  await attempt(`write to ${out}`, () => mkdir(out, { recursive: true }));

  const results = await gradeClass({ pack: open.files, submissions, onProgress, ...limits });
  const reports = reportsOf(results, { assignment, worksheet });
  await attempt(`write to ${out}`, () => writeReports(out, reports));

  for (const row of results.rows) print(replyFor(results, row), json, process.stdout);
  if (!json) console.log(`\n${summaryOf(results, reports, out)}`);
  for (const warning of reports.warnings) console.error(warning.replace(/\p{Cc}/gu, '\ufffd'));
}

const worksheetAt = (path: string, gradeColumn: string | undefined) =>
  attempt(`use the worksheet ${path}`, async () => {
    checkFileSize((await stat(path)).size);
    return readWorksheet(decodeText(await readFile(path)), gradeColumn);
  });

function onProgress({ done, total }: Progress): void {
  if (!process.stderr.isTTY) return;
  process.stderr.cursorTo(0);
  if (done < total) process.stderr.write(`Grading: ${done} of ${total}`);
  process.stderr.clearLine(1);
}

function replyFor({ outOf }: ClassResults, row: Row): Reply {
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
      student: student ?? null,
      sender: sender ?? null,
      score: score ?? null,
      outOf,
      notes,
      marks,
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
