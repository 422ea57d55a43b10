// npm start [-- --browser] [files…]
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './commands.mjs';
import { ensureBuilt } from './parts.mjs';

await ensureBuilt();

// npm moves to the project's folder, but files are named from where the user stood.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(join(root, 'dist/main/bigstep.js')).href);
