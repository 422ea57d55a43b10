// Moodle's offline grading worksheet. Its participant numbers are an assignment's own and its
// headings are translated, so the instructor's own sheet is filled in, and none is ever made up.
import Papa from 'papaparse';
import { code, listed } from '../../engine/syntax/wording.ts';
import { csvOf } from './csv.ts';
import { counts, nameIn, rounded, type ClassResults } from './results.ts';

type Line = readonly string[];

export interface Worksheet {
  readonly headings: Line;
  readonly lines: readonly Line[];
  readonly identifier: number;
  readonly grade: number;
  readonly maximum: number;
  readonly decimalComma: boolean;
}

const NUMBER = /^\d+([.,]\d+)?(e[+-]?\d+)?$/i;

function valueOf(cell = ''): number {
  const text = cell.normalize('NFKC');
  return NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
}

/** What another code page looks like when it is read as Windows-1252. */
const GARBLED = /\ufffd|[¡-ÿ]{4}|[¡-ª¬-¯±-º¼-¿×÷][¡-ª¬-º¼-ÿ]|[À-ÿ][¡-¨¬¯±¶¸¼-¾×÷]/;

const participantIn = (cell = '') => /^\D+(\d+)$/.exec(cell)?.[1];
const plain = (heading: string) => heading.normalize('NFKC').replace(/\s+/g, ' ').toLowerCase();

/** Throws a cause, for `attempt` to word. `gradeHeading` is needed only if the column is in doubt. */
export function readWorksheet(text: string, gradeHeading?: string): Worksheet {
  const [headings = [], ...rest] = tableIn(text);
  const columnOf = (heading: string) => headings.map(plain).indexOf(plain(heading));
  const identifier = Math.max(0, columnOf('Identifier'));
  const lines = rest.filter((line) => participantIn(line[identifier]) !== undefined);
  if (lines.length === 0)
    throw new Error(
      'no line of it starts like “Participant 12”. Use “Download grading worksheet” in the assignment',
    );
  const uneven = lines.find((line) => line.length !== headings.length);
  if (uneven)
    throw new Error(
      `the line of ${code(uneven[identifier] ?? '')} has ${uneven.length} cells, and there are ${headings.length} headings`,
    );

  /** The first line that keeps a column from being the maximum grade, which is the same for all. */
  const oddLineIn = (at: number) =>
    lines.find((line) => !(valueOf(line[at]) > 0 && valueOf(line[at]) === valueOf(lines[0]?.[at])));
  // In any language, the grade is the column before the maximum.
  const isGrade = (at: number) =>
    !oddLineIn(at + 1) && lines.every((line) => line[at] === '' || valueOf(line[at]) >= 0);
  const named = columnOf(gradeHeading ?? 'Grade');
  if (gradeHeading !== undefined && named < 0)
    throw new Error(`it has no column ${code(gradeHeading)}`);
  const [grade, other] = named < 0 ? [...headings.keys()].filter(isGrade) : [named];
  if (grade === undefined || other !== undefined)
    throw new Error('it is not clear which column is the grade. Name it with --moodle-column');

  const titled = columnOf('Maximum grade');
  const maximum = titled < 0 ? grade + 1 : titled;
  const odd = oddLineIn(maximum);
  if (odd)
    throw new Error(
      `the maximum grade of ${code(odd[identifier] ?? '')} is ${odd[maximum] ? code(odd[maximum]) : 'missing'}. It must be the same number in every line: grade in points, not on a scale`,
    );
  const written = lines[0]?.[maximum] ?? '';
  const decimalComma = written.includes(',');
  return { headings, lines, identifier, grade, maximum: valueOf(written), decimalComma };
}

/** From the headings on. A spreadsheet may have put a title above them, or changed the separator. */
function tableIn(text: string): Line[] {
  const tables = [',', ';', '\t', '|'].map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.replace(/\r\n?/g, '\n'), { delimiter });
    const lines = data.map((line) => line.map((cell) => cell.trim()));
    const start = lines.findIndex((line) => line.filter(Boolean).length >= 3);
    return start < 0 ? [] : lines.slice(start);
  });
  return tables.sort((left, right) => (right[0]?.length ?? 0) - (left[0]?.length ?? 0))[0] ?? [];
}

/** Scores are scaled to the assignment's maximum. Every other line keeps the grade that it had. */
export function filledWorksheet(
  { headings, lines, identifier, grade, maximum, decimalComma }: Worksheet,
  { rows, outOf }: ClassResults,
): { csv: string; warnings: string[] } {
  const graded = rows.filter(counts);
  const scores = new Map(
    graded.flatMap(({ sender, score }) => (sender?.site === 'moodle' ? [[sender.id, score]] : [])),
  );
  const filled = lines.map((line) => {
    const score = scores.get(participantIn(line[identifier]) ?? '');
    if (score === undefined) return line;
    const scaled = rounded(outOf > 0 ? (score / outOf) * maximum : 0).toFixed(2);
    return line.with(grade, decimalComma ? scaled.replace('.', ',') : scaled);
  });

  const known = new Set(lines.map((line) => participantIn(line[identifier])));
  const missing = graded
    .filter(({ sender }) => sender?.site !== 'moodle' || !known.has(sender.id))
    .map((row) => nameIn(row) || row.file);
  const names =
    missing.length > 5 ? [...missing.slice(0, 4), `${missing.length - 4} more`] : missing;
  const warning = `The worksheet has no line for ${listed(names)}. It must be from the same Moodle assignment as the submissions.`;
  const garbled = [headings, ...lines].flat().find((cell) => GARBLED.test(cell));
  return {
    csv: csvOf([headings, ...filled]),
    warnings: [
      ...(missing.length > 0 ? [warning] : []),
      ...(garbled
        ? [
            `The worksheet has ${code(garbled)}, which looks garbled, and would go to Moodle like that. Save the worksheet as “CSV UTF-8”, and grade again.`,
          ]
        : []),
    ],
  };
}
