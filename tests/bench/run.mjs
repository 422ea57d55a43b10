// npm run bench [-- SECTION…]: measures Bigstep and each peer that is present, in one run.
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { buildEngine } from './engine.mjs';
import { missing, root } from './measure.mjs';
import { checking } from './sections/check.mjs';
import { deriving } from './sections/derive.mjs';
import { grading } from './sections/grade.mjs';
import { growth } from './sections/growth.mjs';
import { refusing } from './sections/limits.mjs';
import { normalising } from './sections/normalise.mjs';
import { responding } from './sections/respond.mjs';

const SECTIONS = {
  check: checking,
  derive: deriving,
  normalise: normalising,
  growth,
  limits: refusing,
  grade: grading,
  window: responding,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = wanted.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". There are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

const parts = wanted.includes('window') ? [] : ['main'];
execFileSync(process.execPath, ['scripts/build.mjs', ...parts], { cwd: root, stdio: 'ignore' });
await buildEngine();

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory} GB, Node ${process.version}`);
for (const name of wanted) await SECTIONS[name]();
for (const [name, remedy] of missing) console.log(`\nNot measured: ${name}. ${remedy}`);
