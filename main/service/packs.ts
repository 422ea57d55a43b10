// Reads packs from folders.
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../shared/decode.ts';
import { MANIFEST } from '../engine/exercise/manifest.ts';
import { loadPack, type LoadedPack, type PackFiles } from '../engine/exercise/pack.ts';
import { builtIns, EXERCISES } from './languages.ts';

export const BUILT_IN_PACKS = join(EXERCISES, 'packs');

/** A pack is its manifest and the language files beside it. Links are not followed. */
export function filesIn(folder: string): PackFiles {
  const names = readdirSync(folder).filter(
    (name) =>
      (name === MANIFEST || name.endsWith('.lang')) && lstatSync(join(folder, name)).isFile(),
  );
  return new Map(names.sort().map((name) => [name, decodeText(readFileSync(join(folder, name)))]));
}

export const packFrom = (files: PackFiles): LoadedPack => loadPack(files, builtIns);
