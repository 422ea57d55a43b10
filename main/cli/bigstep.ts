#!/usr/bin/env node
// Starts the command. Most of a short run would go on compiling, so the build leaves V8's bytecode
// beside each bundle that a check needs. V8 passes over bytecode that another version of it made.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

interface Bundle {
  readonly script: Script;
  exports: unknown;
}

const bundles = new Map<string, Bundle>();
const bytecodeOf = (path: string) => `${path}.bytecode`;

/** `require`, as the bundles get it. They lie side by side. */
function load(name: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- for Node's own modules
  if (!name.startsWith('./')) return require(name);
  const path = join(__dirname, name);
  const known = bundles.get(path);
  if (known) return known.exports;
  const script = new Script(
    `(function (exports, require, module, __filename, __dirname) {${readFileSync(path, 'utf8')}\n})`,
    {
      filename: path,
      cachedData: existsSync(bytecodeOf(path)) ? readFileSync(bytecodeOf(path)) : undefined,
    },
  );
  const bundle = { script, exports: {} };
  bundles.set(path, bundle);
  (script.runInThisContext() as (...scope: unknown[]) => void)(
    bundle.exports,
    load,
    bundle,
    path,
    __dirname,
  );
  return bundle.exports;
}

// The build sets this. At the end of a run, the bytecode has every function that was called.
if (process.env.BIGSTEP_KEEP_BYTECODE)
  process.on('exit', () =>
    bundles.forEach(({ script }, path) =>
      writeFileSync(bytecodeOf(path), script.createCachedData()),
    ),
  );

load('./commands.js');
