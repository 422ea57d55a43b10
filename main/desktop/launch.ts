// Runs in plain Node: starts the desktop app from a checkout.
import { spawn, type SpawnOptions } from 'node:child_process';
import { join, resolve } from 'node:path';
import { electronExecutable, sandboxSwitches } from './runtime.ts';

export interface Machine {
  readonly display: boolean;
  readonly electronPackage: string | null;
  /** The folder of Bigstep's own `package.json`. */
  readonly appFolder: string;
  readonly say: (line: string) => void;
}

export type Launch = { readonly ran: true } | { readonly ran: false; readonly reason: string };

const downloadMinutes = 5;

/** Runs the desktop app until it is closed, or tells why it cannot. */
export async function launchDesktop(machine: Machine, files: readonly string[]): Promise<Launch> {
  const folder = machine.electronPackage;
  if (!machine.display) return { ran: false, reason: 'There is no display' };
  if (folder === null) return { ran: false, reason: 'Electron is not installed' };

  if (!electronExecutable(folder)) {
    machine.say('Downloading Electron, which is needed only once. (--browser does without it.)');
    const timeout = downloadMinutes * 60_000;
    await run(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout });
  }
  const executable = electronExecutable(folder);
  if (!executable) return { ran: false, reason: 'Electron could not be downloaded' };

  const failure = await run(
    executable,
    [...sandboxSwitches(), machine.appFolder, ...files.map((file) => resolve(file))],
    // Editors built on Electron leave this set in their terminals, and it turns the app into Node.
    { stdio: 'inherit', env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } },
  );
  return failure ? { ran: false, reason: `Electron failed (${failure})` } : { ran: true };
}

/** How the program failed. Null if it ended well, or because it was asked to. */
function run(program: string, args: string[], options: SpawnOptions): Promise<string | null> {
  return new Promise((end) => {
    spawn(program, args, options)
      .on('error', (error) => end(error.message))
      .on('exit', (code, signal) => {
        const orderly = code === 0 || signal === 'SIGINT' || signal === 'SIGTERM';
        end(orderly ? null : (signal ?? `exit code ${code}`));
      });
  });
}
