// Saved answers are filed under a digest of this text, so its layout is part of format 1.
import { fileMeant, languageFilesIn, type Exercise, type Pack } from './pack.ts';

/**
 * All that decides what a right answer to an exercise is, and nothing that only presents it. An
 * answer still stands in a new version of a pack if this text is the same.
 */
export function substanceOf({ files }: Pack, exercise: Exercise): string {
  const { kind, language, rules, steps, relation, under, cases, generate } = exercise;
  const usesOwn = [language, ...(under ?? [])].some((one) => fileMeant(files, one));
  const own = usesOwn
    ? languageFilesIn(files)
        .sort()
        .map((name) => files.get(name)?.replace(/\r\n?/g, '\n'))
    : [];
  return JSON.stringify([
    kind,
    exercise[kind],
    language,
    rules,
    steps,
    relation,
    under,
    cases,
    generate,
    own,
    ...(exercise['least-fresh'] ? ['least-fresh'] : []),
  ]);
}
