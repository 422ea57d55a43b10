import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './student.ts';

async function expectSound(page: Page, screen: string): Promise<void> {
  await expect(page.locator('[inert]')).toHaveCount(0);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    // Electron cannot open the blank page that axe otherwise works in.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    if (colorScheme === 'dark') axe.withRules('color-contrast');
    const { violations } = await axe.analyze();
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(faults, `${screen}, ${colorScheme}`).toEqual([]);
  }

  const overflowing = await page
    .locator('html, nav, main, main header, aside, .palette, .syntax, .remarks, dialog')
    .evaluateAll((parts) =>
      parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.className),
    );
  expect.soft(overflowing, screen).toEqual([]);
}

test('in the smallest window, light or dark, nothing is clipped and axe finds nothing', async ({
  student,
}) => {
  const { page } = student;
  await page.setViewportSize({ width: 1024, height: 700 });

  await student.turnTo('Apply a function');
  await student.enter('eapp', 'elam', 'enum', '', 'x + 1');
  await expect(student.standing).toHaveText('1 problem');
  await student.press('Enter');
  await student.awaitEditor('Judgment');
  await expectSound(page, 'mending a slip');

  await student.showText();
  await student.button('Syntax').click();
  await expectSound(page, 'text and syntax');

  await student.turnTo('Scratchpad');
  await expectSound(page, 'an empty scratchpad');

  await student.startProof('1 + 2 || ?');
  await student.button('Derive it').click();
  await expect(student.standing).toHaveText('Proved');
  await expectSound(page, 'a finished proof');

  await student.press('F1');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toBeVisible();
  await expectSound(page, 'keys');
});
