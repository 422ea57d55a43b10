// A file on the command line is one that the host itself reaches, as all are in the desktop app.
import { rm, writeFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { startCommand } from '../e2e/hosts/command.ts';
import { scratchPath } from '../e2e/packs.ts';
import { expectSound } from '../e2e/soundness.ts';
import { Student } from '../e2e/student.ts';

test('a recent file is opened from the library or the palette, and is forgotten', async ({
  page,
}) => {
  const path = await scratchPath('week-1.proof');
  await writeFile(path, 'language tfl\n2 ⇓ 2 by enum {}');
  const command = await startCommand(await scratchPath('data'), ['--browser', path]);
  const student = new Student({ page });
  const recent = page.getByRole('list', { name: 'Recent files' });
  const row = recent.getByRole('button', { name: /^week-1/ });
  async function closeFile() {
    await student.awaitSheet('week-1.proof');
    await student.button('Close week-1.proof').click();
    await student.entry('Library').click();
  }

  try {
    await page.goto(command.address);
    await closeFile();
    await row.scrollIntoViewIfNeeded();
    await expectSound(page, 'recent files');
    await row.click();
    await closeFile();
    await student.press('ControlOrMeta+p');
    await page.keyboard.type('week');
    await page.getByRole('option', { name: 'week-1.proof Recent file' }).click();
    await closeFile();

    await rm(path);
    await row.click();
    await expect(page.getByRole('region', { name: 'Notices' })).toContainText('week-1.proof');
    await student.button('Forget week-1.proof').click();
    await expect(recent).toBeHidden();
  } finally {
    await command.stop();
  }
});
