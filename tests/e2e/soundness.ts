import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './student.ts';

/** Waits for a painted frame. With `BIGSTEP_SHOTS`, it is kept in that folder, to be looked at. */
export async function photograph(page: Page, name: string): Promise<void> {
  const folder = process.env.BIGSTEP_SHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name.replace(/\W+/g, '-')}.png`) });
  else
    await page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    );
}

/** axe finds nothing, light or dark, and no part of the smallest window is wider than its place. */
export async function expectSound(page: Page, screen: string): Promise<void> {
  await page.setViewportSize({ width: 1024, height: 700 });
  await expect(page.locator('[inert], [aria-busy="true"]')).toHaveCount(0);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await photograph(page, `${screen}, ${colorScheme}`);
    // Electron cannot open the blank page that axe otherwise works in.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    if (colorScheme === 'dark') axe.withRules('color-contrast');
    const { violations } = await axe.analyze();
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(faults, `${screen}, ${colorScheme}`).toEqual([]);
  }
  await expectUnclipped(page, screen);
}

export async function expectUnclipped(page: Page, screen: string): Promise<void> {
  const overflowing = await page
    .locator(
      'html, nav, main, main header, aside, .palette, .syntax, .remarks, dialog, .chain-view, .page-body, .states, .values, .statement, .sample, .source-bar, .panel',
    )
    .evaluateAll((parts) =>
      parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.className),
    );
  expect.soft(overflowing, screen).toEqual([]);
}
