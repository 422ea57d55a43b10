// Runs a command several times, for its median time and its peak memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const baseline = (name) => join(root, 'tests/bench/baselines', name);
export const node = (...words) => [process.execPath, ...words];
export const bigstep = (...words) => node(join(root, 'dist/main/bigstep.js'), ...words);

export const scratch = mkdtempSync(join(tmpdir(), 'bigstep-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function scratchFile(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/** What could not be measured, with how to get it. */
export const missing = new Map();

export function present(name, [program, ...words], remedy) {
  const found = program !== undefined && spawnSync(program, words).status === 0;
  if (!found) missing.set(name, remedy);
  return found;
}

const gnuTime = present('peak memory', ['time', '-f', '%M', 'true'], 'Install GNU time.');

// Node reads these certificates at every start, which would flatter a ratio to `node -e 0`.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** What a command prints. It must succeed, unless it `mayRefuse`. */
export function output([program, ...words], input, mayRefuse = false) {
  const options = { input, env, cwd: scratch, encoding: 'utf8', maxBuffer: 2 ** 30 };
  const { status, stdout, stderr, error } = spawnSync(program, words, options);
  if (status !== 0 && !mayRefuse)
    throw new Error(
      `${[program, ...words].join(' ')} failed: ${error ?? stderr + stdout.slice(-500)}`,
    );
  return stdout;
}

function once(command, mayRefuse) {
  const report = join(scratch, 'memory');
  const start = performance.now();
  const timed = gnuTime ? ['time', '-q', '-f', '%M', '-o', report, ...command] : command;
  const printed = output(timed, undefined, mayRefuse);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: gnuTime ? readFileSync(report, 'utf8') / 1024 : NaN, printed };
}

function median(runs, run) {
  const all = Array.from({ length: runs }, run).sort((a, b) => a.seconds - b.seconds);
  return { ...all[runs >> 1], megabytes: Math.max(...all.map(({ megabytes }) => megabytes)) };
}

/** From the start of the process to its end. */
export const wholeProcess = (command, runs = 5) => median(runs, () => once(command));

/** One run of a command that is expected to refuse its input. */
export const refusal = (command) => once(command, true);

/** For a command that times its own work, and prints a line of JSON with `seconds` in it. */
export const inProcess = (command, runs = 5) =>
  median(runs, () => {
    const { megabytes, printed } = once(command);
    return { megabytes, ...JSON.parse(printed) };
  });

/** A time counts only if the work came out right. */
export function agree(what, ...answers) {
  if (new Set(answers.map(String)).size > 1)
    throw new Error(`The runs disagree on ${what}: ${answers.join(' and ')}.`);
}
