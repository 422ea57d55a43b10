import { existsSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { bigstep, here, textAt, write, writePack } from './command.ts';

const PROOF = 'language tfl\n1 ⇓ 1 by enum {}\n';

test('the name of the file chooses the format, unless --format does', () => {
  write({ 'a.proof': PROOF });
  for (const [out, sign, ...more] of [
    ['new/a.tex', ',ebproof}'],
    ['a.TYP', '#set page(paper: "us-letter"', '--paper', 'letter'],
    ['a.html', 'url(data:font/woff2'],
    ['a.txt', '\\inferrule', '--format', 'mathpartir'],
  ] as const) {
    expect(bigstep('export', 'a.proof', '--out', out, ...more).status).toBe(0);
    expect(textAt(out)).toContain(sign);
  }
});

test("a worksheet has a student's own variant, and solutions only on request", () => {
  writePack('hw');
  const sheet = (...more: string[]) =>
    bigstep('export', 'worksheet', 'hw', '--fragment', ...more).stdout;
  const [first, second] = ['s1', 's2'].map((id) => sheet('--student', id).replace(id, ''));
  expect(first).not.toBe(second);
  expect(first).not.toMatch(/Solution|What replaces/);
  expect(sheet('--solutions').match(/Solution/g)).toHaveLength(5);
});

test('what cannot be exported is refused, and nothing is written', () => {
  write({ 'a.proof': PROOF, 'brace.proof': `${PROOF}}` });
  for (const [cause, ...args] of [
    ['brace.proof:3:1: This `}` closes nothing.', 'brace.proof', '-o', 'out.tex'],
    ['Only the app makes `.pdf` files.', 'a.proof', '-o', 'out.pdf'],
    ['would take the place of the input', 'a.proof', '-o', './a.proof'],
    ['would take the place of a proof', 'rules', 'tfl', '-o', 'a.proof'],
    ['This is a pack, not a proof.', 'hw.bigstep'],
    ['Did you mean `tutorial`?', 'worksheet', 'tutorail'],
    ['Did you mean `copl/EvalML3`?', 'rules', 'EvalML3', '-o', 'out.tex'],
    ['Did you mean `rules`?', 'rule', 'tfl', '-o', 'out.tex'],
  ] as const)
    expect(bigstep('export', ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  expect([existsSync(here('out.tex')), textAt('a.proof')]).toEqual([false, PROOF]);
});

test('a step that cannot be read is set as typed, with a warning', () => {
  write({ 'a.proof': 'language tfl\n1 + ⇓ 100% by enum {}' });
  expect(bigstep('export', 'a.proof')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('100\\%'),
    stderr: expect.stringContaining('warning: 1 step could not be read'),
  });
});
