import type { Formula, LanguageSummary } from './language.ts';
import type { Help, Status } from './proof.ts';
import type { Question } from './terms.ts';

export interface ExerciseView {
  /** `pack/exercise`. */
  readonly id: string;
  readonly title: string;
  /** Plain text. Terms stand between backticks. */
  readonly prompt: string;
  readonly language: string;
  readonly help: Help;
  /** What to do with the goal, such as "Derive". */
  readonly instruction: string;
  readonly goal: Formula;
  /** Null if the work is a proof. Otherwise the work's text is the answer to this question. */
  readonly question: Question | null;
  /** The text that a student starts from. */
  readonly start: string;
}

export interface SectionView {
  readonly title: string;
  readonly exercises: readonly ExerciseView[];
}

export interface PackView {
  readonly id: string;
  readonly title: string;
  readonly sections: readonly SectionView[];
}

export interface Library {
  readonly packs: readonly PackView[];
  readonly languages: readonly LanguageSummary[];
}

/** What is autosaved for one exercise, the scratchpad or an opened file. */
export interface Work {
  readonly text: string;
  /** The last verdict, kept only to show progress. Opening the work checks it again. */
  readonly status: Status;
}

/** Everything autosaved. Work is keyed by an exercise's id, or by a name that the window chooses. */
export interface Progress {
  readonly work: Readonly<Record<string, Work>>;
  /** The key of the work that was on screen last. */
  readonly current: string | null;
  /** Things to tell the user at start, such as a damaged file that was set aside. */
  readonly notices: readonly string[];
}
