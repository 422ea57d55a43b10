import { fingerprint } from '../../shared/fingerprint.ts';
import type { Progress, Work } from '../../shared/library.ts';
import { ServiceError, type Service } from '../../shared/service.ts';
import { messageOf } from '../../shared/wire.ts';
import { rivalKey } from './rivals.ts';
import { Store } from './store.ts';

const GATHER_MS = 120;
const RETRY_MS = 2000;
/** Saving a text this long would hold up the next key, so it waits for a pause, but never for the second that a kill may cost. */
const LONG = { characters: 200_000, pauseMs: 300, mostMs: 750 };

/** What a save may come upon. */
interface Findings {
  notice(message: string): void;
  /** Another window's text was under `key`, and is now under `keptUnder`. */
  rival(key: string, keptUnder: string, work: Work): void;
}

/** Writes each change soon after it is made, and keeps it until a write has succeeded. */
export class Autosave {
  readonly status = new Store<{ saving: boolean; failure: string | null }>({
    saving: false,
    failure: null,
  });
  readonly #unsaved = new Map<string, () => Promise<unknown>>();
  /** By key, the fingerprints of the last text that was saved and of those sent since. */
  readonly #known = new Map<string, readonly string[]>();
  #isScheduled = false;
  #pause: { readonly since: number; readonly timer: ReturnType<typeof setTimeout> } | null = null;
  #writing = Promise.resolve();

  constructor(
    private readonly service: Pick<Service, 'saveWork' | 'setCurrent' | 'setPreference'>,
    private readonly atStart: Progress['work'],
    private readonly found: Findings,
  ) {}

  keep(key: string, work: Work): void {
    this.#note(`work ${key}`, () => this.#save(key, work), work.text.length > LONG.characters);
  }

  keepCurrent(key: string): void {
    this.#note('current', () => this.service.setCurrent({ key }));
  }

  keepPreference(name: string, value: unknown): void {
    this.#note(`preference ${name}`, () => this.service.setPreference({ name, value }));
  }

  /** Writes all that is unsaved, after any write under way so that the newest text lands last. */
  flush(): Promise<void> {
    return (this.#writing = this.#writing.then(() => this.#write()));
  }

  /** A closing tab cannot wait its turn, so this starts every write at once. Rejects if one fails. */
  async flushBeforeClosing(): Promise<void> {
    await Promise.all([this.#write(), this.flush()]);
    const { failure } = this.status.get();
    if (failure) throw new ServiceError('storage', failure);
  }

  async #save(key: string, work: Work): Promise<void> {
    const mine = fingerprint(work.text);
    const known = this.#known.get(key) ?? [fingerprint(this.atStart[key]?.text ?? '')];
    this.#known.set(key, [...known.filter((other) => other !== mine), mine]);

    const keptUnder = rivalKey(key);
    const precaution = keptUnder === null ? undefined : { known, rivalKey: keptUnder };
    const { rival, notices } = await this.service.saveWork({ key, work, precaution });

    const sent = this.#known.get(key) ?? [];
    this.#known.set(key, sent.slice(Math.max(0, sent.indexOf(mine))));
    for (const message of notices) this.found.notice(message);
    if (rival && keptUnder !== null) {
      this.#known.set(keptUnder, [fingerprint(rival.text)]);
      this.found.rival(key, keptUnder, rival);
    }
  }

  #note(slot: string, write: () => Promise<unknown>, isLong = false): void {
    this.#unsaved.set(slot, write);
    this.status.update({ saving: true });
    if (isLong) this.#flushInPause();
    else this.#flushIn(GATHER_MS);
  }

  #flushInPause(): void {
    const since = this.#pause?.since ?? Date.now();
    clearTimeout(this.#pause?.timer);
    const timer = setTimeout(
      () => {
        this.#pause = null;
        void this.flush();
      },
      Math.min(LONG.pauseMs, since + LONG.mostMs - Date.now()),
    );
    this.#pause = { since, timer };
  }

  #flushIn(delay: number): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setTimeout(() => {
      this.#isScheduled = false;
      void this.flush();
    }, delay);
  }

  async #write(): Promise<void> {
    const outcomes = await Promise.allSettled(
      Array.from(this.#unsaved, async ([slot, write]) => {
        await write();
        if (this.#unsaved.get(slot) === write) this.#unsaved.delete(slot);
      }),
    );
    const failed = outcomes.find((outcome) => outcome.status === 'rejected');
    const failure = failed ? messageOf(failed.reason) : null;
    this.status.update({ saving: this.#unsaved.size > 0, failure });
    if (failed) this.#flushIn(RETRY_MS);
  }
}
