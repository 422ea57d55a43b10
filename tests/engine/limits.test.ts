import { expect, test } from 'vitest';
import { check, proves } from './speak.ts';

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
