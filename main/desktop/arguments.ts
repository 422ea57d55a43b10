import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';

/**
 * The files on a command line, as absolute paths. When run as `electron FOLDER`, which Electron
 * calls the default app, the first word is the app itself.
 */
export function filesInArguments(launch: {
  argv: readonly string[];
  defaultApp: boolean;
  cwd: string;
}): string[] {
  return launch.argv
    .slice(1)
    .filter((word) => !word.startsWith('-'))
    .slice(launch.defaultApp ? 1 : 0)
    .map((word) => resolve(launch.cwd, pathOf(word)));
}

/** File managers on Linux may pass a `file:` URL. */
function pathOf(word: string): string {
  try {
    return fileURLToPath(word);
  } catch {
    return word;
  }
}

/** The files that a second start of the app passes to the first. */
export function filesFromSecondInstance(data: unknown): string[] {
  return z.object({ files: z.array(z.string()) }).safeParse(data).data?.files ?? [];
}
