// Zip files, read so that what an entry declares can be refused before anything is inflated.
import { unzipSync, zipSync, type UnzipFileFilter, type ZippableFile } from 'fflate';
import { decodeText } from '../../../shared/decode.ts';

export interface ZipEntry {
  /** Its place in the zip's directory. Names need not be distinct. */
  readonly index: number;
  readonly name: string;
  /** No more than this many bytes are ever unpacked, whatever the entry holds. */
  readonly size: number;
}

export const MEGABYTE = 2 ** 20;

export const isZip = ([p, k, third = 0]: Uint8Array): boolean =>
  p === 0x50 && k === 0x4b && third <= 7;

export function entriesIn(zip: Uint8Array, most: number): ZipEntry[] {
  const entries: ZipEntry[] = [];
  unzipped(zip, ({ name, size, originalSize }) => {
    if (entries.length === most)
      throw new Error(`it has more than ${most.toLocaleString('en')} entries`);
    entries.push({ index: entries.length, name, size: Math.max(size, originalSize) });
    return false;
  });
  return entries;
}

/** The contents of some entries, by name. Each call reads the whole directory, so ask for many. */
export function unpack(zip: Uint8Array, entries: readonly ZipEntry[]): Map<string, Uint8Array> {
  const wanted = new Set(entries.map(({ index }) => index));
  let index = 0;
  return new Map(Object.entries(unzipped(zip, () => wanted.has(index++))));
}

function unzipped(zip: Uint8Array, filter: UnzipFileFilter): Record<string, Uint8Array> {
  try {
    // Some systems write names in UTF-8 without saying so.
    return unzipSync(zip, { filter, filenameDecoder: decodeText });
  } catch (error) {
    // fflate numbers its own errors.
    const fromFflate = error instanceof Error && 'code' in error && typeof error.code === 'number';
    throw fromFflate ? new Error('it is damaged, or is not a zip file') : error;
  }
}

/** Files that a system adds when it zips or shows a folder. */
export const isClutter = (path: string): boolean =>
  /(^|\/)(__MACOSX\/|\.[^./]|Thumbs\.db$|desktop\.ini$)/.test(path);

const UNIX = 3;
const [PLAIN, EXECUTABLE] = [0o100644, 0o100755];

/** The same files give the same bytes, on any day and in any time zone. */
export function zipOf(
  files: ReadonlyMap<string, string | Uint8Array>,
  executables: readonly string[] = [],
): Uint8Array {
  // A zip records local time, so this date is local too.
  const mtime = new Date(2000, 0, 1, 12);
  const entries = [...files]
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, content]): [string, ZippableFile] => [
      name,
      [
        typeof content === 'string' ? new TextEncoder().encode(content) : content,
        { mtime, os: UNIX, attrs: (executables.includes(name) ? EXECUTABLE : PLAIN) << 16 },
      ],
    ]);
  return zipSync(Object.fromEntries(entries));
}
