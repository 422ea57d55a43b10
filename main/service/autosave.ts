import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import envPaths from 'env-paths';
import type { z } from 'zod';
import { attempt } from '../../shared/file-errors.ts';
import type { Progress, Work } from '../../shared/library.ts';
import { messageOf } from '../../shared/wire.ts';
import { replaceFile, unlessMissing } from './disk.ts';
import { faults, format, readSaved, savedState, savedWork, workFileName } from './saved-format.ts';
import { Turns } from './turns.ts';

/** The same for both hosts, so that work begun in one goes on in the other. */
export function dataFolder(): string {
  return resolve(process.env.BIGSTEP_DATA || envPaths('bigstep', { suffix: '' }).data);
}

/** The service's `Storage`. Each piece of work has its own file, so a fault costs one at most. */
export class Autosave {
  private readonly turns = new Turns();
  private readonly notices = new Set<string>();
  private readonly workFolder: string;
  private readonly statePath: string;

  constructor(private readonly folder: string) {
    this.workFolder = join(folder, 'work');
    this.statePath = join(folder, 'state.json');
  }

  /** Never fails: whatever cannot be read becomes a notice. */
  progress(): Promise<Progress> {
    return this.turns.take(async () => {
      const work = new Map<string, Work>();
      const names = await this.orNotice(this.workFolder, (path) => unlessMissing(readdir(path)));
      for (const name of names?.filter((name) => /^[0-9a-f]{32}\.json$/.test(name)) ?? []) {
        const path = join(this.workFolder, name);
        const saved = await this.orNotice(path, () => this.load(path, savedWork));
        if (saved) work.set(saved.key, { text: saved.text, status: saved.status });
      }
      const state = await this.orNotice(this.statePath, (path) => this.load(path, savedState));
      return {
        work: Object.fromEntries(work),
        current: state?.current ?? null,
        notices: [...this.notices],
      };
    });
  }

  saveWork({ key, work }: { key: string; work: Work }): Promise<null> {
    const path = join(this.workFolder, workFileName(key));
    return this.store(path, savedWork, { format, key, ...work });
  }

  setCurrent({ key }: { key: string }): Promise<null> {
    return this.store(this.statePath, savedState, { format, current: key });
  }

  idle(): Promise<void> {
    return this.turns.idle();
  }

  private store<Saved>(path: string, schema: z.ZodType<Saved>, saved: Saved): Promise<null> {
    return this.turns.take(() =>
      attempt(`save your work in ${this.folder}`, async () => {
        await mkdir(dirname(path), { recursive: true, mode: 0o700 });
        // Another version may have written here since the start. Loading sets such a file aside.
        await this.load(path, schema);
        await replaceFile(path, `${JSON.stringify(saved, null, 2)}\n`);
        return null;
      }),
    );
  }

  /** Null if there is no such file, or none any more because it had to be set aside. */
  private async load<Saved>(path: string, schema: z.ZodType<Saved>): Promise<Saved | null> {
    const bytes = await unlessMissing(readFile(path));
    if (!bytes) return null;
    const reading = readSaved(schema, bytes);
    if (reading.kind === 'read') return reading.saved;

    const aside = join(this.folder, 'set-aside', `${randomUUID().slice(0, 8)}-${basename(path)}`);
    await mkdir(dirname(aside), { recursive: true });
    await rename(path, aside);
    this.notices.add(`A saved file ${faults[reading.kind]}. It is kept untouched as ${aside}.`);
    return null;
  }

  private async orNotice<Value>(
    path: string,
    read: (path: string) => Promise<Value>,
  ): Promise<Value | null> {
    try {
      return await attempt(`read ${path}`, () => read(path));
    } catch (error) {
      this.notices.add(messageOf(error));
      return null;
    }
  }
}
