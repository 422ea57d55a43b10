// npm start [-- --browser] [files…]
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './commands.mjs';
import { ensureDependencies } from './dependencies.mjs';
import { build, isStale, parts } from './parts.mjs';

ensureDependencies();
for (const part of parts.filter(isStale)) await build(part);

// npm moves to the project's folder, but files are named from where the user stood.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(join(root, 'dist/main/bigstep.js')).href);
