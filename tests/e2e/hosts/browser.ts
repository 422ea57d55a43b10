import type { BrowserContext } from '@playwright/test';
import { startCommand } from './command.ts';
import type { RunningApp } from './running-app.ts';
import { watch } from './watch.ts';

export async function startInBrowser(
  context: BrowserContext,
  dataFolder: string,
  faults: string[],
): Promise<RunningApp> {
  const command = await startCommand(dataFolder, ['--browser']);
  const page = await context.newPage();
  const unwatch = watch(context, new URL(command.address).origin, faults);
  // Playwright cannot answer the File System Access API's dialogs, so the page does without it.
  await page.addInitScript('delete window.showOpenFilePicker; delete window.showSaveFilePicker;');
  await page.goto(command.address).catch(async (error: unknown) => {
    await command.stop();
    throw error;
  });

  return {
    page,
    async openFile(path, trigger) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()]);
      await chooser.setFiles(path);
    },
    async saveFile(path, trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      await download.saveAs(path);
    },
    async kill() {
      await command.stop('SIGKILL');
      unwatch();
      await page.close();
    },
    async close() {
      try {
        // The page sends its last save as it is left, ahead of this request to the same host.
        if (!page.isClosed()) await page.goto(`${command.address}closed`);
        await page.close();
      } finally {
        unwatch();
        await command.stop();
      }
    },
  };
}
