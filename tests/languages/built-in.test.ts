import { expect, test } from 'vitest';
import { loadLanguage } from '../../main/engine/language/load.ts';
import { builtInIds, builtIns } from '../../main/service/languages.ts';

// The program takes their mistakes and dead ends on trust.
test.each(builtInIds())('%s has no fault when all of it is read', (id) => {
  const loaded = loadLanguage({ ...builtIns.text(id)!, isTested: false }, builtIns.text);
  expect(loaded.ok || loaded.problems).toBe(true);
});
