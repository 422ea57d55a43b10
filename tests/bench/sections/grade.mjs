import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { job, languageFile } from '../engine.mjs';
import { agree, bigstep, output, scratch, wholeProcess } from '../measure.mjs';
import { count, heading, row, target, times } from '../report.mjs';

/** Each makes four exercises. In those that are generated, every student has a different term. */
const EXERCISES = [
  (n) => ({ derive: `(λf. f (f ${n})) (λx. if x = 1 then x + 2 else x * 2) ⇓ ?` }),
  (n) => ({ substitute: `[y/x](λy. x y ${n})` }),
  (n) => ({ alpha: `λx. λy. x (y + ${n}) ~ λy. λx. y (x + ${n})` }),
  (n) => ({ free: `λx. x y (λy. z + ${n})` }),
  () => ({ derive: '$t ⇓ ?', generate: { size: 8, needs: ['rule eapp'], 'per-student': true } }),
];

export function grading() {
  const pack = join(scratch, 'pack');
  const exercises = [1, 2, 3, 4].flatMap((n) =>
    EXERCISES.map((make, at) => ({ id: `e${n}-${at}`, title: `Exercise ${n}.${at}`, ...make(n) })),
  );
  mkdirSync(pack);
  copyFileSync(languageFile('tfl'), join(pack, 'tfl.lang'));
  const manifest = {
    format: 1,
    id: 'bench',
    title: 'Bench',
    language: 'tfl.lang',
    sections: [{ title: 'All', exercises }],
  };
  writeFileSync(join(pack, 'pack.yaml'), JSON.stringify(manifest));

  heading(`Grade submissions of ${exercises.length} exercises, whole process`);
  const [small, large] = [100, 1000].map((students) => {
    const folder = join(scratch, `class-${students}`);
    output(job('answer', pack, folder, String(students)));
    const run = wholeProcess(
      bigstep('grade', pack, folder, '--json', '--out', `${folder}-grades`),
      3,
    );
    const rows = run.printed.trim().split('\n').map(JSON.parse);
    agree(
      'how many were graded',
      students,
      rows.filter(({ status }) => status === 'graded').length,
    );
    return { ...run, name: `${count(students)} submissions` };
  });
  row(small.name, small);
  row(large.name, large, `${times(large.seconds / small.seconds)} the time`);
  target('at most 11× the time', large.seconds <= 11 * small.seconds);
  if (large.megabytes) target('under 768 MB', large.megabytes < 768);
}
