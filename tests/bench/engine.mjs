// Work that is timed inside the process runs in a bundle of `jobs.ts`, built as the product is.
import { join } from 'node:path';
import { node, root, scratchFile } from './measure.mjs';

const outDir = join(root, 'node_modules/.cache/bench');

export async function buildEngine() {
  const { build } = await import('vite');
  await build({
    configFile: false,
    logLevel: 'warn',
    root,
    ssr: { noExternal: true },
    define: { __filename: 'import.meta.filename' },
    build: {
      ssr: 'tests/bench/jobs.ts',
      target: 'node20',
      outDir,
      rolldownOptions: { output: { entryFileNames: '[name].mjs' } },
    },
  });
}

export const job = (name, ...words) => node(join(outDir, 'jobs.mjs'), name, ...words);

export const languageFile = (id) => join(root, 'exercises/languages', `${id}.lang`);

export const evaluation = (language, program) =>
  job('run', languageFile(language), scratchFile('program.txt', program));
