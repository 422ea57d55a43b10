import { execFileSync } from 'node:child_process';
import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './commands.mjs';

const SAMPLE = `language tfl
(λx. x + 1) 2 ⇓ 3 by eapp {
  λx. x + 1 ⇓ λx. x + 1 by elam {};
  2 ⇓ 2 by enum {};
  2 + 1 ⇓ 3 by plus { 2 ⇓ 2 by enum {}; 1 ⇓ 1 by enum {} }
}`;

/** Makes the built command a program, and runs it once for the bytecode that `main/cli/bigstep.ts` starts from. */
export function finishCommand() {
  const entry = join(root, 'dist/main/bigstep.js');
  // V8 hands out the bytecode of a script, and Node 20 has no way to ask for that of an ES module.
  writeFileSync(join(root, 'dist/main/package.json'), '{ "type": "commonjs" }\n');
  chmodSync(entry, 0o755);
  const env = { ...process.env, BIGSTEP_KEEP_BYTECODE: '1' };
  execFileSync(process.execPath, [entry, 'check', '-'], { input: SAMPLE, env });
}
