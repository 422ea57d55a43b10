import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ExerciseView, Library } from '../../../shared/library.ts';
import { ServiceError } from '../../../shared/service.ts';
import type { Exercise, Pack } from '../../engine/exercise/pack.ts';
import type { Task } from '../../engine/exercise/task.ts';
import { taskOf } from '../../engine/exercise/tasks.ts';
import type { Language } from '../../engine/language/language.ts';
import { HOLE } from '../../engine/term/build.ts';
import { builtInLanguages, languageFor, noSuchLanguage } from '../languages.ts';
import { BUILT_IN_PACKS, filesIn, packFrom } from '../packs.ts';

export function builtInLanguage(id: string): Language {
  const loaded = languageFor(id);
  if (loaded?.ok) return loaded.language;
  throw new ServiceError('bad-request', loaded?.problems[0]?.message ?? noSuchLanguage(id));
}

let packs: readonly Pack[] | undefined;

function builtInPacks(): readonly Pack[] {
  return (packs ??= readdirSync(BUILT_IN_PACKS).flatMap((name) => {
    const loaded = packFrom(filesIn(join(BUILT_IN_PACKS, name)));
    return loaded.ok ? [loaded.pack] : [];
  }));
}

export function exerciseFor(id: string): { exercise: Exercise; task: Task } {
  for (const pack of builtInPacks()) {
    const exercise = pack.exercises.find((one) => `${pack.id}/${one.id}` === id);
    if (exercise) return { exercise, task: taskOf(pack, exercise) };
  }
  throw new ServiceError('bad-request', `There is no exercise ${id}.`);
}

export function library(): Library {
  return {
    languages: builtInLanguages(),
    packs: builtInPacks().map((pack) => ({
      id: pack.id,
      title: pack.title,
      sections: pack.sections.map(({ title, exercises }) => ({
        title,
        exercises: exercises.map((one) => exerciseView(pack, one)),
      })),
    })),
  };
}

function exerciseView(pack: Pack, exercise: Exercise): ExerciseView {
  const { language, goal = HOLE, start, form } = taskOf(pack, exercise);
  const { title, prompt, help } = exercise;
  const question = form.kind === 'question' ? form.question : null;
  // How a question's variables are set must not answer it.
  const formula = language.printer.formula(goal, question ? { decorate: (_, tex) => tex } : {});
  return {
    id: `${pack.id}/${exercise.id}`,
    title,
    prompt,
    help,
    language: language.id,
    goal: formula,
    question,
    start,
  };
}
