import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ExerciseView, Library } from '../../../shared/library.ts';
import { ServiceError } from '../../../shared/service.ts';
import { readPack, type Exercise, type Pack } from '../../engine/exercise/pack.ts';
import { taskOf } from '../../engine/exercise/task.ts';
import type { Language } from '../../engine/language/language.ts';
import { headerText } from '../../engine/proof/write.ts';
import { builtInLanguages, EXERCISES, languageFor, noSuchLanguage } from '../languages.ts';

export function builtInLanguage(id: string): Language {
  const loaded = languageFor(id);
  if (loaded?.ok) return loaded.language;
  throw new ServiceError('bad-request', loaded?.problems[0]?.message ?? noSuchLanguage(id));
}

let packs: readonly Pack[] | undefined;

function builtInPacks(): readonly Pack[] {
  const folder = join(EXERCISES, 'packs');
  return (packs ??= readdirSync(folder).map((name) =>
    readPack(readFileSync(join(folder, name, 'pack.yaml'), 'utf8')),
  ));
}

export function exerciseFor(id: string): { exercise: Exercise; language: Language } {
  for (const pack of builtInPacks()) {
    const exercise = pack.sections
      .flatMap(({ exercises }) => exercises)
      .find((one) => `${pack.id}/${one.id}` === id);
    if (exercise)
      return { exercise, language: builtInLanguage(exercise.language ?? pack.language) };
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
  const language = builtInLanguage(exercise.language ?? pack.language);
  const { goal, start, question = null } = taskOf(language, exercise);
  const { title, prompt, help } = exercise;
  return {
    id: `${pack.id}/${exercise.id}`,
    title,
    prompt,
    help,
    language: language.id,
    // How a question's variables are set must not answer it.
    goal: language.printer.formula(goal, question ? { decorate: (_, tex) => tex } : {}),
    question,
    start: question ? start : `${headerText(language)}\n${start}\n`,
  };
}
