import { expect, test } from '@playwright/test';
import { bigstep, write } from './command.ts';
import { QUICK } from '../fuzz/excess.mjs';

for (const [name, { files, words, status }] of Object.entries(QUICK)) {
  test(`${name}: ${status}`, () => {
    write({ '.keep': '', ...files() });
    const run = bigstep(...words, '--json');
    expect(run.stderr).toBe('');
    expect(run.status).not.toBe(0);
    expect(run.lines()).toMatchObject([{ status }]);
  });
}
