#!/usr/bin/env node
import { program } from 'commander';
import { messageOf } from '../../shared/wire.ts';

await program
  .name('bigstep')
  .argument('[files...]', 'proofs to open')
  .option('--browser', 'serve the app to a browser', false)
  .action(async (files: string[], { browser }: { browser: boolean }) => {
    const { openApp } = await import('./open.ts');
    await openApp({ browser, files }).catch((error: unknown) => {
      program.error(messageOf(error), { exitCode: 2 });
    });
  })
  .parseAsync();
