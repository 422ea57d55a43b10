// npm run dist [-- electron-builder's options]: this system's installers, in release/.
import { join } from 'node:path';
import { root, succeeds } from './commands.mjs';
import { ensureBuilt } from './parts.mjs';

await ensureBuilt();
const builder = join(root, 'node_modules/electron-builder/cli.js');
if (!succeeds(process.execPath, builder, '--publish', 'never', ...process.argv.slice(2)))
  process.exitCode = 1;
