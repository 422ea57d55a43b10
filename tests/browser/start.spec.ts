import { expect, test } from '@playwright/test';
import { startCommand } from '../e2e/hosts/command.ts';
import { scratchPath } from '../e2e/packs.ts';
import { expectSound } from '../e2e/soundness.ts';
import { Student } from '../e2e/student.ts';

test('a window that cannot start says so under its icon, and tries again', async ({ page }) => {
  const command = await startCommand(await scratchPath('data'), ['--browser']);
  const student = new Student({ page });
  try {
    await page.route('**/api/**', (request) => request.abort());
    await page.goto(command.address);
    await expect(student.heading).toHaveText('Bigstep could not start');
    await expect(page.getByRole('alert')).toContainText(
      'The program behind this page has stopped.',
    );
    await expect(student.button('Try again')).toBeFocused();
    await expectSound(page, 'a failed start');
    const icon = await page
      .locator('link[rel="icon"]')
      .evaluate((link: HTMLLinkElement) => link.href);
    await expect(page.locator('main img')).toHaveJSProperty('src', icon);
    await page.locator('main img').evaluate((image: HTMLImageElement) => image.decode());

    await page.unrouteAll();
    await student.press('Enter');
    await student.awaitSheet('Your first rule');
  } finally {
    await command.stop();
  }
});
