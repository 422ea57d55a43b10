import type { Command } from '../../shared/commands.ts';
import type { OpenedFile } from '../../shared/files.ts';
import type { Host } from '../../shared/host.ts';
import { serviceOver, settle, unwrap, type DesktopBridge } from '../../shared/wire.ts';
import { Inbox, Listeners } from './listeners.ts';

export function desktopHost(bridge: DesktopBridge): Host {
  const files = new Inbox<OpenedFile>();
  const commands = new Listeners<Command>();
  const flushes = new Listeners<undefined, Promise<void>>();

  bridge.listen({
    fileOpened: (file) => files.put(file),
    command: (command) => commands.tell(command),
    closing: () => settle(() => Promise.all(flushes.tell(undefined))),
  });

  const service = serviceOver((call) => bridge.call(call));
  return {
    kind: 'desktop',
    service,
    recentFiles: service.recentFiles,
    openRecent: ({ handle }) => service.openRecent({ handle }),
    forgetRecent: ({ handle }) => service.forgetRecent({ handle }),
    openFile: async () => unwrap(await bridge.openFile()),
    saveFile: async (request) => unwrap(await bridge.saveFile(request)),
    exportFile: async (request) => unwrap(await bridge.exportFile(request)),
    exportFolder: async (request) => unwrap(await bridge.exportFolder(request)),
    onFileOpened: (listener) => files.add(listener),
    onCommand: (listener) => commands.add(listener),
    onClosing: (flush) => flushes.add(flush),
  };
}
