import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './commands.mjs';

/** Installs what the lock file lists, unless it is there already. */
export function ensureDependencies() {
  // npm writes this record last, so an install that was cut short has none.
  const installed = packagesIn('node_modules/.package-lock.json');
  const missing = Object.entries(packagesIn('package-lock.json')).some(
    ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version,
  );
  if (!missing) return;
  console.log('Installing dependencies…');
  // Within `npm install --global`, npm's settings are inherited and would send them elsewhere.
  const here = ['--global=false', '--prefix=.', '--dry-run=false', '--include=dev'];
  // No dependency needs its install script, and ours would only lead back here.
  npm('ci', ...here, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error');
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}
