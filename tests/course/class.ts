// A pack, and students who answer it.
import Papa from 'papaparse';
import type { Pack } from '../../main/engine/exercise/pack.ts';
import { taskOf } from '../../main/engine/exercise/tasks.ts';
import { submissionOf, writeSubmission } from '../../main/service/course/submission.ts';
import { newPackFiles } from '../../main/service/course/template.ts';
import { usablePack } from '../../main/service/packs.ts';

/** `sum` 1, `let` 2, `your-own` 2 (a variant each), `free` 1 and `capture` 2: 8 points. */
export const FILES = newPackFiles('homework');
export const PACK = usablePack(FILES);

export const student = (number: number) => ({ name: `Student ${number}`, id: `s${number}` });

export const solutions = (id: string, pack: Pack = PACK): Record<string, string> =>
  Object.fromEntries(
    pack.exercises.map((one) => [
      one.id,
      one.solution ?? taskOf(pack, one, { student: id }).solve()!,
    ]),
  );

/** The file of a student who has everything right, but for `changes`. */
export const handedIn = (who: { name: string; id: string }, changes = {}, pack: Pack = PACK) =>
  writeSubmission(
    submissionOf(pack, who, new Map(Object.entries({ ...solutions(who.id, pack), ...changes }))),
  );

export const CAPTURED = '[y/x](let y = 1 in x + y) = let y = 1 in y + y';
export const BY_NAME =
  'let x = 1 + 2 in x + x ⇓ 6 by let {\n  1 + 2 ⇓ 3;\n  (1 + 2) + (1 + 2) ⇓ 6\n}';

export const WORKSHEET = `Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Last modified (grade)","Feedback comments"
"Participant 11","Student 1",s1@example.org,"Submitted for grading",,100.00,Yes,"Monday, 2 March 2026, 9:15 AM",-,
"Participant 12","Student 2",s2@example.org,"Submitted for grading",10.00,100.00,Yes,"Monday, 2 March 2026, 9:40 AM",-,"Très bien"
"Participant 13","Student 3",s3@example.org,"No submission",55.00,100.00,Yes,-,-,
`;

export const bytesOf = (text: string) => new TextEncoder().encode(text);

export const cellsIn = (csv: string | undefined, delimiter = ',') =>
  Papa.parse<string[]>(csv ?? '', { delimiter, skipEmptyLines: true }).data;
