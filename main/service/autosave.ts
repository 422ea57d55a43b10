import { attempt } from '../../shared/file-errors.ts';
import { fingerprint } from '../../shared/fingerprint.ts';
import type { Progress, Receipt, Work } from '../../shared/library.ts';
import type { RequestOf } from '../../shared/wire.ts';
import type { DataFolder } from './data-folder.ts';
import { format, savedPreferences, savedState, savedWork, workFileName } from './saved-format.ts';
import { Turns } from './turns.ts';

const STATE = 'state.json';
const PREFERENCES = 'preferences.json';

/** What the window keeps between runs. Each piece of work has its own file, so a fault costs one at most. */
export class Autosave {
  private readonly turns = new Turns();

  constructor(private readonly folder: DataFolder) {}

  /** Never fails: whatever cannot be read becomes a notice. */
  progress(): Promise<Progress> {
    return this.turns.take(async () => {
      for (const folder of ['.', 'work', 'packs']) await this.folder.sweep(folder);
      const work = new Map<string, Work>();
      const names = await this.folder.list('work');
      for (const name of names.filter((name) => /^[0-9a-f]{32}\.json$/.test(name))) {
        const saved = await this.folder.read(`work/${name}`, savedWork);
        if (saved) work.set(saved.key, workIn(saved));
      }
      return {
        work: Object.fromEntries(work),
        current: (await this.folder.read(STATE, savedState))?.current ?? null,
        preferences: (await this.folder.read(PREFERENCES, savedPreferences))?.values ?? {},
        notices: this.folder.takeNotices(),
      };
    });
  }

  async saveWork({ key, work, precaution }: RequestOf<'saveWork'>): Promise<Receipt> {
    let rival: Work | null = null;
    await this.inTurn(() =>
      this.folder.update(fileOf(key), savedWork, async (there) => {
        if (precaution && there && isRival(there.text, work.text, precaution.known)) {
          const moved = { ...there, key: precaution.rivalKey };
          await this.folder.update(fileOf(moved.key), savedWork, () => moved);
          rival = workIn(there);
        }
        return { format, key, ...work };
      }),
    );
    return { rival, notices: this.folder.takeNotices() };
  }

  setCurrent({ key }: { key: string }): Promise<null> {
    return this.inTurn(() =>
      this.folder.update(STATE, savedState, () => ({ format, current: key })),
    );
  }

  setPreference({ name, value }: { name: string; value: unknown }): Promise<null> {
    return this.inTurn(() =>
      this.folder.update(PREFERENCES, savedPreferences, (saved) => ({
        format,
        values: { ...saved?.values, [name]: value },
      })),
    );
  }

  idle(): Promise<void> {
    return this.turns.idle();
  }

  private async inTurn(write: () => Promise<void>): Promise<null> {
    await this.turns.take(() => attempt(`save your work in ${this.folder.path}`, write));
    return null;
  }
}

const fileOf = (key: string) => `work/${workFileName(key)}`;

function workIn({ text, status, typing }: Work): Work {
  return { text, status, ...(typing !== undefined && { typing }) };
}

function isRival(there: string, text: string, known: readonly string[]): boolean {
  return there !== text && there.trim() !== '' && !known.includes(fingerprint(there));
}
