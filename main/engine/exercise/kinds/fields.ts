// What the kinds that are answered by a few short lines have in common.
import type { Problem } from '../../../../shared/problem.ts';
import type { Status } from '../../../../shared/proof.ts';
import type { Diagnosis } from '../../feedback/diagnosis.ts';
import type { Language } from '../../language/language.ts';
import { readAs } from '../../proof/phrases.ts';
import { Source } from '../../syntax/source.ts';
import { counted } from '../../syntax/wording.ts';
import { hasHole } from '../../term/build.ts';
import { hasPending } from '../../term/pending.ts';
import type { Sort, Term } from '../../term/term.ts';
import type { Task } from '../task.ts';

export interface FieldsKind extends Pick<Task, 'language' | 'instruction' | 'goal'> {
  readonly labels: readonly string[];
  /** What is wrong with each line. Lines that are empty are not asked about. */
  judge(lines: readonly string[]): (Diagnosis | undefined)[];
  solve(by: Language): string[] | undefined;
}

export function fieldsTask(kind: FieldsKind): Task {
  const { language, instruction, goal, labels } = kind;
  return {
    language,
    instruction,
    goal,
    form: { kind: 'fields', labels },
    start: '',
    mark(answer) {
      const source = new Source(answer);
      const lines = labels.map((_, at) => source.line(at + 1).trim());
      const extra = answer
        .split(/\r\n?|\n/)
        .slice(labels.length)
        .some((line) => line.trim() !== '');
      if (extra)
        return {
          status: 'unreadable',
          credit: 0,
          problems: [
            source.problem(
              'syntax',
              `This answer has room for ${counted(labels.length, 'line')}.`,
              { start: 0, end: answer.length },
            ),
          ],
        };
      const faults = lines.some(Boolean) ? kind.judge(lines) : [];
      let start = 0;
      const problems = lines.flatMap((line, at): Problem[] => {
        start = answer.indexOf(line, start);
        const [fault, span] = [faults[at], { start, end: (start += line.length) }];
        return fault && line
          ? [{ code: fault.code, message: fault.message, line: at + 1, column: 1, span }]
          : [];
      });
      const right = lines.filter((line, at) => line && !faults[at]).length;
      const status: Status = problems.some(({ code }) => code === 'syntax')
        ? 'unreadable'
        : problems.some(({ code }) => code !== 'incomplete')
          ? 'wrong'
          : right < lines.length
            ? 'unfinished'
            : 'proved';
      return { status, credit: right / lines.length, problems };
    },
    solve: (by = language) => kind.solve(by)?.join('\n'),
  };
}

/** A line as a finished term, or what keeps it from being one. */
export function termIn(language: Language, sorts: readonly Sort[], line: string): Term | Diagnosis {
  const phrase = readAs(language, sorts, line);
  if (!phrase.ok) return { code: 'syntax', message: phrase.message };
  if (hasHole(phrase.term)) return { code: 'incomplete', message: 'There is still a `?`.' };
  return hasPending(phrase.term)
    ? { code: 'incomplete', message: 'Carry the substitution out.' }
    : phrase.term;
}
