import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { launchDesktop, type Machine } from '../../main/desktop/launch.ts';
import { hasDisplay } from '../../main/desktop/runtime.ts';
import { scratchFolder } from '../service/scratch-folder.ts';

/** A stand-in for the `electron` package, whose installer succeeds if `runtime` is a shell script. */
function machineWith(runtime: string | null) {
  const folder = scratchFolder();
  const installer = `require('fs').writeFileSync(__dirname + '/path.txt', 'electron')`;
  writeFileSync(join(folder, 'install.js'), runtime === null ? 'process.exit(1)' : installer);
  mkdirSync(join(folder, 'dist'));
  writeFileSync(join(folder, 'dist/electron'), `#!/bin/sh\n${runtime}\n`, { mode: 0o755 });
  const said: string[] = [];
  const machine: Machine = {
    display: true,
    electronPackage: folder,
    appFolder: '/app',
    say: (line) => said.push(line),
  };
  return { machine, folder, said };
}

test('without a display, nothing is downloaded', async () => {
  const { machine, folder } = machineWith('true');
  const launch = await launchDesktop({ ...machine, display: false }, []);
  expect(launch).toEqual({ ran: false, reason: 'There is no display' });
  expect(existsSync(join(folder, 'path.txt'))).toBe(false);
});

test('a missing package and a failed download are each given as the reason', async () => {
  const { machine } = machineWith(null);
  expect(await launchDesktop({ ...machine, electronPackage: null }, [])).toMatchObject({
    reason: 'Electron is not installed',
  });
  expect(await launchDesktop(machine, [])).toMatchObject({
    reason: 'Electron could not be downloaded',
  });
});

describe.skipIf(process.platform === 'win32')('the runtime', () => {
  test('is fetched once, and gets the app and the files', async () => {
    const { machine, folder, said } = machineWith('echo "$@" > "$0.arguments"');
    await launchDesktop(machine, []);
    expect(await launchDesktop(machine, ['-a.txt'])).toEqual({ ran: true });
    expect(said).toEqual([expect.stringContaining('Downloading Electron')]);
    expect(readFileSync(join(folder, 'dist/electron.arguments'), 'utf8')).toContain(
      `/app ${resolve('-a.txt')}`,
    );
  });

  test('gives way to the browser if it fails', async () => {
    expect(await launchDesktop(machineWith('exit 127').machine, [])).toMatchObject({
      reason: 'Electron failed (exit code 127)',
    });
  });
});

test.each([
  ['linux', {}, false],
  ['linux', { DISPLAY: ':0' }, true],
  ['linux', { WAYLAND_DISPLAY: 'wayland-0' }, true],
  ['win32', {}, true],
  ['darwin', {}, true],
  ['darwin', { SSH_CONNECTION: 'remote' }, false],
] as const)('a display on %s with %j: %s', (platform, env, expected) => {
  expect(hasDisplay(platform, env)).toBe(expected);
});
