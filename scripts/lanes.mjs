// Runs commands side by side, and prints each one's output in one piece.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { root } from './commands.mjs';

/** @typedef {{ command: string, passed: boolean, seconds: number }} Outcome */

/**
 * Each lane takes the next command when it is free. A failure stops none of the others.
 * @param {readonly string[]} commands
 * @param {number} lanes
 * @returns {Promise<Outcome[]>} In the order in which they ended.
 */
export async function runInLanes(commands, lanes) {
  const waiting = commands.values();
  /** @type {Outcome[]} */
  const outcomes = [];
  async function lane() {
    for (const command of waiting) outcomes.push(await run(command));
  }
  await Promise.all(Array.from({ length: lanes }, lane));
  return outcomes;
}

/** @param {Outcome} outcome */
export function summaryOf({ command, passed, seconds }) {
  return `${passed ? 'ok    ' : 'FAILED'} ${seconds.toFixed(0).padStart(4)} s  ${command}`;
}

/** @param {string} command */
async function run(command) {
  console.log(`Starting ${command}`);
  const start = performance.now();
  const PATH = [join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const child = spawn(command, {
    cwd: root,
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, PATH },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close');

  const outcome = { command, passed: code === 0, seconds: (performance.now() - start) / 1000 };
  console.log(`${summaryOf(outcome)}\n${output}`.trimEnd());
  return outcome;
}
