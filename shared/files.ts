import type { Base64 } from './base64.ts';

/** A file that the user chose. The page never sees or sends a path, only the host's handle. */
export interface FileRef {
  readonly handle: string;
  readonly name: string;
  /** Stands for what the file held when the page read or wrote it. A save over any other is refused. */
  readonly version: string;
}

export const MOST_RECENT_FILES = 12;

export interface RecentFile extends Omit<FileRef, 'version'> {
  /** The name of the folder that it is in. A browser does not tell that of a file that it picked. */
  readonly folder: string | null;
  /** When it was last opened or saved, in milliseconds since 1970. */
  readonly usedAt: number;
}

export interface OpenedFile extends FileRef {
  readonly text: string;
  /** The bytes of a built pack, whose `text` is empty. */
  readonly archive?: Base64;
}
