// The built command as a host.
import { expect, test } from '@playwright/test';
import { startCommand } from '../e2e/hosts/command.ts';
import { builtKinds } from '../e2e/packs.ts';

test('without a display, it says so and serves the engine to a browser', async ({ request }) => {
  const command = await startCommand(test.info().outputPath(), []);
  try {
    expect(command.output).toContain('There is no display, so Bigstep runs in a browser instead.');
    const call = async (data: object) => {
      const headers = { Origin: new URL(command.address).origin };
      return (await request.post(`${command.address}api/call`, { data, headers })).json();
    };
    const document = { language: 'tfl', text: '2 ⇓ 2 by enum {}' };
    expect(await call({ method: 'check', request: { document } })).toMatchObject({
      value: { status: 'proved' },
    });
    expect(await call({ method: 'language', request: { id: 'none' } })).toMatchObject({
      code: 'bad-request',
    });
  } finally {
    await command.stop();
  }
});

test('a pack on the command line is added to the library', async ({ page }) => {
  const command = await startCommand(test.info().outputPath(), ['--browser', await builtKinds()]);
  try {
    await page.goto(command.address);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Every kind');
  } finally {
    await command.stop();
  }
});

test('a file that cannot be opened stops it before anything is served', async () => {
  await expect(startCommand(test.info().outputPath(), ['--browser', 'gone.txt'])).rejects.toThrow(
    /ended with 2: .*Could not open gone.txt: there is no such file/,
  );
});
