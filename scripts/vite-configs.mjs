import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { root } from './commands.mjs';

/** @import { InlineConfig } from 'vite' */

/** @type {InlineConfig} */
const common = { configFile: false, logLevel: 'warn', root };

/** @type {InlineConfig} */
const forNode = { ...common, publicDir: false, ssr: { noExternal: true, external: ['electron'] } };

/**
 * Entries and chunks lie side by side, since each finds the worker, the renderer and the exercises
 * relative to itself.
 * @type {InlineConfig}
 */
const node = {
  ...forNode,
  // write-file-atomic is CommonJS, and names its temporary files after this.
  define: { __filename: 'import.meta.filename' },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/main',
    rolldownOptions: {
      input: {
        bigstep: 'main/cli/bigstep.ts',
        desktop: 'main/desktop/main.ts',
        worker: 'main/service/worker.ts',
        marker: 'main/service/course/marker-worker.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
};

/**
 * A sandboxed preload script has to be a single CommonJS file.
 * @type {InlineConfig}
 */
const preload = {
  ...forNode,
  build: {
    ssr: 'main/desktop/preload.ts',
    outDir: 'dist/main',
    emptyOutDir: false,
    rolldownOptions: { output: { format: 'cjs', entryFileNames: 'preload.cjs' } },
  },
};

/** @type {InlineConfig} */
const page = {
  ...common,
  root: join(root, 'renderer'),
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: {
    outDir: join(root, 'dist/renderer'),
    emptyOutDir: true,
    // The content security policy refuses a font that is inlined.
    assetsInlineLimit: 0,
    // The page is read from the local disk, so its size on a network is of no interest.
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
  },
};

export const viteConfigs = { main: [node, preload], renderer: [page] };
