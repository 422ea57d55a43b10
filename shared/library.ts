import type { LanguageSummary } from './language.ts';
import type { BrokenPack, PackEntry } from './packs.ts';
import type { Status } from './proof.ts';

export interface Library {
  readonly packs: readonly PackEntry[];
  readonly broken: readonly BrokenPack[];
  readonly languages: readonly LanguageSummary[];
}

/** What is autosaved for one exercise, the scratchpad or an opened file. */
export interface Work {
  readonly text: string;
  /** The last verdict, kept only to show progress. Opening the work checks it again. */
  readonly status: Status;
}

/** Everything autosaved. The window chooses the keys. */
export interface Progress {
  readonly work: Readonly<Record<string, Work>>;
  /** The key of the work that was on screen last. */
  readonly current: string | null;
  /** By name. Each is JSON, and the window knows what it means. */
  readonly preferences: Readonly<Record<string, unknown>>;
  /** Things to tell the user at start, such as a damaged file that was set aside. */
  readonly notices: readonly string[];
}
