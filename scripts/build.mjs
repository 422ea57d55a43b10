// npm run build [-- main|desktop|renderer]
import { fail } from './commands.mjs';
import { ensureDependencies } from './dependencies.mjs';
import { build, parts } from './parts.mjs';

const [wanted] = process.argv.slice(2);
const chosen = parts.filter((part) => wanted === undefined || part === wanted);
if (chosen.length === 0) fail(`There is no part "${wanted}". The parts are ${parts.join(', ')}.`);

ensureDependencies();
for (const part of chosen) await build(part);
