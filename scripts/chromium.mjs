import { existsSync } from 'node:fs';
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
  const playwright = join(root, 'node_modules/@playwright/test/cli.js');
  if (succeeds(process.execPath, playwright, 'install', '--no-shell', 'chromium')) return;

  if (existsSync('/etc/debian_version')) {
    console.log('Playwright could not download its browser. Trying the Debian package…');
    aptGet('update');
    aptGet('install', '--yes', '--no-install-recommends', 'chromium');
  }
  if (!findChromium()) fail('Install Chromium or Chrome, and set BIGSTEP_CHROMIUM to its path.');
}

/** @param {string[]} args */
function aptGet(...args) {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  return process.getuid?.() === 0
    ? succeeds('env', ...command)
    : succeeds('sudo', 'env', ...command);
}
