import { createHash, randomUUID } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { contentsOf } from '../../shared/contents.ts';
import { attempt, ChangedOnDisk, checkFileSize } from '../../shared/file-errors.ts';
import type { FileRef, OpenedFile } from '../../shared/host.ts';
import { replaceFile, unlessMissing } from './disk.ts';
import { Turns } from './turns.ts';

interface Entry {
  readonly handle: string;
  readonly path: string;
  /** Of the bytes that were last read or written here. */
  readonly digest: string;
}

/**
 * The files that the user chose. Paths come from a dialog or the command line, never from the page,
 * which holds only handles and so can reach no other file.
 */
export class OpenedFiles {
  private readonly entries = new Map<string, Entry>();
  private readonly turns = new Turns();

  open(path: string): Promise<OpenedFile> {
    return this.inTurn(`open ${basename(path)}`, async () => {
      const stats = await stat(path);
      if (!stats.isFile()) throw new Error('it is not a file');
      checkFileSize(stats.size);
      const bytes = await readFile(path);
      return { ...this.remember(path, bytes), ...contentsOf(path, bytes) };
    });
  }

  /** Writes to a file that was chosen before. Null if there is no such handle. */
  async save(file: FileRef | null, text: string): Promise<FileRef | null> {
    const path = this.pathOf(file);
    if (path === null) return null;
    return this.inTurn(`save ${basename(path)}`, async () => {
      const onDisk = await unlessMissing(readFile(path));
      if (onDisk && digest(onDisk) !== this.entries.get(path)?.digest) throw new ChangedOnDisk();
      return this.write(path, text);
    });
  }

  /** Writes to a path that the user has just chosen, whatever is there. */
  saveAs(path: string, text: string): Promise<FileRef> {
    return this.inTurn(`save ${basename(path)}`, () => this.write(path, text));
  }

  idle(): Promise<void> {
    return this.turns.idle();
  }

  private pathOf(file: FileRef | null): string | null {
    return [...this.entries.values()].find(({ handle }) => handle === file?.handle)?.path ?? null;
  }

  private async write(path: string, text: string): Promise<FileRef> {
    await replaceFile(path, text);
    return this.remember(path, text);
  }

  private remember(chosen: string, content: Uint8Array | string): FileRef {
    const path = resolve(chosen);
    const handle = this.entries.get(path)?.handle ?? randomUUID();
    this.entries.set(path, { handle, path, digest: digest(content) });
    return { handle, name: basename(path) };
  }

  private inTurn<Value>(action: string, work: () => Promise<Value>): Promise<Value> {
    return this.turns.take(() => attempt(action, work));
  }
}

function digest(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}
