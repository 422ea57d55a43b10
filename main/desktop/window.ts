import { join } from 'node:path';
import { BrowserWindow } from 'electron';
import { askToCloseUnsaved } from './dialogs.ts';
import type { PageLink } from './page-link.ts';

export function createWindow(page: PageLink): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Bigstep',
    width: 1280,
    height: 820,
    minWidth: 720,
    minHeight: 480,
    show: false,
    webPreferences: {
      preload: join(import.meta.dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());

  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-frame-navigate', (event) => event.preventDefault());
  webContents.on('will-attach-webview', (event) => event.preventDefault());
  webContents.on('render-process-gone', (_, { reason }) => {
    page.disconnect();
    // The work is autosaved, so a fresh page takes up where this one stopped.
    if (reason === 'crashed' || reason === 'oom') setImmediate(() => webContents.reload());
  });

  saveBeforeClosing(window, page);
  return window;
}

function saveBeforeClosing(window: BrowserWindow, page: PageLink): void {
  let closing = false;
  async function close() {
    closing = true;
    const trouble = await page.flush();
    // Unlike `close`, `destroy` does not come back to the listener below.
    if (trouble === null || (await askToCloseUnsaved(window, trouble))) window.destroy();
    closing = false;
  }
  window.on('close', (event) => {
    event.preventDefault();
    if (!closing) void close();
  });
  window.on('closed', () => page.disconnect());
}
