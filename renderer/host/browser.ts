import { MOST_RECENT_FILES, type OpenedFile } from '../../shared/files.ts';
import type { Host } from '../../shared/host.ts';
import { serviceOver, unwrap, type Method } from '../../shared/wire.ts';
import { copiedFiles } from './copied-files.ts';
import { Inbox, Listeners } from './listeners.ts';
import { Loopback } from './loopback.ts';
import { pickedFiles } from './picked-files.ts';

const autosaves: readonly Method[] = ['saveWork', 'setCurrent', 'setPreference'];

export function browserHost(): Host {
  const loopback = new Loopback();
  const ownFiles = 'showSaveFilePicker' in window ? pickedFiles() : copiedFiles();
  const handedOver = new Inbox<OpenedFile>();
  const flushes = new Listeners<undefined, Promise<void>>();
  const doubts = new Listeners<undefined, boolean>();

  loopback.ask('takeFiles', null).then(
    (reply) => unwrap(reply).forEach((file) => handedOver.put(file)),
    // If the host is gone, the page's first call of the service says so.
    () => null,
  );

  const flush = () => void Promise.allSettled(flushes.tell(undefined));
  window.addEventListener('pagehide', flush);
  window.addEventListener('beforeunload', (event) => {
    flush();
    if (loopback.needsThePage || doubts.tell(undefined).includes(true)) event.preventDefault();
  });

  const service = serviceOver((call) =>
    autosaves.includes(call.method) ? loopback.save('call', call) : loopback.ask('call', call),
  );

  return {
    kind: 'browser',
    service,
    async recentFiles() {
      const all = [...(await service.recentFiles()), ...ownFiles.recent()];
      return all.sort((a, b) => b.usedAt - a.usedAt).slice(0, MOST_RECENT_FILES);
    },
    openRecent: ({ handle }) =>
      (ownFiles.knows({ handle }) ? ownFiles : service).openRecent({ handle }),
    forgetRecent({ handle }) {
      ownFiles.forgetRecent({ handle });
      return service.forgetRecent({ handle });
    },
    openFile: () => ownFiles.open(),
    async saveFile(request) {
      if (request.file && !ownFiles.knows(request.file)) {
        // It may be a file from the command line, which only the host can write.
        const reply = await loopback.save('saveFile', request).catch(() => null);
        const saved = reply && unwrap(reply);
        if (saved) return saved;
      }
      return ownFiles.save(request);
    },
    exportFile: ownFiles.exportFile,
    exportFolder: ownFiles.exportFolder,
    onFileOpened: (listener) => handedOver.add(listener),
    // A tab has no menu to send any.
    onCommand: () => () => {},
    onClosing(listener, isLikelyToFail) {
      const stops = [flushes.add(listener), doubts.add(isLikelyToFail)];
      return () => stops.forEach((stop) => stop());
    },
  };
}
