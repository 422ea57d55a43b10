import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLanguage } from '../../main/engine/language/load.ts';
import { check, define, proves } from './speak.ts';
import { SEEDED } from './terms.ts';

test('a million brackets are refused', () => {
  expect(check('tfl', `${'('.repeat(1e6)}1 ⇓ 1`).problems[0]!.message).toContain(
    'nested more than',
  );
});

test('a term that doubles with each substitution is too large to check', () => {
  expect(check('tfl', `λx. ${'[x x/x]'.repeat(60)}x ⇓ λx. x by elam {}`)).toMatchObject({
    status: 'unreadable',
    problems: [{ code: 'limit' }],
  });
});

test('thousands of open goals, or of wrong steps, are all reported', () => {
  expect(check('tfl', '1 ⇓ ?\n'.repeat(5000)).report.script.roots).toHaveLength(5000);
  expect(check('tfl', '1 ⇓ 2 by enum {} '.repeat(5000)).problems).toHaveLength(5000);
});

test('a judgment may run over many lines', () => {
  proves('tfl', `λx.${'\nx'.repeat(30)}\n⇓ λx.${'\nx'.repeat(30)}\nby elam {}`);
});

const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');

/** A text with a few of its tokens dropped, or replaced by others of its own. */
function mangled(text: string) {
  const tokens = text.match(/\w+|\s+|./gsu)!;
  const change = fc.tuple(
    fc.nat(tokens.length - 1),
    fc.oneof(fc.constantFrom('', '?', '\n', '"', '…', '$a'), fc.constantFrom(...tokens)),
  );
  return fc
    .array(change, { minLength: 1, maxLength: 4 })
    .map((changes) => changes.reduce((all, [at, token]) => all.with(at, token), tokens).join(''));
}

test('a mangled proof gets a verdict, and each problem a place', () => {
  const language = define(fixture('format-1.lang'));
  const statuses = new Set<string>();
  fc.assert(
    fc.property(mangled(fixture('format-1.proof')), (text) => {
      const { status, problems } = check(language, text);
      statuses.add(status);
      expect(problems.length > 0).toBe(status === 'wrong' || status === 'unreadable');
      for (const { line, column } of problems) expect(Math.min(line, column)).toBeGreaterThan(0);
    }),
    { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
  );
  expect(statuses.size).toBe(4);
});

test('a mangled language file is read, or refused with a place', () => {
  let read = 0;
  fc.assert(
    fc.property(mangled(fixture('format-1.lang')), (text) => {
      const loaded = loadLanguage({ name: 'mangled', text });
      if (!loaded.ok) return void expect(loaded.problems[0]!.line).toBeGreaterThan(0);
      read++;
      check(loaded.language, fixture('format-1.proof'));
    }),
    { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 400) },
  );
  expect(read).toBeGreaterThan(10);
});
