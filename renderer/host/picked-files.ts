/// <reference types="wicg-file-system-access" />
import { attempt, ChangedOnDisk } from '../../shared/file-errors.ts';
import type { FileRef } from '../../shared/host.ts';
import { readFile, type BrowserFiles } from './browser-files.ts';

/** Files by the File System Access API, which saves in place. A reload forgets them. */
export function pickedFiles(): BrowserFiles {
  const picked = new Map<string, { target: FileSystemFileHandle; lastModified: number }>();

  async function write(handle: string, target: FileSystemFileHandle, text: string) {
    // The browser writes to a temporary file, and puts it in place on `close`.
    const stream = await target.createWritable();
    await stream.write(text);
    await stream.close();
    picked.set(handle, { target, lastModified: (await target.getFile()).lastModified });
    return { handle, name: target.name } satisfies FileRef;
  }

  return {
    knows: (file) => picked.has(file.handle),

    async open() {
      const [target] = (await ask('open a file', () => window.showOpenFilePicker())) ?? [];
      if (!target) return null;
      const file = await attempt(`open ${target.name}`, () => target.getFile());
      const opened = await readFile(file);
      picked.set(opened.handle, { target, lastModified: file.lastModified });
      return opened;
    },

    async save({ file, name, text }) {
      const known = file && picked.get(file.handle);
      if (known) {
        return attempt(`save ${file.name}`, async () => {
          const { lastModified } = await known.target.getFile();
          if (lastModified !== known.lastModified) throw new ChangedOnDisk();
          return write(file.handle, known.target, text);
        });
      }
      const target = await ask(`save ${name}`, () =>
        window.showSaveFilePicker({ suggestedName: name }),
      );
      if (!target) return null;
      return attempt(`save ${target.name}`, () => write(crypto.randomUUID(), target, text));
    },
  };
}

/** What the user picks, or null if they cancel. */
function ask<Picked>(action: string, picker: () => Promise<Picked>): Promise<Picked | null> {
  return attempt(action, () =>
    picker().catch((error: unknown) => {
      if (error instanceof DOMException && error.name === 'AbortError') return null;
      throw error;
    }),
  );
}
