// Compares rows with one another: which are one student's, and whose name or id is in doubt.
import { plainId } from '../../engine/exercise/tasks.ts';
import { code, counted } from '../../engine/syntax/wording.ts';
import { counts, nameIn, type Note, type Row } from './results.ts';
import { namesAgree } from './sender.ts';
import type { Student } from './submission.ts';

const noted = (row: Row, note: Note): Row => ({ ...row, notes: [...row.notes, note] });

export const reconciled = (rows: readonly Row[]): Row[] =>
  withSharedIds(withDuplicates(rows.map(withOtherName)));

export const otherName = (senders: readonly string[], { name, id }: Student): string =>
  `It was handed in by ${senders.map(code).join(', ')}, and says that it is by ${code(name)}, with the id ${code(id)}.`;

function withOtherName(row: Row): Row {
  const { sender, student } = row;
  if (!sender?.name || !student || namesAgree(sender.name, student.name)) return row;
  return noted(row, {
    code: 'other-name',
    message: otherName([sender.name], student),
  });
}

/** The course's site knows who sent a file. Failing that, the id and the name must both be the same. */
function personOf({ sender, student }: Row): string | undefined {
  const key = sender
    ? [sender.site, sender.id, sender.name]
    : [plainId(student?.id ?? ''), plainId(student?.name ?? '')];
  return key.some(Boolean) ? JSON.stringify(key) : undefined;
}

function groupsOf(rows: readonly Row[], keyOf: (row: Row) => string | undefined): Map<Row, Row[]> {
  const byKey = new Map<string, Row[]>();
  const byRow = new Map<Row, Row[]>();
  for (const row of rows.filter(counts)) {
    const key = keyOf(row);
    if (!key) continue;
    const group = byKey.get(key) ?? [];
    group.push(row);
    byKey.set(key, group);
    byRow.set(row, group);
  }
  return byRow;
}

/** The best score counts. A date in the file would be the student's own word, and zips lose theirs. */
function withDuplicates(rows: readonly Row[]): Row[] {
  const groups = groupsOf(rows, personOf);
  for (const group of new Set(groups.values()))
    group.sort((left, right) => (right.score ?? 0) - (left.score ?? 0));
  return rows.map((row) => {
    const best = groups.get(row)?.[0] ?? row;
    const message = `${code(best.file.split(/[/\\]/).at(-1) ?? '')} is from the same student and scores no less, so it counts instead.`;
    return best === row
      ? row
      : noted({ ...row, status: 'duplicate' }, { code: 'duplicate', message });
  });
}

function withSharedIds(rows: readonly Row[]): Row[] {
  const groups = groupsOf(rows, ({ student }) => plainId(student?.id ?? ''));
  return rows.map((row) => {
    const group = groups.get(row) ?? [];
    const other = group.find((one) => one !== row);
    if (!other) return row;
    const more = group.length > 2 ? ` and ${counted(group.length - 2, 'other')}` : '';
    return noted(row, {
      code: 'shared-id',
      message: `The student id ${code(row.student?.id ?? '')} is also given by ${code(nameIn(other) || other.file)}${more}.`,
    });
  });
}
