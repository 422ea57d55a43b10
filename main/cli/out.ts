import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { attempt } from '../../shared/file-errors.ts';
import { replaceFile } from '../service/disk.ts';

/** Writes the file that `--out` names. A failure half way leaves an earlier one as it was. */
export const writeOut = (file: string, contents: string | Uint8Array): Promise<void> =>
  attempt(`write ${file}`, async () => {
    await mkdir(dirname(file), { recursive: true });
    await replaceFile(file, contents);
  });
