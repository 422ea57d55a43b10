import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { finishCommand } from './finish-command.mjs';
import { root } from './commands.mjs';
import { ensureDependencies } from './dependencies.mjs';

/** The folders of dist, and where each comes from: the command, Electron's side, and the page. */
const sourceOf = { main: 'main', desktop: 'main', renderer: 'renderer' };

/** @typedef {keyof typeof sourceOf} Part */

export const parts = /** @type {readonly Part[]} */ (Object.keys(sourceOf));

/** Installs and builds whatever is missing or out of date. */
export async function ensureBuilt() {
  ensureDependencies();
  for (const part of parts.filter(isStale)) await build(part);
}

/** @param {Part} part */
export async function build(part) {
  // Imported late, since on a fresh clone this module loads before they are installed.
  const vite = await import('vite');
  const { viteConfigs } = await import('./vite-configs.mjs');

  console.log(`Building ${part}…`);
  const stamp = lastChange(part);
  for (const config of viteConfigs[part]) await vite.build(config);
  if (part === 'main') finishCommand();
  writeFileSync(stampFile(part), stamp);
}

/** @param {Part} part */
function isStale(part) {
  return !existsSync(stampFile(part)) || readFileSync(stampFile(part), 'utf8') !== lastChange(part);
}

/** @param {Part} part */
function stampFile(part) {
  return join(root, 'dist', part, '.built');
}

/**
 * When the part's sources last changed. Folders count, so that a deleted file does.
 * @param {Part} part
 */
function lastChange(part) {
  const sources = [sourceOf[part], 'shared', 'scripts'].flatMap((folder) => [
    folder,
    ...readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`),
  ]);
  const times = [...sources, 'package.json', 'package-lock.json'].map(
    (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0,
  );
  return String(Math.max(...times));
}
