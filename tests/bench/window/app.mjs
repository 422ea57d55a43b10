// The built app in Chromium, on a data folder of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { bigstep } from '../measure.mjs';

export async function start(browser, dataFolder) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 820 } });
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  // Playwright cannot answer the File System Access API's dialogs.
  await page.addInitScript('delete window.showSaveFilePicker');

  const startedAt = Date.now();
  const [program, ...words] = bigstep('--browser');
  // With no display, the command opens no browser of its own.
  const blind = { DISPLAY: '', WAYLAND_DISPLAY: '', SSH_CONNECTION: 'bench' };
  const env = {
    ...process.env,
    ...blind,
    NODE_EXTRA_CA_CERTS: undefined,
    BIGSTEP_DATA: dataFolder,
  };
  const host = spawn(program, words, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(host, 'close');
  const stop = async () => {
    await context.close();
    host.kill('SIGINT');
    await ended;
  };

  for await (const line of createInterface(host.stdout)) {
    const address = /http:\S+/.exec(line)?.[0];
    if (address) return { page, address, startedAt, stop };
  }
  throw new Error('Bigstep ended before it printed its address.');
}

export async function openFile(page, path) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open…' }).click(),
  ]);
  await chooser.setFiles(path);
}
