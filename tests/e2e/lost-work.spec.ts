// What a student sees after a disaster. tests/service has the same at scale, without a window.
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { workFileName } from '../../main/service/saved-format.ts';
import type { App } from './app.ts';
import { scratchPath } from './packs.ts';
import { expect, Student, test } from './student.ts';

const scratchpad = (app: App) => join(app.dataFolder, 'work', workFileName('scratchpad:tfl'));

const expectSaved = (app: App, text: string) =>
  expect.poll(() => readFile(scratchpad(app), 'utf8').catch(() => '')).toContain(text);

test.beforeEach(async ({ app, student }) => {
  await student.turnToOwn('Scratchpad', 'tfl');
  await student.startProof('1 + 2 || ?');
  await expectSaved(app, '1 + 2');
});

test('half a judgment, and text that does not parse, outlast a kill @long', async ({
  app,
  student,
}) => {
  await student.button('New proof').click();
  await student.fill('Judgment', '3 * * 4');
  await expectSaved(app, '3 * * 4');
  await app.restart('kill');
  await student.awaitEditor('Judgment');
  expect(await student.written()).toBe('3 * * 4');
  await student.press('Escape');

  await student.showText();
  await student.fill('Proof text', '}} by by');
  await expectSaved(app, '}} by by');
  await app.restart('kill');
  await student.showText();
  await expect.poll(() => student.written()).toBe('}} by by');
});

test('a damaged file is set aside, and the window says where', async ({ app, student }) => {
  await writeFile(scratchpad(app), '{ "format": 1, "te');
  await app.restart('kill');
  const notice = await student.page.getByText('A saved file is damaged.').innerText();
  const [, path] = /It is kept untouched as (.*)\.$/.exec(notice)!;
  expect(await readFile(path!, 'utf8')).toBe('{ "format": 1, "te');
});

test.describe('in a browser,', () => {
  test.skip(({ host }) => host !== 'browser', 'The desktop app is one window, and its own host.');

  test('two tabs keep each other’s version', async ({ app, student, context }) => {
    const other = new Student({ page: await context.newPage() });
    await other.page.goto(app.page.url());
    await other.startProof('7 || ?');
    await expectSaved(app, '7 ⇓');

    await student.page.bringToFront();
    await student.startProof('8 || ?');
    await expect(student.page.getByText('was changed in another window too')).toBeVisible();
    await student.entry('Scratchpad (other window)').click();
    await student.showText();
    await expect.poll(() => student.written()).toContain('7 ⇓ ?');
  });

  test('the work can be saved to a file when the host has gone @long', async ({ app, student }) => {
    await student.showText();
    await app.page.route('**/api/*', (route) => route.abort('connectionrefused'));
    await student.fill('Proof text', '5 ⇓ 5');
    await expect(student.page.getByRole('alert').filter({ hasText: 'not saved' })).toBeVisible();
    const path = await scratchPath('rescued.proof');
    await app.saveFile(path, () => student.press('ControlOrMeta+s'));
    expect(await readFile(path, 'utf8')).toBe('5 ⇓ 5');

    await app.page.unrouteAll();
    await expectSaved(app, '5 ⇓ 5');
  });
});
