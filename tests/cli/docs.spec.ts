// Runs the examples of the manual.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';

const PAGES = [
  'README.md',
  'docs/command-line.md',
  'docs/export.md',
  'docs/language-files.md',
  'docs/proof-files.md',
];

for (const page of PAGES) {
  test(`the examples of ${page} do what it says`, () => {
    const cwd = test.info().outputPath();
    mkdirSync(cwd, { recursive: true });
    const bigstep = (args: string[], input = '') =>
      spawnSync(process.execPath, [resolve('dist/main/bigstep.js'), ...args], {
        cwd,
        input,
        encoding: 'utf8',
      }).stdout;
    const blocks = [
      ...readFileSync(page, 'utf8').matchAll(/^```(lang|proof|console) ?(\w*)\n(.*?)^```/gms),
    ];
    expect(blocks.length).toBeGreaterThan(0);

    for (const [, kind, status, text = ''] of blocks) {
      if (kind === 'lang')
        writeFileSync(join(cwd, `${/^language (\S+)/m.exec(text)![1]}.lang`), text);
      if (kind === 'proof') writeFileSync(join(cwd, 'one.proof'), text);
      if (kind === 'proof')
        expect(JSON.parse(bigstep(['check', '--json', '-'], text))).toMatchObject({
          status: status || 'proved',
          problems: [],
        });
      for (const [, call = '', output] of kind === 'console'
        ? text.matchAll(/^\$ bigstep (.*)\n((?:(?!\$ ).*\n)*)/gm)
        : []) {
        expect(
          bigstep(Array.from(call.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word)),
        ).toBe(output);
      }
    }
  });
}
