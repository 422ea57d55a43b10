import { contextBridge, ipcRenderer } from 'electron';
import type { Command } from '../../shared/commands.ts';
import type { OpenedFile } from '../../shared/files.ts';
import type { DesktopBridge } from '../../shared/wire.ts';
import { channels } from './channels.ts';

// The page gets these functions, and never `ipcRenderer` or one of its events.
const bridge: DesktopBridge = {
  call: (call) => ipcRenderer.invoke(channels.call, call),
  openFile: () => ipcRenderer.invoke(channels.openFile),
  saveFile: (request) => ipcRenderer.invoke(channels.saveFile, request),
  exportFile: (request) => ipcRenderer.invoke(channels.exportFile, request),
  exportFolder: (request) => ipcRenderer.invoke(channels.exportFolder, request),
  listen(page) {
    ipcRenderer.on(channels.fileOpened, (_, file: OpenedFile) => page.fileOpened(file));
    ipcRenderer.on(channels.command, (_, command: Command) => page.command(command));
    ipcRenderer.on(channels.closing, () => {
      void page.closing().then((reply) => ipcRenderer.invoke(channels.flushed, reply));
    });
    void ipcRenderer.invoke(channels.listening);
  },
};

contextBridge.exposeInMainWorld('bigstep', bridge);
