import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { fail, root, succeeds } from './commands.mjs';

/** The browser for the tests: the one in BIGSTEP_CHROMIUM, else on PATH, else Playwright's own. */
export function findChromium() {
  const setting = process.env.BIGSTEP_CHROMIUM;
  if (setting) {
    return existsSync(setting) ? setting : fail(`BIGSTEP_CHROMIUM: there is no file ${setting}.`);
  }
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

export function ensureChromium() {
  if (findChromium()) return;
  console.log('Installing Chromium for the tests…');
  // Root is likely to be in a bare container, which lacks the libraries that the package brings.
  const ways =
    process.getuid?.() === 0 ? [fromDebian, fromPlaywright] : [fromPlaywright, fromDebian];
  if (!ways.some((install) => install() && findChromium()))
    fail('Install Chromium or Chrome, and set BIGSTEP_CHROMIUM to its path.');
}

function fromPlaywright() {
  const playwright = join(root, 'node_modules/@playwright/test/cli.js');
  return succeeds(process.execPath, playwright, 'install', '--no-shell', 'chromium');
}

/** Not on Ubuntu, whose package only points to a snap. */
function fromDebian() {
  const system = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  if (!/^ID=debian$/m.test(system)) return false;
  // An unrelated source that cannot be reached fails the update, and need not stop the rest.
  aptGet('update');
  return aptGet('install', '--yes', '--no-install-recommends', 'chromium');
}

/** @param {string[]} args */
function aptGet(...args) {
  const command = [
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
    '-o',
    'DPkg::Lock::Timeout=120',
    ...args,
  ];
  return process.getuid?.() === 0
    ? succeeds('env', ...command)
    : succeeds('sudo', 'env', ...command);
}
