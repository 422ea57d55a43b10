// A drill is picked from among several, so that it gives a student the chance of a mistake of theirs.
import { LimitError } from '../term/limit.ts';
import type { Exercise, Pack } from './pack.ts';
import { Solution } from './solution.ts';
import { catches, mistakeCodes } from './targets.ts';
import type { Task } from './task.ts';
import { taskOf } from './tasks.ts';

const MOST_TAKES = 10;

/** Every derivation gives a chance of these. */
const UNSPECIFIC = ['other-rule', 'premise-order'];

export interface Drill {
  readonly task: Task;
  /** The first of the mistakes that some take could catch. */
  readonly practises: string | null;
}

const latest = new WeakMap<Exercise, { key: string; drill: Drill }>();

/** The same arguments always give the same drill. */
export function drillOf(
  pack: Pack,
  exercise: Exercise,
  number: number,
  leaning: readonly string[],
): Drill {
  const key = JSON.stringify([number, leaning]);
  const known = latest.get(exercise);
  if (known?.key === key) return known.drill;
  const drill = leaned(pack, exercise, number, leaning);
  latest.set(exercise, { key, drill });
  return drill;
}

function leaned(pack: Pack, exercise: Exercise, drill: number, leaning: readonly string[]): Drill {
  const plain = taskOf(pack, exercise, { drill });
  const codes = mistakeCodes(plain.language).filter((code) => !UNSPECIFIC.includes(code));
  const takes: Solution[] = [];
  for (const code of leaning.filter((one) => codes.includes(one)))
    for (let take = 0; take < MOST_TAKES; take++) {
      const solution = (takes[take] ??= solved(
        take ? taskOf(pack, exercise, { drill, take }) : plain,
      ));
      if (tests(solution, code)) return { task: solution.task, practises: code };
    }
  return { task: plain, practises: null };
}

const solved = (task: Task) => new Solution(task, task.solve() ?? '');

function tests(solution: Solution, code: string): boolean {
  try {
    return catches(solution, code);
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}
