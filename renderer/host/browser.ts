import type { Host, OpenedFile } from '../../shared/host.ts';
import { serviceOver, unwrap } from '../../shared/wire.ts';
import { copiedFiles } from './copied-files.ts';
import { Inbox, Listeners } from './listeners.ts';
import { Loopback } from './loopback.ts';
import { pickedFiles } from './picked-files.ts';

export function browserHost(): Host {
  const loopback = new Loopback();
  const ownFiles = 'showSaveFilePicker' in window ? pickedFiles() : copiedFiles();
  const handedOver = new Inbox<OpenedFile>();
  const flushes = new Listeners<undefined, Promise<void>>();

  loopback.ask('takeFiles', null).then(
    (reply) => unwrap(reply).forEach((file) => handedOver.put(file)),
    // If the host is gone, the page's first call of the service says so.
    () => null,
  );

  const flush = () => void Promise.allSettled(flushes.tell(undefined));
  window.addEventListener('pagehide', flush);
  window.addEventListener('beforeunload', (event) => {
    flush();
    if (loopback.needsThePage) event.preventDefault();
  });

  return {
    kind: 'browser',
    service: serviceOver((call) =>
      call.method === 'saveWork' || call.method === 'setCurrent'
        ? loopback.save('call', call)
        : loopback.ask('call', call),
    ),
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
    onClosing: (listener) => flushes.add(listener),
  };
}
