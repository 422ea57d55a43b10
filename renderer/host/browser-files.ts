import { contentsOf } from '../../shared/contents.ts';
import { attempt, checkFileSize } from '../../shared/file-errors.ts';
import type { FileRef, Host, OpenedFile } from '../../shared/host.ts';

/** Files that the browser reaches by itself, without the host. */
export interface BrowserFiles {
  readonly open: Host['openFile'];
  readonly save: Host['saveFile'];
  readonly exportFile: Host['exportFile'];
  readonly exportFolder: Host['exportFolder'];
  knows(file: FileRef): boolean;
}

export const bytesOf = async (file: Blob): Promise<Uint8Array> =>
  new Uint8Array(await file.arrayBuffer());

export function readFile(file: File): Promise<OpenedFile> {
  return attempt(`open ${file.name}`, async () => {
    checkFileSize(file.size);
    const contents = contentsOf(file.name, await bytesOf(file));
    return { handle: crypto.randomUUID(), name: file.name, ...contents };
  });
}
