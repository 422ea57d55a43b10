import { decodeText } from '../../shared/decode.ts';
import { attempt, checkFileSize } from '../../shared/file-errors.ts';
import type { FileRef, Host, OpenedFile } from '../../shared/host.ts';

/** Files that the browser reaches by itself, without the host. */
export interface BrowserFiles {
  readonly open: Host['openFile'];
  readonly save: Host['saveFile'];
  knows(file: FileRef): boolean;
}

export function readFile(file: File): Promise<OpenedFile> {
  return attempt(`open ${file.name}`, async () => {
    checkFileSize(file.size);
    const text = decodeText(new Uint8Array(await file.arrayBuffer()));
    return { handle: crypto.randomUUID(), name: file.name, text };
  });
}
